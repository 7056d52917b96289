<?php

declare(strict_types=1);

namespace WooNooW\Orders\Http;

use WooNooW\Api\Idempotency;
use WooNooW\Orders\Read\OrderDetails;
use WooNooW\Orders\Write\OrderEditor;
use WP_REST_Request;

final readonly class FormController
{
    public function __construct(
        private OrderEditor $editor,
        private OrderDetails $details,
        private Idempotency $idempotency,
    ) {
    }

    /**
     * @param array<string, mixed> $input
     * @return array<string, mixed>
     */
    public function create(array $input, WP_REST_Request $request): array
    {
        return $this->details->of(
            $this->idempotency->once($request, $input, fn (): int => $this->editor->create($input)),
        );
    }

    /**
     * @param array<string, mixed> $input
     * @return array<string, mixed>
     */
    public function update(array $input): array
    {
        $this->editor->update($input);

        return $this->details->of($input['id']);
    }

    /**
     * @param array<string, mixed> $input
     * @return array<string, mixed>
     */
    public function preview(array $input): array
    {
        return $this->editor->preview($input);
    }
}
