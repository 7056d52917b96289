<?php

declare(strict_types=1);

namespace WooNooW\Orders\Write;

use WC_Email;
use WC_Order;
use WooNooW\Api\ApiError;
use WooNooW\Compat\TemporaryFilters;
use WooNooW\Core\Text;

/** Sends one of WooCommerce's order mails again. */
final class OrderMails
{
    /** The mail that belongs to each status. The customer should not get one that tells of another. */
    private const BY_STATUS = [
        'on-hold' => 'customer_on_hold_order',
        'processing' => 'customer_processing_order',
        'completed' => 'customer_completed_order',
        'refunded' => 'customer_refunded_order',
        'cancelled' => 'customer_cancelled_order',
        'failed' => 'customer_failed_order',
    ];

    /** @return list<array{id: string, title: string, to_customer: bool}> */
    public function available(WC_Order $order): array
    {
        return array_values(
            array_map(
                static fn (WC_Email $mail): array => [
                    'id' => $mail->id,
                    'title' => Text::fromHtml($mail->get_title()),
                    'to_customer' => $mail->is_customer_email(),
                ],
                $this->mails($order),
            ),
        );
    }

    public function sendsNotes(WC_Order $order): bool
    {
        return $order->get_billing_email() !== '' && ($this->all()['customer_note'] ?? null)?->is_enabled();
    }

    public function resend(WC_Order $order, string $id): void
    {
        $mail =
            $this->mails($order)[$id] ??
            throw ApiError::invalid(['mail' => __('This mail cannot be sent for this order.', 'woonoow')]);
        // Gateways and shipping methods add to mails once they are loaded.
        WC()->payment_gateways();
        WC()->shipping();
        $sent = false;
        do_action('woocommerce_before_resend_order_emails', $order, $id);
        TemporaryFilters::during(
            [
                'woocommerce_new_order_email_allows_resend' => '__return_true',
                'woocommerce_email_sent' => static function (mixed $result) use (&$sent): void {
                    $sent = (bool) $result;
                },
            ],
            static fn () => is_callable([$mail, 'trigger']) ? $mail->trigger($order->get_id()) : null,
        );
        if (!$sent) {
            throw new ApiError(
                'mail_not_sent',
                __("The mail could not be sent. Check the site's mail settings.", 'woonoow'),
                422,
            );
        }
        do_action('woocommerce_after_resend_order_email', $order, $id);
        $note = sprintf(
            /* translators: 1: name of a mail, 2: email address */
            __('Mail "%1$s" sent to %2$s.', 'woonoow'),
            Text::fromHtml($mail->get_title()),
            $mail->get_recipient(),
        );
        OrderNotes::add($order, $note, false, ['type' => 'mail']);
    }

    /** @return array<string, WC_Email> */
    private function mails(WC_Order $order): array
    {
        return array_filter(
            wp_array_slice_assoc($this->all(), [
                'customer_invoice',
                self::BY_STATUS[$order->get_status()] ?? '',
                'new_order',
            ]),
            static fn (WC_Email $mail): bool => ($mail->is_manual() || $mail->is_enabled()) &&
                (!$mail->is_customer_email() || $order->get_billing_email() !== ''),
        );
    }

    /** @return array<string, WC_Email> */
    private function all(): array
    {
        return array_column(WC()->mailer()->get_emails(), null, 'id');
    }
}
