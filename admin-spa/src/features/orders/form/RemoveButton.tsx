import { IconButton, type ButtonProps } from '@/ui';
import { __, sprintf } from '@sdk/i18n';
import { X } from 'lucide-react';

export function RemoveButton({ name, ...props }: Pick<ButtonProps, 'className' | 'onClick'> & { name: string }) {
  /* translators: %s: the name of a product, fee or coupon. */
  const label = sprintf(__('Remove %s', 'woonoow'), name);
  return (
    <IconButton label={label} size="icon-sm" {...props}>
      <X aria-hidden />
    </IconButton>
  );
}
