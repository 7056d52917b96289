import { site } from '@sdk/boot';
import { errorMessage } from '@sdk/client';
import { __ } from '@sdk/i18n';
import { CircleAlert, CircleCheck, Info, TriangleAlert } from 'lucide-react';
import { Toaster, toast } from 'sonner';
import { Spinner } from './Spinner';

export { toast };

/** Reports a failed action in the server's words. Fits a mutation's `onError`. */
export function toastError(error: unknown): void {
  toast.error(errorMessage(error), { duration: 8000 });
}

export function ToastHost() {
  const { isRtl } = site();
  return (
    <Toaster
      position={isRtl ? 'bottom-left' : 'bottom-right'}
      dir={isRtl ? 'rtl' : 'ltr'}
      offset={{ bottom: 'calc(24px + var(--wnw-bottom-bar, 0px))' }}
      mobileOffset={{ bottom: 'calc(16px + var(--wnw-bottom-bar, 0px))' }}
      containerAriaLabel={__('Notifications', 'woonoow')}
      className="font-sans! print:hidden"
      icons={{
        success: <CircleCheck className="size-4 text-success" />,
        error: <CircleAlert className="size-4 text-danger" />,
        warning: <TriangleAlert className="size-4 text-warning" />,
        info: <Info className="size-4 text-info" />,
        loading: <Spinner />,
      }}
      toastOptions={{
        unstyled: true,
        classNames: {
          toast:
            'pointer-events-auto flex w-full items-center gap-2.5 rounded-xl border bg-popover px-3.5 py-3 text-sm text-foreground shadow-popover data-[expanded=false]:data-[front=false]:*:opacity-0',
          icon: 'relative size-4 shrink-0',
          content: 'min-w-0 flex-1',
          title: 'font-medium',
          description: 'text-muted-foreground',
          cancelButton: 'ui-link min-h-6 shrink-0 font-medium',
          actionButton: 'ui-link min-h-6 shrink-0 font-medium',
        },
      }}
    />
  );
}
