import { __, _x, formatNumber, sprintf } from '@sdk/i18n';
import { destination, unrefundedQty } from '../detail/figures';
import { Block, Closing, goodsOf, ItemName, ItemsHeading, Lines, Paper, unitsOf, type DocumentProps } from './parts';

export function PackingSlip({ order, store }: DocumentProps) {
  const { lines, phone } = destination(order);
  const tracking = order.shipments.map(({ carrier, tracking_number }) => `${carrier} ${tracking_number}`.trim());
  const delivery = [order.shipping_method_title, ...tracking].filter(Boolean);
  const isPartial = goodsOf(order).some((item) => item.qty_shipped < unrefundedQty(item));

  return (
    <Paper order={order} store={store} title={__('Packing slip', 'woonoow')}>
      <div className="columns">
        <Block title={__('Ship to', 'woonoow')}>
          <Lines lines={[...lines, phone]} />
        </Block>
        {delivery.length > 0 && (
          <Block title={__('Shipping', 'woonoow')}>
            <Lines lines={delivery} />
          </Block>
        )}
      </div>
      <table>
        <thead>
          <tr>
            <td className="tick" />
            <ItemsHeading order={order} />
            <th>{__('SKU', 'woonoow')}</th>
            <th className="figure">{__('Quantity', 'woonoow')}</th>
          </tr>
        </thead>
        <tbody>
          {goodsOf(order).map((item) => (
            <tr key={item.id}>
              <td className="tick">
                <span />
              </td>
              <td>
                <ItemName item={item} />
              </td>
              <td className="sku">{item.sku}</td>
              <td className="figure">
                <span className="count">{formatNumber(unrefundedQty(item))}</span>
                {isPartial && item.qty_shipped > 0 && (
                  <div className="quiet small">
                    {
                      /* translators: %s: a number of units. */ sprintf(
                        _x('%s shipped', 'units', 'woonoow'),
                        formatNumber(item.qty_shipped),
                      )
                    }
                  </div>
                )}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <Closing order={order}>
        <div className="strong">
          <dt>{__('Units in all', 'woonoow')}</dt>
          <dd>{formatNumber(unitsOf(order))}</dd>
        </div>
      </Closing>
    </Paper>
  );
}
