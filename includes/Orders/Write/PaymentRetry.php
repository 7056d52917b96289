<?php

declare(strict_types=1);

namespace WooNooW\Orders\Write;

use Exception;
use Throwable;
use WC_Order;
use WC_Payment_Gateway;
use WooNooW\Api\ApiError;
use WooNooW\Compat\Gateways;
use WooNooW\Compat\ShopperContext;
use WooNooW\Core\Log;
use WooNooW\Core\Text;

/** Hands an unpaid order to its gateway again, as the customer's checkout did. */
final readonly class PaymentRetry
{
    public function __construct(private WooOrders $orders)
    {
    }

    /** Why it cannot be done, or null. */
    public static function obstacle(WC_Order $order): ?string
    {
        return match (true) {
            !$order->has_status(['pending', 'on-hold', 'failed']) => __(
                'Only a pending, on-hold or failed order can be paid again.',
                'woonoow',
            ),
            $order->get_date_paid() !== null => __('This order has been paid already.', 'woonoow'),
            !isset(Gateways::enabled()[$order->get_payment_method()]) => __(
                'This order has no enabled payment method. Choose one first.',
                'woonoow',
            ),
            default => null,
        };
    }

    /** @return string|null The gateway's page, if the customer must finish there. */
    public function run(int $id): ?string
    {
        return $this->orders->change($id, function (WC_Order $order) use ($id): ?string {
            $obstacle = self::obstacle($order);
            if ($obstacle !== null) {
                throw new ApiError('payment_not_retryable', $obstacle, 409);
            }
            $gateway = Gateways::enabled()[$order->get_payment_method()];
            $result = ShopperContext::run($order->get_customer_id(), fn (): array => $this->attempt($gateway, $id));
            $order = WooOrders::get($id);
            if (
                ($result['result'] ?? '') !== 'success' ||
                ($order->has_status('failed') && empty($result['redirect']))
            ) {
                $cause = Text::fromHtml((string) $result['cause']) ?: __('The gateway gave no reason.', 'woonoow');
                /* translators: %s: the gateway's reason */
                $message = sprintf(__('The payment was refused: %s', 'woonoow'), $cause);
                OrderNotes::add($order, $message, false, ['type' => 'problem']);
                throw new ApiError('payment_failed', $message, 402);
            }
            OrderNotes::add(
                $order,
                /* translators: %s: payment method */
                sprintf(__('Payment retried with %s.', 'woonoow'), Text::fromHtml($gateway->get_title())),
                false,
                ['type' => 'retry'],
            );
            $redirect = esc_url_raw((string) ($result['redirect'] ?? ''), ['http', 'https']);

            return $redirect === '' || $order->is_paid() || $redirect === esc_url_raw($gateway->get_return_url($order))
                ? null
                : $redirect;
        });
    }

    /**
     * A gateway refuses by throwing, by returning a message, or by leaving a notice for the shopper.
     *
     * @return array<string, mixed>
     */
    private function attempt(WC_Payment_Gateway $gateway, int $id): array
    {
        try {
            $result = (array) $gateway->process_payment($id);
        } catch (Exception $refusal) {
            return ['cause' => $refusal->getMessage()];
        } catch (Throwable $error) {
            Log::error("The gateway $gateway->id failed.", $error);

            return ['cause' => __('The gateway failed with an error. The cause is in the log.', 'woonoow')];
        }
        $reasons = [
            ...array_column(wc_get_notices('error'), 'notice'),
            $result['message'] ?? '',
            $result['messages'] ?? '',
        ];

        return ['cause' => implode(' ', array_unique(array_filter($reasons, is_string(...))))] + $result;
    }
}
