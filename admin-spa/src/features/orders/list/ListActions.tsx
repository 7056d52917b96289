import { Button, DropdownMenu, IconButton, MenuItem } from '@/ui';
import { useExport } from '@/ui/list';
import { adminUrl, isReadOnly } from '@sdk/boot';
import type { OrderFilter } from '@sdk/generated/api';
import { __ } from '@sdk/i18n';
import { Download, Ellipsis, ExternalLink, Plus } from 'lucide-react';
import { Link } from 'react-router-dom';

export function ListActions({ filter, isEmpty }: { filter: OrderFilter; isEmpty: boolean }) {
  const exporting = useExport('/orders/export');
  return (
    <>
      {!isReadOnly() && (
        <DropdownMenu
          trigger={
            <IconButton label={__('More actions', 'woonoow')}>
              <Ellipsis aria-hidden />
            </IconButton>
          }
        >
          <MenuItem asChild>
            <a href={adminUrl('admin.php?page=wc-orders')}>
              <ExternalLink aria-hidden />
              {__('Open the classic screen', 'woonoow')}
            </a>
          </MenuItem>
        </DropdownMenu>
      )}
      <Button
        disabled={isEmpty}
        loading={exporting.isPending}
        onClick={() => exporting.mutate({ ...filter })}
        className="relative max-sm:w-11"
      >
        {!exporting.isPending && <Download aria-hidden />}
        <span className="max-sm:sr-only">{__('Export CSV', 'woonoow')}</span>
      </Button>
      {!isReadOnly() && (
        <Button asChild variant="primary">
          <Link to="/orders/new">
            <Plus aria-hidden />
            {__('New order', 'woonoow')}
          </Link>
        </Button>
      )}
    </>
  );
}
