import { Badge, Money } from '@/ui';
import type { OrderableProduct } from '@sdk/generated/api';
import { __, formatNumber, sprintf } from '@sdk/i18n';
import { Thumbnail } from '../../detail/parts';

export const isSoldOut = (product: OrderableProduct) => product.stock_status === 'outofstock';

export function Stock({ product }: { product: OrderableProduct }) {
  if (isSoldOut(product)) return <Badge tone="danger">{__('Out of stock', 'woonoow')}</Badge>;
  if (product.stock_status === 'onbackorder') return <Badge tone="warning">{__('On backorder', 'woonoow')}</Badge>;
  if (product.stock_quantity === null) return <span>{__('In stock', 'woonoow')}</span>;
  /* translators: %s: a number of units. */
  return <span>{sprintf(__('%s in stock', 'woonoow'), formatNumber(product.stock_quantity))}</span>;
}

/** The price before a sale, struck through. */
export function RegularPrice({ product }: { product: OrderableProduct }) {
  if (!product.on_sale || product.regular_price === null) return null;
  return (
    <span className="relative text-xs text-muted-foreground">
      <span className="sr-only">{__('Regular price:', 'woonoow')} </span>
      <s>
        <Money amount={product.regular_price} />
      </s>
    </span>
  );
}

export function ProductOption({ product }: { product: OrderableProduct }) {
  return (
    <span className="flex min-w-0 flex-1 items-center gap-3 py-1">
      <Thumbnail src={product.image} />
      <span className="min-w-0 flex-1">
        <span className="line-clamp-2 font-medium wrap-anywhere">{product.name}</span>
        <span className="flex flex-wrap items-center gap-x-2 text-xs text-muted-foreground">
          {product.sku && <bdi className="truncate">{product.sku}</bdi>}
          <Stock product={product} />
        </span>
      </span>
      <span className="flex shrink-0 flex-col items-end">
        {product.price === null ? __('No price', 'woonoow') : <Money amount={product.price} className="font-medium" />}
        <RegularPrice product={product} />
      </span>
    </span>
  );
}
