import { Button, Combobox, Skeleton } from '@/ui';
import { AmountFilter, DateFilter, FilterChip, FilterOptions, type ListParams } from '@/ui/list';
import { api, errorMessage } from '@sdk/client';
import type { SearchResults } from '@sdk/generated/api';
import { __, countryName, locale } from '@sdk/i18n';
import { useOrderFilterOptions } from '../api';
import { LinkedFilters } from './LinkedFilters';

function StoreOptions({
  kind,
  value,
  onChoose,
}: {
  kind: 'payment_methods' | 'countries';
  value?: string;
  onChoose: (value: string) => void;
}) {
  const { data, error, refetch } = useOrderFilterOptions(true);
  if (!data) {
    return (
      <div className="grid gap-3 p-3">
        {error ? (
          <>
            <p role="alert">{errorMessage(error)}</p>
            <Button onClick={() => void refetch()}>{__('Retry', 'woonoow')}</Button>
          </>
        ) : (
          [1, 2, 3].map((row) => <Skeleton key={row} />)
        )}
      </div>
    );
  }
  if (data[kind].length === 0)
    return <p className="p-3 text-muted-foreground">{__('No order has one yet.', 'woonoow')}</p>;

  const options = data[kind]
    .map((option) => (kind === 'countries' ? { ...option, label: countryName(option.value) } : option))
    .sort((a, b) => a.label.localeCompare(b.label, locale));
  return <FilterOptions options={options} value={value} onChoose={onChoose} />;
}

interface Hit {
  value: string;
  label: string;
  detail: string;
}

async function find(name: 'customer' | 'product', q: string, signal: AbortSignal): Promise<Hit[]> {
  const { customers, products } = await api.get<SearchResults>(
    '/search',
    { q, types: `${name}s`, limit: 10 },
    { signal },
  );
  return [
    ...customers.map(({ id, name, email }) => ({ value: String(id || email), label: name || email, detail: email })),
    ...products.map(({ id, name, sku }) => ({ value: String(id), label: name, detail: sku })),
  ];
}

function RecordFilter({
  name,
  label,
  placeholder,
  params,
}: {
  name: 'customer' | 'product';
  label: string;
  placeholder: string;
  params: ListParams;
}) {
  const value = params.values[name];
  const set = (hit?: Hit) => params.change({ [name]: hit?.value, [`${name}_label`]: hit?.label });
  return (
    <FilterChip
      label={label}
      value={value && (params.values[`${name}_label`] ?? value)}
      onClear={() => set()}
      className="w-80 p-2"
    >
      {(close) => (
        <Combobox
          aria-label={label}
          placeholder={placeholder}
          maxLength={200}
          queryKey={['search', 'filter', name]}
          search={(term, signal) => find(name, term, signal)}
          itemKey={(hit) => hit.value}
          renderItem={(hit) => (
            <span className="min-w-0">
              <span className="block truncate">{hit.label}</span>
              <span className="block truncate text-xs text-muted-foreground">{hit.detail}</span>
            </span>
          )}
          onSelect={(hit) => {
            set(hit);
            close();
          }}
        />
      )}
    </FilterChip>
  );
}

export function OrderFilters({ params }: { params: ListParams }) {
  const { payment_method: method, country } = params.values;
  const methods = useOrderFilterOptions(method !== undefined).data?.payment_methods;
  const choice = (
    name: 'payment_method' | 'country',
    kind: 'payment_methods' | 'countries',
    label: string,
    shown?: string,
  ) => (
    <FilterChip label={label} value={shown} onClear={() => params.change({ [name]: undefined })} className="w-64 p-0">
      {(close) => (
        <StoreOptions
          kind={kind}
          value={params.values[name]}
          onChoose={(value) => {
            params.change({ [name]: value });
            close();
          }}
        />
      )}
    </FilterChip>
  );

  return (
    <>
      <DateFilter params={params} />
      {choice(
        'payment_method',
        'payment_methods',
        __('Payment', 'woonoow'),
        methods?.find(({ value }) => value === method)?.label ?? method,
      )}
      <RecordFilter
        name="customer"
        label={__('Customer', 'woonoow')}
        placeholder={__('Name or email', 'woonoow')}
        params={params}
      />
      <RecordFilter
        name="product"
        label={__('Product', 'woonoow')}
        placeholder={__('Name or SKU', 'woonoow')}
        params={params}
      />
      {choice('country', 'countries', __('Country', 'woonoow'), country && countryName(country))}
      <AmountFilter name="total" label={__('Total', 'woonoow')} params={params} />
      <LinkedFilters params={params} />
    </>
  );
}
