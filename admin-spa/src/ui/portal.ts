export const appRoot = (): HTMLElement => document.getElementById('woonoow-admin-app') ?? document.body;

/** Floating panels are portalled into `appRoot()`, since our styles reach nothing outside it. They lie above WordPress's toolbar. */
export const floatingPanel =
  'z-[100010] animate-enter rounded-xl border bg-popover text-sm text-foreground shadow-popover outline-none';

export const menuItem =
  'flex min-h-11 cursor-pointer items-center gap-2 rounded-md px-2 py-1.5 outline-none select-none sm:min-h-8 [&>svg]:size-4 [&>svg]:shrink-0';
