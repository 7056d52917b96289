<?php

declare(strict_types=1);

namespace WooNooW\Orders\Pricing;

use WC_Order_Item_Fee;
use WC_Order_Item_Product;
use WC_Order_Item_Shipping;

/** What an order would hold and cost. */
final class Quote
{
    /** @var list<array{item: WC_Order_Item_Product, price: string|float, index: int|null, replaces: int|null}> */
    public array $items = [];

    /** @var list<array{item: WC_Order_Item_Fee, index: int|null, replaces: int|null}> */
    public array $fees = [];

    /** @var list<array{item: WC_Order_Item_Shipping, replaces: int|null}> */
    public array $shipping = [];

    /** @var list<array{id: string, title: string, cost: string, tax: float}> What the zones offer. */
    public array $rates = [];

    /** @var array<string, string> By field path. */
    public array $errors = [];

    public bool $needsShipping = false;

    public function __construct(public readonly DraftOrder $draft)
    {
    }
}
