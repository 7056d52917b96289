import { CircleAlert } from 'lucide-react';
import { createContext, use, useId, type AriaAttributes, type ReactNode } from 'react';
import { cn } from './cn';

type ControlProps = { id?: string } & Pick<AriaAttributes, 'aria-invalid' | 'aria-describedby' | 'aria-required'>;

const FieldContext = createContext<ControlProps>({});

/** What ties a control to the label, hint and error of the `Field` around it. */
export const useFieldControl = (): ControlProps => use(FieldContext);

/** Keeps controls inside a popover from taking the ID of the `Field` that holds its trigger. */
export function OutsideField({ children }: { children: ReactNode }) {
  return <FieldContext value={{}}>{children}</FieldContext>;
}

interface FieldProps {
  label: ReactNode;
  hint?: ReactNode;
  error?: string;
  required?: boolean;
  /** Leaves the label to screen readers. */
  hideLabel?: boolean;
  className?: string;
  children: ReactNode;
}

export function Field({ label, hint, error, required, hideLabel, className, children }: FieldProps) {
  const id = useId();
  const control: ControlProps = {
    id,
    'aria-invalid': error ? true : undefined,
    'aria-required': required || undefined,
    'aria-describedby': error || hint ? `${id}-note` : undefined,
  };

  return (
    <div className={cn('relative flex min-w-0 flex-col gap-1', className)}>
      <div className={cn('text-sm font-medium', hideLabel && 'sr-only')}>
        <label htmlFor={id}>{label}</label>
        {required && (
          <span aria-hidden className="ms-0.5 text-muted-foreground">
            *
          </span>
        )}
      </div>
      <FieldContext value={control}>{children}</FieldContext>
      {error ? (
        <FieldError id={`${id}-note`}>{error}</FieldError>
      ) : (
        hint && (
          <p id={`${id}-note`} className="text-xs text-muted-foreground">
            {hint}
          </p>
        )
      )}
    </div>
  );
}

export function FieldError({ id, className, children }: { id?: string; className?: string; children?: ReactNode }) {
  if (!children) return null;
  return (
    <p id={id} role="alert" className={cn('flex gap-1 text-xs text-danger', className)}>
      <CircleAlert aria-hidden className="mt-px size-3.5 shrink-0" />
      {children}
    </p>
  );
}
