import { store } from '@sdk/boot';
import { currencyInfo, formatMoney, parseMoney, toMoneyInput } from '@sdk/money';
import { useState } from 'react';
import { cn } from './cn';
import { Input, type InputProps } from './Input';

interface MoneyInputProps extends Omit<InputProps, 'value' | 'onChange' | 'start' | 'end'> {
  value: string;
  /** Gets a decimal string, '' when empty, or the text as typed when it is no amount: check with `isDecimal`. */
  onChange: (value: string) => void;
  currency?: string;
}

export function MoneyInput({ value, onChange, currency, className, onBlur, ...props }: MoneyInputProps) {
  // What was typed stays as typed for as long as it is what `value` came from.
  const [draft, setDraft] = useState<{ text: string; value: string }>();
  const symbol = { [store().currency_pos.startsWith('left') ? 'start' : 'end']: currencyInfo(currency).symbol };

  return (
    <Input
      inputMode="decimal"
      autoComplete="off"
      {...symbol}
      {...props}
      className={cn('tabular-nums', className)}
      value={draft?.value === value ? draft.text : toMoneyInput(value)}
      onChange={({ target: { value: text } }) => {
        const next = parseMoney(text) ?? text.trim();
        setDraft({ text, value: next });
        onChange(next);
      }}
      onBlur={(event) => {
        if (draft && parseMoney(draft.text) !== null) setDraft(undefined);
        onBlur?.(event);
      }}
    />
  );
}

/** An amount that keeps its order of signs in right-to-left text. */
export function Money({ amount, currency, className }: { amount: string; currency?: string; className?: string }) {
  return (
    <bdi dir="ltr" className={cn('whitespace-nowrap tabular-nums', className)}>
      {formatMoney(amount, currency)}
    </bdi>
  );
}
