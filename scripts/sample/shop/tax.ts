import type { Sink } from '../db/writer.ts';

export interface TaxRate {
  id: number;
  country: string;
  state: string;
  name: string;
  basisPoints: number;
  onShipping: boolean;
}

export const TAX_RATES: TaxRate[] = [
  { id: 1, country: 'US', state: 'CA', name: 'Sales Tax', basisPoints: 725, onShipping: false },
  { id: 2, country: 'GB', state: '', name: 'VAT', basisPoints: 2000, onShipping: true },
];

export const taxRateFor = (place: { country: string; state: string }): TaxRate | undefined =>
  TAX_RATES.find((rate) => rate.country === place.country && (!rate.state || rate.state === place.state));

export const taxCode = (rate: TaxRate): string =>
  [rate.country, rate.state, rate.name, 1].filter(Boolean).join('-').toUpperCase();

export function addTaxRates(sink: Sink): void {
  for (const rate of TAX_RATES) {
    sink.add('woocommerce_tax_rates', {
      tax_rate_id: rate.id,
      tax_rate_country: rate.country,
      tax_rate_state: rate.state,
      tax_rate: (rate.basisPoints / 100).toFixed(4),
      tax_rate_name: rate.name,
      tax_rate_priority: 1,
      tax_rate_shipping: Number(rate.onShipping),
      tax_rate_order: rate.id - 1,
    });
  }
}
