import { DropdownMenu, IconButton, MenuCheckboxItem, MenuItem, MenuSeparator, toastError } from '@/ui';
import type { ListParams } from '@/ui/list';
import { can } from '@sdk/boot';
import { __ } from '@sdk/i18n';
import { Download, Ellipsis, FlaskConical, Printer, Settings2 } from 'lucide-react';
import { useState, type ComponentType } from 'react';
import type { Shown } from '../context';
import { exportCsv } from '../csv';
import { figuresTable } from './Figures';

export function ReportMenu({
  params,
  shown,
  isSample,
}: {
  params: ListParams;
  shown: Shown | undefined;
  isSample: boolean;
}) {
  const [settings, setSettings] = useState<{ Dialog: ComponentType<{ onClose: () => void }> }>();
  const openSettings = () =>
    import('../settings/SettingsDialog').then(
      ({ SettingsDialog }) => setSettings({ Dialog: SettingsDialog }),
      toastError,
    );

  return (
    <>
      <DropdownMenu
        className="print:hidden"
        trigger={
          <IconButton variant="secondary" label={__('More actions', 'woonoow')}>
            <Ellipsis aria-hidden />
          </IconButton>
        }
      >
        <MenuItem disabled={!shown} onSelect={() => shown && exportCsv(shown, figuresTable(shown))}>
          <Download aria-hidden />
          {__('Export figures', 'woonoow')}
        </MenuItem>
        <MenuItem disabled={!shown} onSelect={() => setTimeout(() => window.print())}>
          <Printer aria-hidden />
          {__('Print or save as PDF', 'woonoow')}
        </MenuItem>
        <MenuSeparator />
        <MenuCheckboxItem
          checked={isSample}
          onSelect={() => params.change({ sample: isSample ? undefined : 1, products: undefined })}
        >
          <FlaskConical aria-hidden className="text-muted-foreground" />
          {__('Sample data', 'woonoow')}
        </MenuCheckboxItem>
        {can('manage_woocommerce') && (
          <MenuItem onSelect={() => void openSettings()}>
            <Settings2 aria-hidden />
            {__('Report settings', 'woonoow')}
          </MenuItem>
        )}
      </DropdownMenu>
      {settings && <settings.Dialog onClose={() => setSettings(undefined)} />}
    </>
  );
}
