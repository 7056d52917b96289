<?php

declare(strict_types=1);

namespace WooNooW\Orders\Write;

use RuntimeException;
use WC_Order;
use WooNooW\Core\Text;
use WooNooW\Orders\Store\MetaKeys;

/** Order notes are WooCommerce's, so they stay readable there and are erased with the order's personal data. */
final class OrderNotes
{
    /**
     * @param string $text Plain text.
     * @param array<string, mixed>|null $event What the note records, for the timeline.
     */
    public static function add(WC_Order $order, string $text, bool $toCustomer = false, ?array $event = null): int
    {
        // WordPress strips slashes from a comment as it stores it, while the mail gets the text as passed.
        $id = $order->add_order_note(str_replace('\\', '&#92;', Text::toHtml($text)), (int) $toCustomer, true);
        if ($id === 0) {
            throw new RuntimeException('WordPress did not store the note.');
        }
        if ($event !== null) {
            add_comment_meta($id, MetaKeys::NOTE_EVENT, wp_slash((string) wp_json_encode($event)));
        }

        return $id;
    }
}
