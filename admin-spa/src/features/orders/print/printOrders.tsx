import { toast } from '@/ui';
import { api } from '@sdk/client';
import type { OrderDocument, PrintBatch } from '@sdk/generated/api';
import { __, _n, formatNumber, sprintf } from '@sdk/i18n';
import { Invoice } from './Invoice';
import { Label } from './Label';
import { PackingSlip } from './PackingSlip';
import { goodsOf } from './parts';
import { printSheet } from './sheet';

// A margin box of our own keeps the browser from printing its address and date there.
const PAPER = "margin: 14mm 15mm; @top-center { content: '' } @bottom-center { content: '' }";
const hasGoods = (order: OrderDocument) => goodsOf(order).length > 0;

const KINDS = {
  invoice: { Document: Invoice, title: __('Invoice', 'woonoow'), page: PAPER, suits: () => true },
  'packing-slip': { Document: PackingSlip, title: __('Packing slip', 'woonoow'), page: PAPER, suits: hasGoods },
  label: { Document: Label, title: __('Label', 'woonoow'), page: 'size: 4in 6in; margin: 0', suits: hasGoods },
};

export type PrintKind = keyof typeof KINDS;

function reportLeftOut(missing: number, unsuited: number): void {
  if (missing > 0) {
    /* translators: %s: a number of orders. */
    const template = _n(
      '%s order no longer exists and was not printed',
      '%s orders no longer exist and were not printed',
      missing,
      'woonoow',
    );
    toast.warning(sprintf(template, formatNumber(missing)), { duration: 8000 });
  }
  if (unsuited > 0) {
    /* translators: %s: a number of orders. */
    const template = _n(
      '%s order has nothing to ship and was not printed',
      '%s orders have nothing to ship and were not printed',
      unsuited,
      'woonoow',
    );
    toast.warning(sprintf(template, formatNumber(unsuited)), { duration: 8000 });
  }
}

/** Opens the browser's print dialog for up to 100 orders, and says which of them were left out. */
export async function printOrders(ids: number[], kind: PrintKind): Promise<void> {
  const { Document, title, page, suits } = KINDS[kind];
  const { store, orders, missing } = await api.get<PrintBatch>('/orders/print', { ids });
  const printed = orders.filter(suits);

  if (printed.length > 0) {
    await printSheet({
      title: printed.length === 1 ? `${title} ${printed[0]?.number}` : `${title} (${formatNumber(printed.length)})`,
      page,
      content: printed.map((order) => <Document key={order.id} order={order} store={store} />),
    });
  }
  reportLeftOut(missing.length, orders.length - printed.length);
}
