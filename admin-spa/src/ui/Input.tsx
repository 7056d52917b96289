import { ChevronsUpDown } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { cn } from './cn';
import { useFieldControl } from './Field';

// 16 px on phones, because iOS zooms in on anything smaller.
const box =
  'w-full min-w-0 rounded-lg border border-input bg-card text-[16px] text-foreground shadow-card -outline-offset-1 sm:text-sm';
export const controlStyles = `${box} px-2.5 placeholder:text-muted-foreground disabled:bg-muted disabled:text-muted-foreground aria-invalid:border-danger`;

export interface InputProps extends ComponentProps<'input'> {
  /** An icon or a unit inside the box. With either, `className` goes to the box. */
  start?: ReactNode;
  end?: ReactNode;
}

export function Input({ start, end, className, ...props }: InputProps) {
  const field = useFieldControl();
  if (start === undefined && end === undefined) {
    return <input {...field} {...props} className={cn('ui-ctrl', controlStyles, className)} />;
  }
  const addon = 'flex shrink-0 items-center text-muted-foreground [&>svg]:size-4';
  return (
    <div
      className={cn(
        box,
        'ui-ctrl flex items-center gap-2 px-2.5 outline-ring has-[input:disabled]:bg-muted has-[input:focus]:outline-2 has-aria-invalid:border-danger',
        className,
      )}
    >
      {start && <span className={addon}>{start}</span>}
      <input
        {...field}
        {...props}
        className="h-full w-full min-w-0 [text-align:inherit] outline-none placeholder:text-muted-foreground [&::-webkit-search-cancel-button]:hidden"
      />
      {end && <span className={addon}>{end}</span>}
    </div>
  );
}

export function Textarea({ className, ...props }: ComponentProps<'textarea'>) {
  return <textarea rows={3} {...useFieldControl()} {...props} className={cn(controlStyles, 'block py-2', className)} />;
}

export interface Option {
  value: string;
  label: string;
  disabled?: boolean;
}

interface SelectProps extends ComponentProps<'select'> {
  options?: readonly Option[];
  /** The label of a first option whose value is empty. */
  placeholder?: string;
}

/** The browser's own select, which phones and screen readers handle best. */
export function Select({ options, placeholder, className, children, ...props }: SelectProps) {
  return (
    <div className={cn('relative min-w-0', className)}>
      <select
        {...useFieldControl()}
        {...props}
        className={cn(controlStyles, 'ui-ctrl block appearance-none truncate pe-8')}
      >
        {placeholder !== undefined && <option value="">{placeholder}</option>}
        {options?.map(({ value, label, disabled }) => (
          <option key={value} value={value} disabled={disabled}>
            {label}
          </option>
        ))}
        {children}
      </select>
      <ChevronsUpDown
        aria-hidden
        className="pointer-events-none absolute inset-y-0 end-2.5 my-auto size-3.5 text-muted-foreground"
      />
    </div>
  );
}
