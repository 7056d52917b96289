import { Button, cn, IconButton, revealInRow, useAppearance, useKeepParams } from '@/ui';
import type { NavSection } from '@sdk/boot';
import { __ } from '@sdk/i18n';
import { ArrowLeft, PanelLeft } from 'lucide-react';
import { createElement, type ComponentProps } from 'react';
import { Link, useLocation } from 'react-router-dom';
import { isCurrent, sectionIcon, sections, useSection, type Destination } from '../navigation';

function MenuLink({ to, current, ...props }: ComponentProps<'a'> & { to: Destination; current: boolean }) {
  const keepParams = useKeepParams();
  const shared = { ...props, 'aria-current': current ? ('page' as const) : undefined };
  return to.href ? <a href={to.href} {...shared} /> : <Link to={keepParams(to.path ?? '/')} {...shared} />;
}

const icon = (section: NavSection) =>
  createElement(sectionIcon(section), { 'aria-hidden': true, className: 'size-4 shrink-0' });

const link =
  'flex shrink-0 items-center gap-2 text-sm font-medium whitespace-nowrap text-muted-foreground -outline-offset-2 hover:text-foreground aria-[current]:text-foreground';

export function MenuTabs() {
  const current = useSection();
  return (
    <nav aria-label={__('Store', 'woonoow')} className="ui-scroll-x flex ps-1 sm:ps-3.5">
      {sections().map((section) => (
        <MenuLink
          key={section.key}
          to={section}
          current={section === current}
          className={cn(
            link,
            'relative h-11 rounded-md px-2.5 after:absolute after:inset-x-2.5 after:bottom-0 after:h-0.5 after:rounded-full aria-[current]:after:bg-primary sm:h-10',
          )}
        >
          {icon(section)}
          {section.label}
        </MenuLink>
      ))}
    </nav>
  );
}

export function Submenu() {
  const section = useSection();
  const { pathname } = useLocation();
  if (!section?.children.some((child) => child.mode !== 'spa' || child.path !== section.path)) return null;

  const current = section.children.findLast((child) => isCurrent(child, pathname));
  return (
    <nav aria-label={section.label} className="ui-scroll-x flex gap-0.5 border-t bg-subtle ps-1 sm:ps-3.5 sm:py-1">
      {section.children.map((child, index) => (
        <MenuLink
          key={index}
          to={child}
          current={child === current}
          ref={child === current ? revealInRow : undefined}
          className={cn(link, 'h-11 rounded-md px-2.5 sm:h-7 sm:aria-[current]:bg-accent')}
        >
          {child.label}
        </MenuLink>
      ))}
    </nav>
  );
}

export function Sidebar() {
  const current = useSection();
  const collapsed = useAppearance((state) => state.sidebarCollapsed);
  const label = cn('truncate', collapsed && 'sr-only');

  return (
    <div
      className={cn(
        'sticky top-0 flex h-dvh shrink-0 flex-col gap-1 border-e bg-card p-2.5 print:hidden',
        collapsed ? 'w-14' : 'w-56',
      )}
    >
      <IconButton
        label={collapsed ? __('Expand sidebar', 'woonoow') : __('Collapse sidebar', 'woonoow')}
        aria-expanded={!collapsed}
        className="-mt-0.5 mb-2"
        onClick={() => useAppearance.setState({ sidebarCollapsed: !collapsed })}
      >
        <PanelLeft aria-hidden className="rtl:rotate-180" />
      </IconButton>
      <nav
        aria-label={__('Store', 'woonoow')}
        className="flex flex-1 flex-col gap-0.5 overflow-x-hidden overflow-y-auto"
      >
        {sections().map((section) => (
          <MenuLink
            key={section.key}
            to={section}
            current={section === current}
            title={collapsed ? section.label : undefined}
            className={cn(link, 'relative h-9 rounded-lg px-2.5 hover:bg-muted aria-[current]:bg-accent')}
          >
            {icon(section)}
            <span className={label}>{section.label}</span>
          </MenuLink>
        ))}
      </nav>
      <Button
        variant="ghost"
        className="relative justify-start gap-2 px-2.5"
        onClick={() => useAppearance.setState({ fullscreen: false })}
      >
        <ArrowLeft aria-hidden className="rtl:rotate-180" />
        <span className={label}>{__('Back to WordPress', 'woonoow')}</span>
      </Button>
    </div>
  );
}
