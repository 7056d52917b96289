import { __ } from '@sdk/i18n';
import { Copy } from 'lucide-react';
import { IconButton } from './Button';
import { toast } from './toast';

/** The clipboard API is missing on plain HTTP, where the older command still works. */
async function copy(text: string): Promise<void> {
  if (window.isSecureContext) return navigator.clipboard.writeText(text);
  const fill = (event: ClipboardEvent) => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
  };
  document.addEventListener('copy', fill);
  const copied = document.execCommand('copy');
  document.removeEventListener('copy', fill);
  if (!copied) throw new Error('The browser refused to copy.');
}

export function CopyButton({ text, label, className }: { text: string; label: string; className?: string }) {
  const onClick = () =>
    copy(text).then(
      () => toast.success(__('Copied', 'woonoow')),
      () => toast.error(__('The browser did not allow copying.', 'woonoow')),
    );
  return (
    <IconButton size="icon-sm" label={label} onClick={onClick} className={className}>
      <Copy aria-hidden className="size-3.5!" />
    </IconButton>
  );
}
