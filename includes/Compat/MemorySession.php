<?php

declare(strict_types=1);

namespace WooNooW\Compat;

use WC_Session_Handler;

/** A WooCommerce session that ends with the request, sets no cookie and stores nothing. */
final class MemorySession extends WC_Session_Handler
{
    public function __construct(int $customerId)
    {
        parent::__construct();
        $this->_customer_id = (string) $customerId;
    }

    /** @param bool $set */
    public function set_customer_session_cookie($set): void // phpcs:ignore PSR1.Methods.CamelCapsMethodName
    {
    }

    /** @param int|string $old_session_key */
    public function save_data($old_session_key = 0): void // phpcs:ignore PSR1.Methods.CamelCapsMethodName
    {
    }

    public function destroy_session(): void // phpcs:ignore PSR1.Methods.CamelCapsMethodName
    {
        $this->_data = [];
    }
}
