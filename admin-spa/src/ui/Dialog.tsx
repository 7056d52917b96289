import { __ } from '@sdk/i18n';
import { X } from 'lucide-react';
import { Dialog as Primitive } from 'radix-ui';
import { useRef, type FormEvent, type ReactNode } from 'react';
import { Button } from './Button';
import { cn } from './cn';
import { OutsideField } from './Field';
import { appRoot } from './portal';

const WIDTHS = { sm: 'sm:max-w-md', md: 'sm:max-w-xl', lg: 'sm:max-w-3xl' };

interface ModalProps {
  /** Leave it out for a dialog that is open while it is mounted. */
  open?: boolean;
  onClose: () => void;
  size?: keyof typeof WIDTHS;
  role?: 'dialog' | 'alertdialog';
  className?: string;
  children?: ReactNode;
}

/** The bare panel: a sheet on phones. Its content must hold a `ModalTitle`. */
export function Modal({ open = true, onClose, size = 'md', role = 'dialog', className, children }: ModalProps) {
  // Radix returns the focus only to a trigger of its own, and ours open from anywhere.
  const opener = useRef<Element | null>(null);
  return (
    <Primitive.Root open={open} onOpenChange={(next) => next || onClose()}>
      <Primitive.Portal container={appRoot()}>
        <Primitive.Overlay className="fixed inset-0 z-[100010] flex items-end justify-center bg-black/45 sm:items-start sm:p-4 sm:pt-[10dvh] print:hidden">
          <Primitive.Content
            role={role}
            className={cn(
              'flex max-h-[92dvh] w-full animate-enter flex-col overflow-hidden rounded-t-2xl border bg-card text-sm shadow-popover outline-none sm:max-h-[84dvh] sm:rounded-2xl',
              WIDTHS[size],
              className,
            )}
            onOpenAutoFocus={() => (opener.current = document.activeElement)}
            onCloseAutoFocus={(event) => {
              event.preventDefault();
              if (opener.current instanceof HTMLElement) opener.current.focus({ preventScroll: true });
            }}
            onInteractOutside={(event) => {
              // A stray click should not throw away what was typed into a form.
              if (document.querySelector('[role=dialog] form')) event.preventDefault();
            }}
          >
            <OutsideField>{children}</OutsideField>
          </Primitive.Content>
        </Primitive.Overlay>
      </Primitive.Portal>
    </Primitive.Root>
  );
}

export const ModalTitle = Primitive.Title;

interface DialogProps extends ModalProps {
  title: ReactNode;
  description?: ReactNode;
  footer?: ReactNode;
  /** Makes the dialog a form, so Enter and a `type="submit"` button in the footer send it. */
  onSubmit?: (event: FormEvent<HTMLFormElement>) => void;
}

export function Dialog({ title, description, footer, onSubmit, children, ...modal }: DialogProps) {
  const content = (
    <>
      <div className="px-5 pe-14 pt-4 pb-3">
        <ModalTitle className="text-[15px] leading-6 font-semibold">{title}</ModalTitle>
        <Primitive.Description className="mt-0.5 text-muted-foreground empty:hidden">
          {description}
        </Primitive.Description>
      </div>
      {children && <div className="relative min-h-0 overflow-y-auto px-5 pt-1 pb-5">{children}</div>}
      {footer && (
        <div className="flex flex-wrap items-center justify-end gap-2 border-t bg-subtle px-5 py-3">{footer}</div>
      )}
    </>
  );

  function submit(event: FormEvent<HTMLFormElement>) {
    event.preventDefault();
    // React passes events up through portals, to a form on the page behind.
    event.stopPropagation();
    onSubmit?.(event);
  }

  return (
    <Modal {...modal} className={cn('relative', modal.className)}>
      {onSubmit ? (
        <form noValidate onSubmit={submit} className="flex min-h-0 flex-col">
          {content}
        </form>
      ) : (
        content
      )}
      <Button
        variant="ghost"
        size="icon-sm"
        aria-label={__('Close', 'woonoow')}
        onClick={modal.onClose}
        className="absolute end-2 top-1.5 sm:end-3.5 sm:top-3.5"
      >
        <X aria-hidden />
      </Button>
    </Modal>
  );
}
