import { appRoot, useKeepParams, useShortcut } from '@/ui';
import { can, isReadOnly } from '@sdk/boot';
import { useQueryClient } from '@tanstack/react-query';
import { useNavigate } from 'react-router-dom';
import { toggleFullscreen } from './useAppearanceEffects';

export function useFrameShortcuts({ onPalette, onHelp }: { onPalette: () => void; onHelp: () => void }): void {
  const navigate = useNavigate();
  const keepParams = useKeepParams();
  const client = useQueryClient();

  useShortcut('mod+k', onPalette);
  useShortcut('mod+shift+f', toggleFullscreen);
  useShortcut('?', onHelp);
  useShortcut('d', () => void navigate(keepParams('/dashboard')));
  useShortcut('o', () => void navigate('/orders'), can('edit_shop_orders'));
  useShortcut('n', () => void navigate('/orders/new'), can('edit_shop_orders') && !isReadOnly());
  useShortcut('r', () => void client.invalidateQueries());
  useShortcut('/', () => {
    const search = appRoot().querySelector<HTMLInputElement>('[data-page-search]');
    if (!search) return onPalette();
    search.focus();
    search.select();
  });
}
