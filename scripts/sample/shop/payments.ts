export type Gateway = 'bacs' | 'cheque' | 'cod' | 'stripe';

/** The card gateway's plugin is not installed: its orders are records only, as after a change of provider. */
export const GATEWAY_TITLES: Record<Gateway, string> = {
  bacs: 'Direct bank transfer',
  cheque: 'Check payments',
  cod: 'Cash on delivery',
  stripe: 'Credit card',
};

const enabled = (gateway: Gateway, description: string, instructions: string) => ({
  enabled: 'yes',
  title: GATEWAY_TITLES[gateway],
  description,
  instructions,
});

export const PAYMENT_OPTIONS = {
  woocommerce_bacs_settings: enabled(
    'bacs',
    'Pay from your bank. We ship as soon as the money arrives.',
    'Please give your order number as the payment reference.',
  ),
  woocommerce_bacs_accounts: [
    {
      account_name: 'Fernway Supply LLC',
      account_number: '000123456789',
      bank_name: 'Golden Bay Bank',
      sort_code: '110000000',
      iban: '',
      bic: 'GBAYUS66',
    },
    {
      account_name: 'Fernway Supply Europe',
      account_number: '98765432',
      bank_name: 'Westmoor Bank',
      sort_code: '123456',
      iban: 'GB82WEST12345698765432',
      bic: 'WESTGB22',
    },
  ],
  woocommerce_cheque_settings: enabled(
    'cheque',
    'Mail us a check.',
    'Make it out to Fernway Supply LLC, 418 Alder Street, San Francisco, CA 94110.',
  ),
  woocommerce_cod_settings: {
    ...enabled('cod', 'Pay the courier at your door.', 'Please have the exact amount ready.'),
    enable_for_methods: [],
    enable_for_virtual: 'yes',
  },
};
