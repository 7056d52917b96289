<?php

declare(strict_types=1);

namespace WooNooW\Api;

use RuntimeException;
use Throwable;
use WooNooW\Core\Busy;
use WooNooW\Core\Log;
use WP_Error;

/** A refusal that the caller can understand and act on. Its message is plain text. */
final class ApiError extends RuntimeException
{
    /** @param array<string, mixed> $data */
    public function __construct(
        public readonly string $name,
        string $message,
        public readonly int $status,
        public readonly array $data = [],
    ) {
        parent::__construct($message);
    }

    /** @param non-empty-array<string, string> $fields Messages by field path, such as `items.0.qty`. */
    public static function invalid(array $fields): self
    {
        $path = (string) array_key_first($fields);
        $message =
            count($fields) === 1
                ? "$path: $fields[$path]"
                : sprintf(
                    /* translators: %s: names of fields */
                    __('These fields need attention: %s.', 'woonoow'),
                    implode(', ', array_slice(array_keys($fields), 0, 10)),
                );

        return new self('validation_failed', $message, 400, ['fields' => (object) $fields]);
    }

    /** @param array<string, string> $fields */
    public static function refuseAny(array $fields): void
    {
        if ($fields !== []) {
            throw self::invalid($fields);
        }
    }

    /** What went wrong inside is logged, not shown. */
    public static function from(Throwable $error): self
    {
        if ($error instanceof self) {
            return $error;
        }
        if ($error instanceof Busy) {
            return new self(
                'busy',
                __('Someone else is changing this right now. Try again in a moment.', 'woonoow'),
                409,
            );
        }
        Log::error('A request failed.', $error);

        return new self(
            'server_error',
            __('Something went wrong on the server. The cause is in the log.', 'woonoow'),
            500,
        );
    }

    public function toWordPress(): WP_Error
    {
        return new WP_Error($this->name, $this->getMessage(), ['status' => $this->status] + $this->data);
    }
}
