import { useDebounced } from '@/ui';
import type { Order, OrderPreview } from '@sdk/generated/api';
import { useQuery, useQueryClient } from '@tanstack/react-query';
import { useEffect, useEffectEvent, useState } from 'react';
import type { UseFormReturn } from 'react-hook-form';
import { fetchPreview, previewQuery } from './api';
import { reprices, updateInput } from './model/input';
import { nextRate, previewRequest, type PreviewRequest } from './model/preview';
import { isPhysical, isRate, SHIPPING, type OrderValues } from './model/values';

type Form = Pick<UseFormReturn<OrderValues>, 'getValues' | 'setValue' | 'clearErrors'>;

export function chooseShipping(form: Form, { id, title }: { id: string; title: string }): void {
  form.setValue('shipping_method', id);
  form.setValue('shipping_title', title);
  form.setValue('shipping_cost', '');
  form.clearErrors(['shipping_method', 'shipping_title', 'shipping_cost']);
}

/** The server's figures for the form as it stands. The last ones stay until the next arrive. */
export function usePricing(form: Form, values: OrderValues, order?: Order) {
  const client = useQueryClient();
  const wanted = JSON.stringify(previewRequest(values, order));
  const asked = useDebounced(wanted, 250);
  const query = useQuery(previewQuery(JSON.parse(asked) as PreviewRequest | null, order?.version));
  const [last, setLast] = useState(query.data);
  if (query.data && query.data !== last) setLast(query.data);
  if (last && values.items.length === 0 && !query.data) setLast(undefined);

  const answer = values.items.length > 0 ? last : undefined;
  const fresh = asked === wanted ? query.data?.preview : undefined;

  function reselect(preview: OrderPreview) {
    const rate = nextRate(form.getValues(), preview);
    if (rate) chooseShipping(form, rate);
  }
  const onFresh = useEffectEvent((preview: OrderPreview) => {
    reselect(preview);
    // A coupon that a save refused can become valid through another field, as when items reach its minimum spend.
    if (!Object.keys(preview.errors).some((path) => path.startsWith('coupons'))) form.clearErrors('coupons');
  });
  useEffect(() => {
    if (fresh) onFresh(fresh);
  }, [fresh]);

  // Until a change has it priced again, an order keeps its own figures, whatever today's rates would give.
  const stored = order && !reprices(updateInput(values, order)) ? order : undefined;
  const preview = stored ? undefined : answer?.preview;
  const errorAt = (path: string) => preview?.errors[path];
  const sameLines = String(answer?.request.lineKeys) === String(values.items.map(({ key }) => key));

  return {
    figures: values.items.length > 0 || stored ? (preview ?? order) : undefined,
    /** The figures are not yet those of the form. */
    outdated: !stored && values.items.length > 0 && !fresh,
    loading: !stored && (asked !== wanted || query.isFetching),
    failure: asked === wanted && !query.isFetching ? query.error : null,
    retry: () => void query.refetch(),
    rates: answer?.preview.shipping_rates,
    needsShipping: answer && sameLines ? answer.preview.needs_shipping : isPhysical(values),
    /** What saving would refuse about a whole list or the shipping. */
    error: (path: 'items' | 'fees' | 'shipping_method' | 'shipping_cost') =>
      fresh && !(path === 'shipping_method' && nextRate(values, fresh)) ? preview?.errors[path] : undefined,

    line(key: string) {
      const index = answer?.request.lineKeys.indexOf(key);
      const own = order?.items.find(({ id }) => key === `line-${id}`);
      return {
        figures: preview ? preview.items.find((item) => item.index === index) : own,
        errors: {
          qty: errorAt(`items.${index}.qty`) ?? errorAt(`items.${index}.product_id`),
          price: errorAt(`items.${index}.price`),
        },
      };
    },
    couponError: (code: string) => errorAt(`coupons.${answer?.request.coupons.indexOf(code)}`),

    /** A save that overtakes the preview must not go without a rate, or with one for the previous address. */
    async settle() {
      const now = form.getValues();
      const request = previewRequest(now, order);
      const needsRate = isPhysical(now) && (now.shipping_method === SHIPPING.undecided || isRate(now.shipping_method));
      const known = request && client.getQueryData(previewQuery(request, order?.version).queryKey)?.preview;
      if (request && needsRate) reselect(known ?? (await fetchPreview(request)));
    },
  };
}

export type Pricing = ReturnType<typeof usePricing>;
