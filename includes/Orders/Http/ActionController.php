<?php

declare(strict_types=1);

namespace WooNooW\Orders\Http;

use Closure;
use WC_Order;
use WooNooW\Api\ApiError;
use WooNooW\Api\Idempotency;
use WooNooW\Orders\Read\OrderDetails;
use WooNooW\Orders\Store\OrderStore;
use WooNooW\Orders\Write\OrderDisposal;
use WooNooW\Orders\Write\OrderMails;
use WooNooW\Orders\Write\OrderNotes;
use WooNooW\Orders\Write\PaymentRetry;
use WooNooW\Orders\Write\Refunds;
use WooNooW\Orders\Write\Shipper;
use WooNooW\Orders\Write\WooOrders;
use WP_REST_Request;

/** @phpstan-type Data array<string, mixed> */
final readonly class ActionController
{
    public function __construct(
        private WooOrders $orders,
        private OrderStore $store,
        private OrderDetails $details,
        private Idempotency $idempotency,
        private Refunds $refunds,
        private Shipper $shipper,
        private PaymentRetry $retry,
        private OrderMails $mails,
        private OrderDisposal $disposal,
    ) {
    }

    /**
     * @param Data $input
     * @return Data
     */
    public function addNote(array $input, WP_REST_Request $request): array
    {
        return $this->once(
            $request,
            $input,
            fn (): int => $this->orders->change(
                $input['id'],
                static fn (WC_Order $order): int => OrderNotes::add(
                    $order,
                    $input['note'],
                    $input['customer_note'] ?? false,
                ),
            ),
        );
    }

    /**
     * @param array{id: int, note_id: int} $input
     * @return Data
     */
    public function deleteNote(array $input): array
    {
        $this->orders->change($input['id'], function () use ($input): void {
            $note =
                array_column($this->store->notes($input['id']), null, 'id')[$input['note_id']] ??
                throw new ApiError('note_not_found', __('This order has no such note.', 'woonoow'), 404);
            if ($note['event'] !== null) {
                throw new ApiError(
                    'note_is_history',
                    __("This entry is part of the order's history, and cannot be deleted.", 'woonoow'),
                    409,
                );
            }
            wc_delete_order_note($note['id']);
        });

        return $this->details->of($input['id']);
    }

    /**
     * @param Data $input
     * @return Data
     */
    public function refund(array $input, WP_REST_Request $request): array
    {
        return $this->once($request, $input, fn (): int => $this->refunds->create($input));
    }

    /**
     * @param Data $input
     * @return Data
     */
    public function previewRefund(array $input): array
    {
        return $this->refunds->preview($input);
    }

    /**
     * @param Data $input
     * @return Data
     */
    public function ship(array $input, WP_REST_Request $request): array
    {
        return $this->once($request, $input, fn (): int => $this->shipper->ship($input));
    }

    /**
     * @param array{id: int, shipment_id: int} $input
     * @return Data
     */
    public function deleteShipment(array $input): array
    {
        $this->shipper->remove($input['id'], $input['shipment_id']);

        return $this->details->of($input['id']);
    }

    /**
     * @param array{id: int} $input
     * @return Data
     */
    public function retryPayment(array $input): array
    {
        $redirect = $this->retry->run($input['id']);

        return $this->details->of($input['id']) + ['redirect' => $redirect];
    }

    /**
     * @param array{id: int, mail: string} $input
     * @return Data
     */
    public function resendMail(array $input): array
    {
        $this->orders->change($input['id'], fn (WC_Order $order) => $this->mails->resend($order, $input['mail']));

        return $this->details->of($input['id']);
    }

    /**
     * @param array{id: int} $input
     * @return Data
     */
    public function restore(array $input): array
    {
        $this->disposal->restore($input['id']);

        return $this->details->of($input['id']);
    }

    /**
     * @param array{id: int, force?: bool} $input
     * @return array{id: int, status: string}
     */
    public function delete(array $input): array
    {
        return ['id' => $input['id'], 'status' => $this->disposal->remove($input['id'], $input['force'] ?? false)];
    }

    /**
     * @param Data $input
     * @param Closure(): int $work
     * @return Data
     */
    private function once(WP_REST_Request $request, array $input, Closure $work): array
    {
        $this->idempotency->once($request, $input, $work);

        return $this->details->of($input['id']);
    }
}
