<?php

declare(strict_types=1);

namespace WooNooW\Orders\Pricing;

use WC_Cart;
use WC_Order;
use WC_Order_Item_Fee;
use WooNooW\Core\Text;

/** Adds an order's fees to the cart. Other plugins add theirs to a new order; an old one has them already. */
final class CartFees
{
    /** @var array<string, array{index: int, replaces: int|null}> By fee ID in the cart. */
    private array $origins = [];

    /** @param list<array<string, mixed>>|null $wanted Null to keep the order's fees. */
    public function __construct(
        private readonly Quote $quote,
        private readonly WC_Order $order,
        private readonly ?array $wanted,
    ) {
    }

    /** @return array<string, callable> */
    public function filters(): array
    {
        return [
            'woocommerce_cart_calculate_fees' => $this->add(...),
            'woocommerce_checkout_create_order_fee_item' => function (WC_Order_Item_Fee $item, int|string $key): void {
                $this->quote->fees[] =
                    ['item' => $item] + ($this->origins[$key] ?? ['index' => null, 'replaces' => null]);
            },
        ];
    }

    private function add(WC_Cart $cart): void
    {
        if ($this->order->get_id() > 0) {
            $cart->fees_api()->remove_all_fees();
        }
        $old = $this->order->get_fees();
        $wanted =
            $this->wanted ??
            array_map(
                static fn (WC_Order_Item_Fee $fee): array => [
                    'id' => $fee->get_id(),
                    'name' => $fee->get_name(),
                    'amount' => $fee->get_total(),
                ],
                array_values($old),
            );
        foreach ($wanted as $index => $fee) {
            $line = $old[$fee['id'] ?? 0] ?? null;
            unset($old[$fee['id'] ?? 0]);
            if (isset($fee['id']) && $line === null) {
                $this->quote->errors["fees.$index.id"] = __(
                    'The order has no such line, or it is listed twice.',
                    'woonoow',
                );
            }
            $wasTaxable = $line !== null && $line->get_tax_status() === 'taxable' && $line->get_tax_class() !== '0';
            $cart->fees_api()->add_fee([
                'id' => "woonoow-$index",
                'name' => $fee['name'],
                'amount' => $fee['amount'],
                'taxable' => $fee['taxable'] ?? $wasTaxable,
                'tax_class' => $wasTaxable ? $line->get_tax_class() : '',
            ]);
            $this->origins["woonoow-$index"] = ['index' => $index, 'replaces' => $line?->get_id()];
        }
        foreach ($old as $removed) {
            if ($this->order->get_total_refunded_for_item($removed->get_id(), 'fee')) {
                $this->quote->errors['fees'] = sprintf(
                    /* translators: %s: product name */
                    __('%s has a refund, so it cannot be removed.', 'woonoow'),
                    Text::decode($removed->get_name()),
                );
            }
        }
    }
}
