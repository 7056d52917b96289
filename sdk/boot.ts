/** What the page hands to the app before it starts. The PHP side is `Admin\BootData`. */

import type { OrderList, Preferences } from './generated/api.ts';

export interface ApiConfig {
  /** The address of `woonoow/v1`, ending in a slash. Under plain permalinks it already has a query string. */
  root: string;
  nonce: string;
  isDev: boolean;
  nonceUrl: string;
}

export interface StoreConfig {
  currency: string;
  currency_symbol: string;
  decimals: number;
  thousand_sep: string;
  decimal_sep: string;
  currency_pos: 'left' | 'right' | 'left_space' | 'right_space';
  /** An IANA name, or an offset such as `+05:30`. */
  timezone: string;
  /** In the notation of PHP's `date()`. */
  date_format: string;
  time_format: string;
  /** 0 is Sunday. */
  start_of_week: number;
}

export interface SiteConfig {
  siteTitle: string;
  /** Ends in a slash. */
  adminUrl: string;
  siteUrl: string;
  version: string;
  /** The user's language, as a BCP 47 tag. */
  locale: string;
  isRtl: boolean;
  /** WooCommerce is off: records can be read but not changed. */
  readOnly: boolean;
  user: { id: number; name: string; capabilities: string[] };
  preferences: Preferences;
  /** Jed-style messages, or null where there are none for the user's language. */
  translations: Record<string, string[] | { plural_forms?: string }> | null;
}

export type NavChild = { label: string; exact?: boolean } & (
  { mode: 'spa'; path: string } | { mode: 'bridge'; href: string }
);

export interface NavSection {
  key: string;
  label: string;
  path: string;
  icon?: string;
  /** The classic screen that stands in for a section the app does not have. */
  href?: string;
  children: NavChild[];
}

declare global {
  interface Window {
    WNW_API: ApiConfig;
    WNW_STORE: StoreConfig;
    WNW_NAV_TREE: NavSection[];
    wnw: SiteConfig;
    /** The first page of the unfiltered order list; null if it could not be read. */
    WNW_FIRST_ORDERS: OrderList | null;
    /** Requests that the page started before the app had loaded, by address. */
    WNW_EARLY?: Map<string, Promise<Response>>;
  }
}

export const site = (): SiteConfig => window.wnw;
export const store = (): StoreConfig => window.WNW_STORE;
export const isReadOnly = (): boolean => site().readOnly;
export const can = (capability: string): boolean => site().user.capabilities.includes(capability);
/** The address of a wp-admin screen, such as `adminUrl('plugins.php')`. */
export const adminUrl = (path: string): string => site().adminUrl + path;
