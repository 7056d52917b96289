import type { NavChild, NavSection } from '@sdk/boot';
import { House, Inbox, Package, Puzzle, Settings, TicketPercent, Users, type LucideIcon } from 'lucide-react';
import { useLocation } from 'react-router-dom';

const ICONS: Record<string, LucideIcon> = {
  house: House,
  inbox: Inbox,
  package: Package,
  settings: Settings,
  'ticket-percent': TicketPercent,
  users: Users,
};

export const sections = (): NavSection[] => window.WNW_NAV_TREE;
export const sectionIcon = ({ icon = '' }: NavSection): LucideIcon => ICONS[icon] ?? Puzzle;

/** A screen of the app, or an address outside it. */
export interface Destination {
  path?: string;
  href?: string;
}

const isWithin = (pathname: string, path: string) => pathname === path || pathname.startsWith(`${path}/`);

export function isCurrent(child: NavChild, pathname: string): boolean {
  return child.mode === 'spa' && (child.exact ? pathname === child.path : isWithin(pathname, child.path));
}

export function useSection(): NavSection | undefined {
  const { pathname } = useLocation();
  return (
    sections().find(({ path }) => isWithin(pathname, path)) ??
    sections().find(({ children }) => children.some((child) => isCurrent(child, pathname)))
  );
}
