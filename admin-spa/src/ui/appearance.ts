import { create } from 'zustand';
import { persist } from 'zustand/middleware';

export interface Appearance {
  theme: 'light' | 'dark' | 'system';
  fullscreen: boolean;
  sidebarCollapsed: boolean;
  singleKeys: boolean;
}

/** Choices that belong to a device, so the browser keeps them. The page's early script reads the same entry. */
export const useAppearance = create<Appearance>()(
  persist((): Appearance => ({ theme: 'system', fullscreen: false, sidebarCollapsed: false, singleKeys: true }), {
    name: 'woonoow:appearance',
  }),
);
