import { __ } from './i18n.ts';

export class ApiError extends Error {
  /** Messages by field path, such as `billing.email`. Empty unless the code is `validation_failed`. */
  readonly fields: Record<string, string>;

  constructor(
    message: string,
    readonly code: string,
    /** 0 when no answer arrived. */
    readonly status: number,
    readonly data: Record<string, unknown> = {},
  ) {
    super(message);
    this.name = 'ApiError';
    this.fields = (data.fields ?? {}) as Record<string, string>;
  }
}

export const unreachable = () =>
  new ApiError(
    __('The store could not be reached. Check your connection and try again.', 'woonoow'),
    'network_error',
    0,
  );

export const signedOut = () =>
  new ApiError(
    __('You have been signed out. Sign in again in another tab, then try once more.', 'woonoow'),
    'signed_out',
    401,
  );

export const unreadable = (status: number) =>
  new ApiError(
    __('The store gave an answer that could not be read. Try again in a moment.', 'woonoow'),
    'invalid_response',
    status,
  );

export async function errorFrom(response: Response): Promise<ApiError> {
  const body: unknown = await response.json().catch(() => null);
  const { code, message, data } = (body ?? {}) as {
    code?: unknown;
    message?: unknown;
    data?: Record<string, unknown> | null;
  };
  // WordPress reports a fatal error as a piece of HTML.
  if (typeof code !== 'string' || typeof message !== 'string' || code === 'internal_server_error') {
    return unreadable(response.status);
  }
  return new ApiError(message, code, response.status, data ?? {});
}

/** Words fit for the screen, whatever was thrown. */
export function errorMessage(error: unknown): string {
  return error instanceof ApiError ? error.message : __('Something went wrong. Try again.', 'woonoow');
}
