import { Dialog, Kbd, shortcutLabel, Switch, useAppearance } from '@/ui';
import { __ } from '@sdk/i18n';

const GROUPS = [
  {
    title: __('Anywhere', 'woonoow'),
    keys: [
      ['mod+k', __('Search and commands', 'woonoow')],
      ['mod+shift+f', __('Fullscreen', 'woonoow')],
      ['mod+s', __('Save a form', 'woonoow')],
      ['/', __('Search', 'woonoow')],
      ['d', __('Go to dashboard', 'woonoow')],
      ['o', __('Go to orders', 'woonoow')],
      ['n', __('New order', 'woonoow')],
      ['r', __('Refresh', 'woonoow')],
      ['t', __('Next period', 'woonoow')],
      ['?', __('Keyboard shortcuts', 'woonoow')],
    ],
  },
  {
    title: __('In lists', 'woonoow'),
    keys: [
      ['j', __('Next row or order', 'woonoow')],
      ['k', __('Previous row or order', 'woonoow')],
      ['x', __('Select row', 'woonoow')],
      ['enter', __('Open row', 'woonoow')],
      ['f', __('Filters', 'woonoow')],
    ],
  },
] as const;

export function ShortcutHelp({ onClose }: { onClose: () => void }) {
  const singleKeys = useAppearance((state) => state.singleKeys);
  return (
    <Dialog title={__('Keyboard shortcuts', 'woonoow')} onClose={onClose}>
      <div className="grid gap-x-10 gap-y-4 sm:grid-cols-2">
        {GROUPS.map(({ title, keys }) => (
          <div key={title}>
            <h3 className="mb-1 text-xs font-medium text-muted-foreground">{title}</h3>
            <dl>
              {keys.map(([key, action]) => (
                <div key={key} className="flex items-center justify-between gap-3 py-1">
                  <dt>{action}</dt>
                  <dd>
                    <Kbd>{shortcutLabel(key)}</Kbd>
                  </dd>
                </div>
              ))}
            </dl>
          </div>
        ))}
      </div>
      <Switch
        className="mt-4 border-t pt-4"
        label={__('Single-key shortcuts', 'woonoow')}
        hint={__('Switch them off if they clash with a screen reader or voice control.', 'woonoow')}
        checked={singleKeys}
        onChange={(event) => useAppearance.setState({ singleKeys: event.target.checked })}
      />
    </Dialog>
  );
}
