import { appRoot, useShortcut } from '@/ui';
import { isReadOnly } from '@sdk/boot';
import { useQueryClient } from '@tanstack/react-query';
import { useNavigate } from 'react-router-dom';
import { toggleFullscreen } from './useAppearanceEffects';

export function useFrameShortcuts({ onPalette, onHelp }: { onPalette: () => void; onHelp: () => void }): void {
  const navigate = useNavigate();
  const client = useQueryClient();

  useShortcut('mod+k', onPalette);
  useShortcut('mod+shift+f', toggleFullscreen);
  useShortcut('?', onHelp);
  useShortcut('d', () => void navigate('/dashboard'));
  useShortcut('o', () => void navigate('/orders'));
  useShortcut('n', () => void navigate('/orders/new'), !isReadOnly());
  useShortcut('r', () => void client.invalidateQueries());
  useShortcut('/', () => {
    const search = appRoot().querySelector<HTMLInputElement>('[data-page-search]');
    if (!search) return onPalette();
    search.focus();
    search.select();
  });
}
