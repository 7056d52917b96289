/** The parameters of the address that go along from one report to the next. */
export const SHARED_PARAMS = ['period', 'date_start', 'date_end', 'granularity', 'compare', 'currency', 'sample'];
