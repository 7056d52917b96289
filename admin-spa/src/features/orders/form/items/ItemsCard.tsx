import { Banner, Button, Card, cn, Combobox, Field, FieldError, useIsPhone } from '@/ui';
import { useFieldError } from '@/ui/form';
import { store } from '@sdk/boot';
import type { OrderableProduct } from '@sdk/generated/api';
import { __, sprintf } from '@sdk/i18n';
import { PackageSearch, Plus } from 'lucide-react';
import { useRef, useState } from 'react';
import { useFieldArray } from 'react-hook-form';
import { searchProducts } from '../api';
import { useDraft } from '../context';
import { lineOf } from '../model/values';
import { FeeRow } from './FeeRow';
import { ItemRow, ROW } from './ItemRow';
import { isSoldOut, ProductOption } from './product';

function Columns() {
  const { pricing, locked } = useDraft();
  const withTax = pricing.figures?.prices_include_tax;
  const aligned = locked ? 'text-end' : 'ps-1';
  return (
    <div
      aria-hidden
      className={cn(ROW, 'hidden border-t bg-subtle py-1.5 text-xs font-medium text-muted-foreground @xl:grid')}
    >
      <span>{__('Product', 'woonoow')}</span>
      <span className={aligned}>{withTax ? __('Price with tax', 'woonoow') : __('Price', 'woonoow')}</span>
      <span className={aligned}>{__('Quantity', 'woonoow')}</span>
      <span className="text-end">{withTax ? __('Before tax', 'woonoow') : __('Total', 'woonoow')}</span>
    </div>
  );
}

export function ItemsCard() {
  const { form, order, pricing, currency, locked } = useDraft();
  const items = useFieldArray({ control: form.control, name: 'items' });
  const fees = useFieldArray({ control: form.control, name: 'fees' });
  const itemsError = useFieldError('items') ?? pricing.error('items');
  const feesError = useFieldError('fees') ?? pricing.error('fees');
  const search = useRef<HTMLInputElement>(null);
  const isPhone = useIsPhone();
  const [announced, announce] = useState('');

  function add(product: OrderableProduct) {
    const line = lineOf(product);
    // The catalogue's price means nothing in another currency.
    if (currency && currency !== store().currency) line.usual_price = null;
    const lines = form.getValues('items');
    const twin = lines.findIndex(
      (other) =>
        (['product_id', 'variation_id', 'usual_price'] as const).every((key) => other[key] === line[key]) &&
        !other.price &&
        line.attributes.length === 0,
    );
    if (twin < 0)
      items.append(line, {
        shouldFocus: line.attributes.length > 0,
        focusName: `items.${lines.length}.attributes.0`,
      });
    else form.setValue(`items.${twin}.qty`, String(Number(lines[twin]?.qty) + 1));
    /* translators: %s: a product's name. */
    announce(sprintf(__('Added %s', 'woonoow'), product.name));
  }

  function remove(list: typeof items | typeof fees, index: number) {
    list.remove(index);
    // The button goes with its row. On a phone the search box would bring up the keyboard.
    if (!isPhone) search.current?.focus({ preventScroll: true });
  }

  return (
    <Card
      flush
      title={__('Items', 'woonoow')}
      className={cn('@container relative', locked && '[--remove:0px]')}
      actions={
        !locked && (
          <Button
            variant="ghost"
            size="sm"
            className="-me-2"
            onClick={() =>
              fees.append(
                { line_id: null, name: '', amount: '', taxable: false },
                { focusName: `fees.${fees.fields.length}.name` },
              )
            }
          >
            <Plus aria-hidden />
            {__('Add fee', 'woonoow')}
          </Button>
        )
      }
    >
      <div className="px-4 pb-3">
        {locked ? (
          <Banner>
            {locked} {__('To change them, first save it as pending payment or on hold.', 'woonoow')}
          </Banner>
        ) : (
          <Field hideLabel label={__('Add a product', 'woonoow')} error={itemsError}>
            <Combobox
              ref={search}
              autoFocus={!order && !isPhone}
              placeholder={__('Search products by name or SKU', 'woonoow')}
              queryKey={['products', 'orderable']}
              search={searchProducts}
              minLength={0}
              itemKey={(product) => product.variation_id || product.product_id}
              renderItem={(product) => <ProductOption product={product} />}
              isDisabled={isSoldOut}
              onSelect={add}
              emptyText={__('No product matches.', 'woonoow')}
            />
          </Field>
        )}
      </div>
      {items.fields.length === 0 ? (
        <p className="flex flex-col items-center gap-2 px-4 pt-4 pb-7 text-center text-muted-foreground">
          <PackageSearch aria-hidden className="size-6" strokeWidth={1.5} />
          {locked
            ? __('This order has no items.', 'woonoow')
            : __('Search for a product to start the order.', 'woonoow')}
        </p>
      ) : (
        <Columns />
      )}
      <ul className="divide-y border-t empty:hidden">
        {items.fields.map((line, index) => (
          <ItemRow key={line.id} line={line} index={index} onRemove={() => remove(items, index)} />
        ))}
        {fees.fields.map((fee, index) => (
          <FeeRow key={fee.id} fee={fee} index={index} onRemove={() => remove(fees, index)} />
        ))}
      </ul>
      {fees.fields.length > 0 && !locked && (
        <p className="-mt-1 px-4 pb-3 text-xs text-muted-foreground">
          {__('Fees are entered without tax. A negative fee is a discount.', 'woonoow')}
        </p>
      )}
      <FieldError className="px-4 pb-3">{feesError}</FieldError>
      <p role="status" className="sr-only">
        {announced}
      </p>
    </Card>
  );
}
