import type { Definition, ReportName } from '../types';
import { coupons } from './coupons';
import { customers } from './customers';
import { downloads } from './downloads';
import { orders } from './orders';
import { overview } from './overview';
import { categories, products } from './products';
import { revenue } from './revenue';
import { stock } from './stock';
import { taxes } from './taxes';

const ALL = { overview, revenue, orders, products, categories, customers, coupons, taxes, downloads, stock };

/** Each definition is checked against its own route's answer, which is the only one that the frame hands it. */
export const REPORTS = ALL as unknown as Record<ReportName, Definition>;

export const isReportName = (name: string): name is ReportName => Object.hasOwn(REPORTS, name);
