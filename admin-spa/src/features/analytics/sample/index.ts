import type { Query, Report, ReportName } from '../types';
import { sampleFrame } from './envelope';
import { categories, downloads, products, stock } from './goods';
import { customers } from './people';
import { coupons, orders, overview, revenue, taxes } from './sales';

const BUILDERS = { overview, revenue, orders, products, categories, customers, coupons, taxes, downloads, stock };

/** Every report is summed from one made-up history, so they agree with each other as real ones do. */
export const sampleReport = (name: ReportName, query: Query): Report => BUILDERS[name](sampleFrame(query));
