<?php

declare(strict_types=1);

namespace WooNooW\Orders\Write;

use WC_Customer;
use WC_Order;
use WooNooW\Api\ApiError;
use WooNooW\Core\Text;

/** Gives an order's buyer an account, and WooCommerce mails them a link to set its password. */
final readonly class Members
{
    public function __construct(private WooOrders $orders)
    {
    }

    public function register(WC_Order $order): void
    {
        $id = wc_create_new_customer($order->get_billing_email(), '', '', [
            'first_name' => $order->get_billing_first_name(),
            'last_name' => $order->get_billing_last_name(),
            'display_name' => $order->get_formatted_billing_full_name(),
            'source' => 'woonoow',
        ]);
        if (is_wp_error($id)) {
            throw ApiError::invalid(['register_as_member' => Text::fromHtml($id->get_error_message())]);
        }
        $customer = new WC_Customer($id);
        foreach (['billing', 'shipping'] as $type) {
            foreach (array_filter($order->get_address($type)) as $field => $value) {
                $customer->set_props(["{$type}_$field" => $value]);
            }
        }
        $customer->save();
        $order->set_customer_id($id);
        $this->orders->save($order);

        if (!(WC()->mailer()->get_emails()['WC_Email_Customer_New_Account'] ?? null)?->is_enabled()) {
            wp_new_user_notification($id, null, 'user');
        }
    }
}
