import { Banner, Button, Dialog, ErrorCard, Skeleton, toast, toastError } from '@/ui';
import { MoneyField, SelectField, showFailure, TextField } from '@/ui/form';
import { api } from '@sdk/client';
import type { AnalyticsSettings } from '@sdk/generated/api';
import { __, formatNumber, sprintf } from '@sdk/i18n';
import { zodResolver } from '@hookform/resolvers/zod';
import { useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import { Send } from 'lucide-react';
import { FormProvider, useForm, useWatch } from 'react-hook-form';
import * as z from 'zod/mini';
import { reportKeys } from '../api';

const TITLE = __('Report settings', 'woonoow');
const DIGESTS = [
  { value: 'off', label: __('Off', 'woonoow') },
  { value: 'daily', label: __('Daily', 'woonoow') },
  { value: 'weekly', label: __('Weekly', 'woonoow') },
];

const addresses = (text: string) => text.split(/[\s,;]+/).filter(Boolean);
const wholeNumber = (max: number) =>
  z.string().check(
    z.refine(
      (text) => /^\s*[1-9]\d*\s*$/.test(text) && Number(text) <= max,
      /* translators: %s: the largest number allowed. */
      sprintf(__('Enter a whole number from 1 to %s.', 'woonoow'), formatNumber(max)),
    ),
  );

const schema = z.object({
  vip_orders: wholeNumber(100_000),
  vip_spend: z.string().check(z.regex(/^\d+(\.\d+)?$/, __('Enter an amount of zero or more.', 'woonoow'))),
  at_risk_days: wholeNumber(3650),
  digest: z.enum(['off', 'daily', 'weekly']),
  digest_recipients: z
    .string()
    .check(
      z.refine(
        (text) => addresses(text).every((address) => /^[^@]+@[^@]+$/.test(address)),
        __('Enter email addresses, separated by commas.', 'woonoow'),
      ),
    ),
});
type Values = z.infer<typeof schema>;

function SettingsForm({ settings, onClose }: { settings: AnalyticsSettings; onClose: () => void }) {
  const client = useQueryClient();
  const form = useForm<Values>({
    resolver: zodResolver(schema),
    defaultValues: {
      ...settings,
      vip_orders: String(settings.vip_orders),
      at_risk_days: String(settings.at_risk_days),
      digest_recipients: settings.digest_recipients.join(', '),
    },
  });
  const digest = useWatch({ control: form.control, name: 'digest' });
  const failure = form.formState.errors.root?.save?.message;

  const save = useMutation({
    mutationFn: (values: Values) =>
      api.patch<AnalyticsSettings>('/analytics/settings', {
        ...values,
        vip_orders: Number(values.vip_orders),
        at_risk_days: Number(values.at_risk_days),
        digest_recipients: addresses(values.digest_recipients),
      }),
    onSuccess() {
      void client.invalidateQueries({ queryKey: reportKeys.all });
      toast.success(__('Settings saved', 'woonoow'));
      onClose();
    },
    onError: (error) =>
      showFailure(form, error, (path) => Object.keys(settings).find((name) => name === path.split('.')[0])),
  });
  const send = useMutation({
    mutationFn: () =>
      api.post<{ recipient: string }>('/analytics/digest', { digest: digest === 'daily' ? 'daily' : 'weekly' }),
    /* translators: %s: an email address. */
    onSuccess: ({ recipient }) => toast.success(sprintf(__('A digest is on its way to %s', 'woonoow'), recipient)),
    onError: toastError,
  });

  return (
    <FormProvider {...form}>
      <Dialog
        title={TITLE}
        onClose={onClose}
        onSubmit={(event) => void form.handleSubmit((values) => save.mutate(values))(event)}
        footer={
          <>
            <Button onClick={onClose}>{__('Cancel', 'woonoow')}</Button>
            <Button type="submit" variant="primary" loading={save.isPending}>
              {__('Save', 'woonoow')}
            </Button>
          </>
        }
      >
        <div className="grid gap-3 sm:grid-cols-3">
          {failure && (
            <Banner tone="danger" className="col-span-full">
              {failure}
            </Banner>
          )}
          <div className="col-span-full">
            <h3 className="font-semibold">{__('Customer segments', 'woonoow')}</h3>
            <p className="text-muted-foreground">{__('A customer who meets either VIP limit is a VIP.', 'woonoow')}</p>
          </div>
          <TextField
            name="vip_orders"
            inputMode="numeric"
            label={__('VIP from', 'woonoow')}
            end={__('orders', 'woonoow')}
          />
          <MoneyField name="vip_spend" label={__('VIP when spent over', 'woonoow')} />
          <TextField
            name="at_risk_days"
            inputMode="numeric"
            label={__('At risk after', 'woonoow')}
            end={__('days', 'woonoow')}
          />
          <div className="col-span-full mt-2 border-t pt-4">
            <h3 className="font-semibold">{__('Digest', 'woonoow')}</h3>
            <p className="text-muted-foreground">
              {__('A mail with the main figures of the last day or week.', 'woonoow')}
            </p>
          </div>
          <SelectField name="digest" label={__('How often', 'woonoow')} options={DIGESTS} />
          <TextField
            name="digest_recipients"
            inputMode="email"
            label={__('Recipients', 'woonoow')}
            hint={__('Separate addresses with commas.', 'woonoow')}
            className="sm:col-span-2"
          />
          <Button className="col-span-full w-fit" loading={send.isPending} onClick={() => send.mutate()}>
            {!send.isPending && <Send aria-hidden />}
            {__('Send me one now', 'woonoow')}
          </Button>
        </div>
      </Dialog>
    </FormProvider>
  );
}

export function SettingsDialog({ onClose }: { onClose: () => void }) {
  const { data, error, refetch } = useQuery({
    queryKey: ['report-settings'],
    queryFn: () => api.get<AnalyticsSettings>('/analytics/settings'),
    gcTime: 0,
  });
  if (data) return <SettingsForm settings={data} onClose={onClose} />;
  return (
    <Dialog title={TITLE} onClose={onClose}>
      {error ? <ErrorCard error={error} onRetry={refetch} /> : <Skeleton className="h-80 opacity-40" />}
    </Dialog>
  );
}
