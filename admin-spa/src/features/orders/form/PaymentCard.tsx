import { Button, Card } from '@/ui';
import { SelectField, TextField } from '@/ui/form';
import { __ } from '@sdk/i18n';
import { useOrderFilterOptions } from '../api';
import { useGateways } from './api';
import { useDraft } from './context';

const NOT_SETTABLE = ['trash', 'checkout-draft'];

function LoadFailed({ text, onRetry }: { text: string; onRetry: () => unknown }) {
  return (
    <span className="text-danger">
      {text}{' '}
      <Button variant="link" className="h-6! px-0 text-xs" onClick={() => onRetry()}>
        {__('Retry', 'woonoow')}
      </Button>
    </span>
  );
}

function StatusField() {
  const { order } = useDraft();
  const { data, error, refetch } = useOrderFilterOptions(!order);
  const own = order
    ? { status: order.status, label: order.status_label }
    : { status: 'pending', label: __('Pending payment', 'woonoow') };
  const offered =
    order?.actions.statuses ?? data?.statuses.filter(({ status }) => !NOT_SETTABLE.includes(status)) ?? [];
  const statuses = offered.some(({ status }) => status === own.status) ? offered : [own, ...offered];

  return (
    <SelectField
      name="status"
      label={__('Status', 'woonoow')}
      options={statuses.map(({ status, label }) => ({ value: status, label }))}
      hint={
        !order && error && <LoadFailed text={__('The statuses could not be loaded.', 'woonoow')} onRetry={refetch} />
      }
    />
  );
}

export function PaymentCard() {
  const { form, order, values } = useDraft();
  const { data, error, refetch } = useGateways();
  const gateways = data?.items ?? [];
  const channels = gateways.find(({ id }) => id === values.payment_method)?.channels ?? [];
  const channel = channels.find(({ id }) => id === values.payment_channel);

  const methods = gateways.map(({ id, title }) => ({ value: id, label: title }));
  // An order may have been paid by a gateway that has since been switched off.
  if (order?.payment_method && !gateways.some(({ id }) => id === order.payment_method)) {
    methods.push({ value: order.payment_method, label: order.payment_method_title || order.payment_method });
  }

  function onMethod(method: string) {
    form.setValue('payment_channel', method === order?.payment_method ? order.payment.channel : '');
    form.clearErrors('payment_channel');
  }

  return (
    <Card title={__('Payment', 'woonoow')}>
      <div className="grid grid-cols-1 gap-3">
        <SelectField
          name="payment_method"
          label={__('Payment method', 'woonoow')}
          placeholder={__('Not chosen', 'woonoow')}
          options={methods}
          onEdit={onMethod}
          hint={
            error && <LoadFailed text={__('The payment methods could not be loaded.', 'woonoow')} onRetry={refetch} />
          }
        />
        {channels.length > 0 && (
          <SelectField
            name="payment_channel"
            label={__('Pay to', 'woonoow')}
            placeholder={__('The customer chooses', 'woonoow')}
            options={channels.map(({ id, title }) => ({ value: id, label: title }))}
            hint={channel?.meta.map(({ label, value }) => (
              <span key={label} className="flex justify-between gap-3">
                {label} <bdi className="text-end wrap-anywhere">{value}</bdi>
              </span>
            ))}
          />
        )}
        <TextField name="transaction_id" label={__('Transaction ID', 'woonoow')} />
        <StatusField />
      </div>
    </Card>
  );
}
