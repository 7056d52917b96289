import { useAppearance } from '@/ui';
import { can, isReadOnly } from '@sdk/boot';
import { __ } from '@sdk/i18n';
import { Keyboard, Maximize2, Monitor, Moon, Plus, Sun, type LucideIcon } from 'lucide-react';
import { toggleFullscreen } from '../frame/useAppearanceEffects';
import { sectionIcon, sections, type Destination } from '../navigation';

export interface Command extends Destination {
  label: string;
  icon: LucideIcon;
  shortcut?: string;
  run?: () => void;
}

export function pageCommands(): Command[] {
  return sections().flatMap((section) => {
    const icon = sectionIcon(section);
    const children = section.children.filter((child) => child.mode !== 'spa' || child.path !== section.path);
    return [
      { ...section, icon },
      ...children.map((child) => ({ ...child, icon, label: `${section.label} › ${child.label}` })),
    ];
  });
}

export function actionCommands(onHelp: () => void): Command[] {
  const theme = (value: 'light' | 'dark' | 'system') => () => useAppearance.setState({ theme: value });
  return [
    ...(isReadOnly() || !can('edit_shop_orders')
      ? []
      : [{ label: __('New order', 'woonoow'), icon: Plus, shortcut: 'n', path: '/orders/new' }]),
    { label: __('Toggle fullscreen', 'woonoow'), icon: Maximize2, shortcut: 'mod+shift+f', run: toggleFullscreen },
    { label: __('Use the light theme', 'woonoow'), icon: Sun, run: theme('light') },
    { label: __('Use the dark theme', 'woonoow'), icon: Moon, run: theme('dark') },
    { label: __('Use the system’s theme', 'woonoow'), icon: Monitor, run: theme('system') },
    { label: __('Keyboard shortcuts', 'woonoow'), icon: Keyboard, shortcut: '?', run: onHelp },
  ];
}

const fold = (text: string) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** Those with a word that starts with the text, so that a short search for a customer is not buried under commands. */
export const matching = (commands: Command[], text: string): Command[] =>
  commands.filter(({ label }) => ` ${fold(label)}`.includes(` ${fold(text)}`));
