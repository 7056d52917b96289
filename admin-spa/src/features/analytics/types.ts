import type { Day } from '@sdk/dates';
import type { OrderFilter, OrdersReportQuery, OverviewReport, ProductsReportQuery } from '@sdk/generated/api';
import type { ReactNode } from 'react';

export type ReportName =
  | 'overview'
  | 'revenue'
  | 'orders'
  | 'products'
  | 'categories'
  | 'customers'
  | 'coupons'
  | 'taxes'
  | 'downloads'
  | 'stock';

export type Query = OrdersReportQuery & ProductsReportQuery;
export type Step = NonNullable<Query['granularity']>;

export interface Range {
  date_start: Day;
  date_end: Day;
}

/** What all reports have in common. */
export interface Report extends Pick<
  OverviewReport,
  'period' | 'currency' | 'currencies' | 'counted_statuses' | 'index' | 'row_counts'
> {
  overview: object;
  chart_data: Range[];
  comparison: (Range & { overview: object; change: object; chart_data: Range[] }) | null;
}

/** Money is a decimal string; null is a figure that cannot be known. */
export type Value = string | number | null;
/** `price` is money in the store's currency, whichever currency the report shows. */
export type Kind = 'text' | 'money' | 'price' | 'number' | 'percent' | 'duration';

/** Narrows the report's own orders. A `_label` names its filter on the order list. */
export type OrdersBehind = OrderFilter & Partial<Record<`${string}_label`, string>>;

/** Where a click leads: to orders, to a screen of the app, or out of it. */
export type Target = { orders: OrdersBehind } | { path: string } | { href: string };

export interface Measure<Key = string> {
  key: Key;
  label: string;
  kind: Kind;
}

type SeriesKey<R extends Report> = Report extends R ? string : keyof R['chart_data'][number] & string;
type FigureKey<R extends Report> = Report extends R ? string : keyof R['overview'] & string;

export interface Figure<Key = string, Series = string> extends Measure<Key> {
  definition: string;
  target?: Target;
  sparkline?: Series;
  /** Which way is good news. Default: up. */
  better?: 'down' | 'neither';
  /** Of the whole store, whatever the period. */
  storeLevel?: boolean;
}

export interface ChartView<Key = string> {
  id: string;
  label: string;
  /** A second measure gets an axis of its own. */
  measures: Measure<Key>[];
  /** The orders behind a step. Left out where there are none to show. */
  orders?: OrdersBehind;
}

export interface Column<Row = unknown> {
  label: string;
  kind: Kind;
  /** What is sorted and exported. */
  value(row: Row): Value;
  /** How it reads, where its kind does not say. */
  text?(row: Row): string;
  cell?(row: Row): ReactNode;
  /** Small print after the value, and a column of its own in an export. */
  detail?: { label: string; notOnPhones?: boolean; value(row: Row): string };
  /** Draws the value as a share of the largest. */
  bar?: boolean;
  only?: 'export';
}

/** A card under the figures. Each is a table, also those that are first shown as a picture. */
export interface Panel<Row = unknown> {
  /** The breakdown's name in the API. */
  id: string;
  title: string;
  note?: string;
  empty?: string;
  /** Its rows come with a second request, which adds this to the report's. */
  needs?: Query;
  rows: Row[];
  columns: Column<Row>[];
  target?(row: Row): Target | undefined;
  /** A control at the end of a row. */
  action?(row: Row): ReactNode;
  depth?(row: Row): number;
  picture?: ReactNode;
  controls?: ReactNode;
  /** Makes it a short list that leads on to this screen. */
  more?: string;
  /** How many rows show at first. */
  firstRows?: number;
  wide?: boolean;
}

export interface Definition<R extends Report = Report> {
  title: string;
  figures(report: R): Figure<FigureKey<R>, SeriesKey<R>>[];
  chart: { title: string; views: ChartView<SeriesKey<R>>[] };
  panels(report: R, address: Partial<Record<string, string>>): Panel[];
  filters?(report: R): ReactNode;
}
