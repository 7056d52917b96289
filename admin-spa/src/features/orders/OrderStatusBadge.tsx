import { Badge, type Tone } from '@/ui';

const TONES: Record<string, Tone> = {
  pending: 'warning',
  'on-hold': 'warning',
  processing: 'info',
  completed: 'success',
  failed: 'danger',
  cancelled: 'neutral',
  refunded: 'neutral',
  'checkout-draft': 'neutral',
  trash: 'neutral',
};

/** A status that another plugin added takes the accent colour. */
export const statusTone = (status: string): Tone => TONES[status] ?? 'primary';

export function OrderStatusBadge({ status, label }: { status: string; label: string }) {
  return (
    <Badge dot tone={statusTone(status)}>
      {label}
    </Badge>
  );
}
