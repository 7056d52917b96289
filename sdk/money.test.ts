import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { compare, multiply, round, subtract, sum } from './decimal.ts';
import { formatMoney, parseMoney, toMoneyInput, type MoneyFormat } from './money.ts';

const US: MoneyFormat = {
  currency: 'USD',
  currency_symbol: '$',
  decimals: 2,
  thousand_sep: ',',
  decimal_sep: '.',
  currency_pos: 'left',
};
const DE: MoneyFormat = {
  ...US,
  currency: 'EUR',
  currency_symbol: '€',
  thousand_sep: '.',
  decimal_sep: ',',
  currency_pos: 'right_space',
};
const FR: MoneyFormat = { ...DE, thousand_sep: ' ' };
const CH: MoneyFormat = {
  ...US,
  currency: 'CHF',
  currency_symbol: 'Fr.',
  thousand_sep: "'",
  currency_pos: 'left_space',
};

const cents = fc.bigInt({ min: -(10n ** 20n), max: 10n ** 20n });
const decimal = (units: bigint) =>
  `${units < 0n ? '-' : ''}${String(units).replace('-', '').padStart(3, '0').replace(/\d\d$/, '.$&')}`;

describe('formatMoney', () => {
  it.each([
    ['1234567.5', undefined, US, '$1,234,567.50'],
    ['-1234.5', undefined, DE, '-1.234,50\u00a0€'],
    ['1.005', undefined, US, '$1.01'],
    ['-0.001', undefined, US, '$0.00'],
    ['9007199254740993.01', undefined, US, '$9,007,199,254,740,993.01'],
    ['550', 'SEK', US, 'SEK\u00a0550.00'],
    ['5', 'CAD', US, 'CA$5.00'],
    ['5', 'USD', { ...US, currency: 'CAD' }, 'USD\u00a05.00'],
    ['1200.00', 'JPY', US, '¥1,200'],
    ['1200.50', 'JPY', US, '¥1,200.50'],
    ['1.234', 'KWD', US, 'KWD\u00a01.234'],
  ])('shows %s %s', (amount, currency, format, shown) => expect(formatMoney(amount, currency, format)).toBe(shown));
});

describe('parseMoney', () => {
  it('reads back whatever is shown or put in an input', () => {
    fc.assert(
      fc.property(cents.map(decimal), fc.constantFrom(US, DE, FR, CH), (amount, format) => {
        expect(parseMoney(formatMoney(amount, undefined, format), format)).toBe(amount);
        expect(parseMoney(toMoneyInput(amount, format), format)).toBe(amount);
      }),
    );
  });

  it.each([
    ['1.299,90', DE, '1299.90'],
    ['1.299', DE, '1299'],
    ['12.5', DE, '12.5'],
    ['0.750', DE, '0.750'],
    ['.5', US, '0.5'],
    ['12,50', US, null],
    ['1.2.3', US, null],
    ['1e3', US, null],
    ['-', US, null],
    ['', US, null],
  ])('reads %s', (text, format, amount) => expect(parseMoney(text, format)).toBe(amount));

  it('gives a decimal string or nothing, whatever is typed', () => {
    const typed = fc.string({ unit: fc.constantFrom(...'0123456789.,- €a') });
    fc.assert(fc.property(typed, (text) => /^-?\d+(\.\d+)?$/.test(parseMoney(text, DE) ?? '0')));
  });
});

describe('decimal arithmetic', () => {
  it('agrees with whole cents at any size', () => {
    fc.assert(
      fc.property(cents, cents, fc.nat(999), (a, b, times) => {
        expect(sum(decimal(a), decimal(b))).toBe(decimal(a + b));
        expect(subtract(decimal(a), decimal(b))).toBe(decimal(a - b));
        expect(multiply(decimal(a), times)).toBe(decimal(a * BigInt(times)));
        expect(compare(decimal(a), decimal(b))).toBe(Math.sign(Number(a - b)));
      }),
    );
  });

  it('rounds halves away from zero', () => {
    expect([round('2.675', 2), round('-2.5', 0), round('', 2), multiply('10.00', 2, 3)]).toEqual([
      '2.68',
      '-3',
      '0.00',
      '6.67',
    ]);
  });
});
