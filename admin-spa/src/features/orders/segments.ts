import type { Segment } from '@sdk/generated/api';
import { __ } from '@sdk/i18n';

export const SEGMENT_NAMES: Record<Segment['id'], string> = {
  new: __('New', 'woonoow'),
  returning: __('Returning', 'woonoow'),
  one_time: __('One-time', 'woonoow'),
  repeat: __('Repeat', 'woonoow'),
  vip: __('VIP', 'woonoow'),
  at_risk: __('At risk', 'woonoow'),
};
