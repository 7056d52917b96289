import {
  Button,
  confirm,
  DropdownMenu,
  MenuItem,
  MenuLabel,
  MenuRadioGroup,
  MenuSeparator,
  Spinner,
  toast,
  toastError,
} from '@/ui';
import { api } from '@sdk/client';
import type { Order, OrderMail, OrderStatus } from '@sdk/generated/api';
import { __, sprintf } from '@sdk/i18n';
import { useMutation } from '@tanstack/react-query';
import {
  ChevronDown,
  Ellipsis,
  ExternalLink,
  FileText,
  Mail,
  PackageOpen,
  Pencil,
  Printer,
  QrCode,
  Trash2,
} from 'lucide-react';
import { Link } from 'react-router-dom';
import { OrderStatusBadge } from '../OrderStatusBadge';
import type { PrintKind } from '../print';
import { useOrderAction } from './useOrderAction';

interface ToolbarProps {
  order: Order;
  onStatus: (status: OrderStatus) => Promise<void>;
  onTrash: () => void;
}

export function Toolbar({ order, onStatus, onTrash }: ToolbarProps) {
  return (
    <>
      <StatusMenu order={order} onStatus={onStatus} />
      {order.actions.edit && (
        <Button asChild className="max-sm:w-11">
          <Link to={`/orders/${order.id}/edit`}>
            <Pencil aria-hidden />
            <span className="max-sm:sr-only">{__('Edit', 'woonoow')}</span>
          </Link>
        </Button>
      )}
      <PrintMenu order={order} />
      {order.actions.edit && <MoreMenu order={order} onTrash={onTrash} />}
    </>
  );
}

function StatusMenu({ order, onStatus }: Omit<ToolbarProps, 'onTrash'>) {
  const { statuses } = order.actions;
  if (statuses.length === 0) return null;

  function choose(value: string) {
    const chosen = statuses.find(({ status }) => status === value);
    if (chosen && value !== order.status) void onStatus(chosen);
  }

  return (
    <DropdownMenu
      align="start"
      trigger={
        <Button variant="primary">
          {__('Mark as', 'woonoow')}
          <ChevronDown aria-hidden />
        </Button>
      }
    >
      <MenuRadioGroup
        value={order.status}
        onChange={choose}
        options={statuses.map((option) => ({ value: option.status, label: <OrderStatusBadge {...option} /> }))}
      />
    </DropdownMenu>
  );
}

function PrintMenu({ order }: { order: Order }) {
  const printing = useMutation({
    mutationFn: async (kind: PrintKind) => (await import('../print')).printOrders([order.id], kind),
    onError: toastError,
  });
  return (
    <DropdownMenu
      trigger={
        <Button className="max-sm:w-11">
          {printing.isPending ? <Spinner /> : <Printer aria-hidden />}
          <span className="max-sm:sr-only">{__('Print', 'woonoow')}</span>
        </Button>
      }
    >
      <MenuItem onSelect={() => printing.mutate('invoice')}>
        <FileText aria-hidden />
        {__('Invoice', 'woonoow')}
      </MenuItem>
      {order.needs_shipping && (
        <>
          <MenuItem onSelect={() => printing.mutate('packing-slip')}>
            <PackageOpen aria-hidden />
            {__('Packing slip', 'woonoow')}
          </MenuItem>
          <MenuItem onSelect={() => printing.mutate('label')}>
            <QrCode aria-hidden />
            {__('Label (4 × 6 in)', 'woonoow')}
          </MenuItem>
        </>
      )}
    </DropdownMenu>
  );
}

function MoreMenu({ order, onTrash }: Omit<ToolbarProps, 'onStatus'>) {
  const { mails, classic_url: classicUrl } = order.actions;
  const mailing = useOrderAction(order.id, {
    send: (mail: OrderMail) => api.post<Order>(`/orders/${order.id}/mails`, { mail: mail.id }),
    /* translators: %s: the name of an email, such as "Order details". */
    onSuccess: (_order, mail) => toast.success(sprintf(__('“%s” sent', 'woonoow'), mail.title)),
  });

  async function resend(mail: OrderMail) {
    const sure = await confirm({
      /* translators: %s: the name of an email, such as "Order details". */
      title: sprintf(__('Send “%s”?', 'woonoow'), mail.title),
      description: mail.to_customer
        ? /* translators: %s: an email address. */
          sprintf(__('It goes to %s.', 'woonoow'), order.billing.email)
        : __('It goes to the store’s staff, not to the customer.', 'woonoow'),
      confirmLabel: __('Send email', 'woonoow'),
    });
    if (sure) mailing.mutate(mail);
  }

  return (
    <DropdownMenu
      trigger={
        <Button size="icon" aria-label={__('More actions', 'woonoow')}>
          {mailing.isPending ? <Spinner /> : <Ellipsis aria-hidden />}
        </Button>
      }
    >
      {mails.length > 0 && (
        <>
          <MenuLabel>{__('Resend email', 'woonoow')}</MenuLabel>
          {mails.map((mail) => (
            <MenuItem key={mail.id} onSelect={() => void resend(mail)}>
              <Mail aria-hidden />
              {mail.title}
              <span className="ms-auto ps-4 text-xs text-muted-foreground">
                {mail.to_customer ? __('Customer', 'woonoow') : __('Staff', 'woonoow')}
              </span>
            </MenuItem>
          ))}
          <MenuSeparator />
        </>
      )}
      {classicUrl && (
        <MenuItem asChild>
          <a href={classicUrl}>
            <ExternalLink aria-hidden />
            {__('Open in WooCommerce', 'woonoow')}
          </a>
        </MenuItem>
      )}
      {order.actions.delete && (
        <MenuItem danger onSelect={onTrash}>
          <Trash2 aria-hidden />
          {__('Move to trash', 'woonoow')}
        </MenuItem>
      )}
    </DropdownMenu>
  );
}
