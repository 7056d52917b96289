import { Check, Minus } from 'lucide-react';
import { useId, type ComponentProps, type ReactNode } from 'react';
import { cn } from './cn';
import { FieldError } from './Field';

interface ChoiceProps extends Omit<ComponentProps<'input'>, 'type'> {
  /** Without one, give an `aria-label`. */
  label?: ReactNode;
  hint?: ReactNode;
}

const mark =
  'peer cursor-pointer appearance-none border border-control bg-card checked:border-primary checked:bg-primary disabled:cursor-default disabled:opacity-50';

function Labelled({
  label,
  hint,
  className,
  children,
}: Pick<ChoiceProps, 'label' | 'hint' | 'className' | 'children'>) {
  return (
    <label
      className={cn(
        'flex cursor-pointer items-start gap-2 text-sm has-disabled:cursor-default',
        label && 'max-sm:py-2',
        className,
      )}
    >
      <span className="grid h-5 shrink-0 place-items-center *:col-start-1 *:row-start-1">{children}</span>
      {label && (
        <span className="min-w-0 flex-1">
          {label}
          {hint && <span className="block text-xs text-muted-foreground">{hint}</span>}
        </span>
      )}
    </label>
  );
}

export function Checkbox({
  label,
  hint,
  className,
  indeterminate,
  ...props
}: ChoiceProps & { indeterminate?: boolean }) {
  const Icon = indeterminate ? Minus : Check;
  // `indeterminate` exists only as a property of the element.
  const ref = (input: HTMLInputElement | null) => {
    if (input) input.indeterminate = Boolean(indeterminate);
  };
  return (
    <Labelled {...{ label, hint, className }}>
      <input
        type="checkbox"
        ref={ref}
        {...props}
        className={cn(mark, 'size-4 rounded-sm indeterminate:border-primary indeterminate:bg-primary')}
      />
      <Icon
        aria-hidden
        strokeWidth={3.5}
        className="pointer-events-none invisible size-3 text-primary-foreground peer-checked:visible peer-indeterminate:visible"
      />
    </Labelled>
  );
}

export function Switch({ label, hint, className, ...props }: ChoiceProps) {
  return (
    <Labelled {...{ label, hint, className }}>
      <input
        type="checkbox"
        role="switch"
        {...props}
        className={cn(mark, 'h-5 w-8 rounded-full bg-control transition-colors')}
      />
      <span className="pointer-events-none ms-0.5 size-4 justify-self-start rounded-full bg-white shadow-xs transition-[margin] peer-checked:ms-3.5" />
    </Labelled>
  );
}

interface RadioGroupProps<Value extends string> {
  label: string;
  hideLabel?: boolean;
  value: Value | null | undefined;
  onChange: (value: Value) => void;
  /** `end` stands at the far side of the row, as a price does. */
  options: readonly { value: Value; label: ReactNode; hint?: ReactNode; end?: ReactNode; disabled?: boolean }[];
  /** Draws the options as the rows of one box. */
  boxed?: boolean;
  disabled?: boolean;
  error?: string;
  className?: string;
}

export function RadioGroup<Value extends string>(props: RadioGroupProps<Value>) {
  const { label, hideLabel, value, onChange, options, boxed, disabled, error, className } = props;
  const name = useId();
  return (
    <fieldset disabled={disabled} aria-describedby={error && name} className={cn('relative min-w-0', className)}>
      <legend className={cn('mb-1.5 text-sm font-medium', hideLabel && 'sr-only')}>{label}</legend>
      <div className={boxed ? 'divide-y overflow-hidden rounded-lg border border-input' : 'grid sm:gap-2'}>
        {options.map((option) => (
          <Labelled
            key={option.value}
            hint={option.hint}
            className={cn(boxed && 'px-3 py-2.5 has-checked:bg-primary-soft max-sm:py-3')}
            label={
              <span className="flex justify-between gap-3">
                <span className="min-w-0">{option.label}</span>
                {option.end}
              </span>
            }
          >
            <input
              type="radio"
              name={name}
              value={option.value}
              checked={option.value === value}
              disabled={option.disabled}
              onChange={() => onChange(option.value)}
              className={cn(mark, 'size-4 rounded-full checked:border-[5px] checked:bg-white')}
            />
          </Labelled>
        ))}
      </div>
      <FieldError id={name} className="mt-1">
        {error}
      </FieldError>
    </fieldset>
  );
}
