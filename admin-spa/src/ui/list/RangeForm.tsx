import { __ } from '@sdk/i18n';
import { useState, type FormEvent, type ReactNode } from 'react';
import { Button } from '../Button';
import { cn } from '../cn';
import { Field } from '../Field';

export type Bounds = [from: string, to: string];

interface RangeFormProps {
  labels: Bounds;
  initial: Bounds;
  control: (value: string, onChange: (value: string) => void) => ReactNode;
  /** A message if a filled-in bound is not valid. */
  check: (value: string) => string | undefined;
  /** A message if two valid bounds are the wrong way round. */
  checkOrder: (from: string, to: string) => string | undefined;
  /** Has the first bound checked even when it is empty. */
  needsStart?: boolean;
  onApply: (bounds: Bounds) => void;
  className?: string;
}

/** Two bounds, either of which may be left empty. */
export function RangeForm({
  labels,
  initial,
  control,
  check,
  checkOrder,
  needsStart,
  onApply,
  className,
}: RangeFormProps) {
  const [bounds, setBounds] = useState(initial);
  const [errors, setErrors] = useState<(string | undefined)[]>([]);

  function submit(event: FormEvent) {
    event.preventDefault();
    const found = bounds.map((bound, side) => (bound || (needsStart && side === 0) ? check(bound) : undefined));
    if (!found.some(Boolean) && bounds.every(Boolean)) found[1] = checkOrder(...bounds);
    setErrors(found);
    if (!found.some(Boolean)) onApply(bounds);
  }

  return (
    <form noValidate onSubmit={submit} className={cn('grid grid-cols-2 gap-2', className)}>
      {([0, 1] as const).map((side) => (
        <Field key={side} label={labels[side]} error={errors[side]}>
          {control(bounds[side], (value) => setBounds(bounds.with(side, value) as Bounds))}
        </Field>
      ))}
      <Button type="submit" variant="primary" className="col-span-2 mt-1">
        {__('Apply', 'woonoow')}
      </Button>
    </form>
  );
}
