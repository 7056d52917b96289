import { adminUrl } from '@sdk/boot';
import { formatShortDate } from '@sdk/dates';
import { __, _n, formatNumber, sprintf } from '@sdk/i18n';
import { formatMoney } from '@sdk/money';
import { encode } from 'uqr';
import { awaitsPayment, destination, netTotal } from '../detail/figures';
import { orderTitle } from '../detail/orderTitle';
import { Block, Lines, unitsOf, type DocumentProps } from './parts';

function QrCode({ text }: { text: string }) {
  const { data, size } = encode(text, { ecc: 'M', border: 4 });
  const squares = data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : '')));
  return (
    <svg role="img" aria-label={__('QR code', 'woonoow')} viewBox={`0 0 ${size} ${size}`} shapeRendering="crispEdges">
      <path d={squares.join('')} />
    </svg>
  );
}

/** The largest type, in points, at which the address fits its box. A wide character takes the room of two. */
function addressSize(lines: string[]): number {
  const [width, height] = [255, 160];
  const lengths = lines.map((line) => line.replace(/[\u1100-\uffff]/g, '..').length);
  const fits = (size: number) =>
    lengths.reduce((rows, length) => rows + Math.ceil((length * size * 0.62) / width), 0) * size * 1.25 <= height;
  return [17, 15, 13, 11, 9, 7].find(fits) ?? 6;
}

export function Label({ order, store }: DocumentProps) {
  const { lines, phone } = destination(order);
  const address = [...lines, phone];
  const units = unitsOf(order);
  const shipment = order.shipments.at(-1);
  const toCollect = order.payment_method === 'cod' && awaitsPayment(order);

  return (
    <article className="label">
      <Block title={__('From', 'woonoow')} className="from">
        <p className="strong">{store.name}</p>
        <bdi>{store.address_lines.join(', ')}</bdi>
      </Block>
      <Block title={__('Ship to', 'woonoow')} className="to">
        <div style={{ fontSize: `${addressSize(address)}pt` }}>
          <Lines lines={address} />
        </div>
      </Block>
      <div className="service">
        <bdi>{order.shipping_method_title}</bdi>
        {toCollect && (
          <span>
            {
              /* translators: %s: an amount of money. */ sprintf(
                __('Collect %s', 'woonoow'),
                formatMoney(netTotal(order), order.currency),
              )
            }
          </span>
        )}
      </div>
      <div className="code">
        <div>
          <h1>{orderTitle(order)}</h1>
          <Lines
            lines={[
              formatShortDate(order.date_created ?? ''),
              /* translators: %s: a number of units. */
              sprintf(_n('%s item', '%s items', units, 'woonoow'), formatNumber(units)),
              shipment?.carrier ?? '',
              shipment?.tracking_number ?? '',
            ]}
          />
        </div>
        <QrCode text={adminUrl(`admin.php?page=woonoow#/orders/${order.id}`)} />
      </div>
    </article>
  );
}
