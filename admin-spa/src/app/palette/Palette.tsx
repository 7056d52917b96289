import { customerName, OrderStatusBadge } from '@/features/orders';
import { cn, Kbd, menuItem, Modal, ModalTitle, Money, shortcutLabel, Spinner, useDebounced, useKeepParams } from '@/ui';
import { can } from '@sdk/boot';
import { api, errorMessage } from '@sdk/client';
import type { SearchResults } from '@sdk/generated/api';
import { __, sprintf } from '@sdk/i18n';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { Command } from 'cmdk';
import { Inbox, Package, Search, User } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useNavigate } from 'react-router-dom';
import { actionCommands, matching, pageCommands, type Command as Entry } from './commands';

type Row = Entry & { id: string; detail?: string; end?: ReactNode };

const ordersWith = (filter: Record<string, string>) => `/orders?${new URLSearchParams(filter)}`;
const commandRows = (commands: Entry[], text: string): Row[] =>
  matching(commands, text).map((command) => ({
    ...command,
    id: `${command.label} ${command.href ?? command.path}`,
    end: command.shortcut && <Kbd className="max-sm:hidden">{shortcutLabel(command.shortcut)}</Kbd>,
  }));

function recordGroups({ orders, customers, products }: SearchResults): [string, Row[]][] {
  const orderRows = orders.map((order) => ({
    id: `order-${order.id}`,
    icon: Inbox,
    label: `#${order.number}`,
    detail: customerName(order),
    path: `/orders/${order.id}`,
    end: (
      <>
        <span className="max-sm:hidden">
          <OrderStatusBadge status={order.status} label={order.status_label} />
        </span>
        <Money amount={order.totals.total} currency={order.currency} className="min-w-16 text-end" />
      </>
    ),
  }));
  const customerRows = customers.map(({ id, name, email }) => ({
    id: `customer-${id}-${email}`,
    icon: User,
    label: name || email,
    detail: email,
    path: ordersWith({ customer: String(id || email), customer_label: name || email }),
  }));
  const productRows = products.map(({ id, name, sku, edit_url }) => ({
    id: `product-${id}`,
    icon: Package,
    label: name,
    detail: sku,
    href: edit_url ?? undefined,
    path: ordersWith({ product: String(id), product_label: name }),
  }));
  return [
    [__('Orders', 'woonoow'), orderRows],
    [__('Customers', 'woonoow'), customerRows],
    [__('Products', 'woonoow'), productRows],
  ];
}

export function Palette({ onClose, onHelp }: { onClose: () => void; onHelp: () => void }) {
  const navigate = useNavigate();
  const keepParams = useKeepParams();
  const [input, setInput] = useState('');
  const [chosen, setChosen] = useState('');
  const text = input.trim();
  const findsRecords = text !== '' && can('edit_shop_orders');
  const term = useDebounced(text, 120);
  const results = useQuery({
    queryKey: ['search', term],
    queryFn: ({ signal }) => api.get<SearchResults>('/search', { q: term }, { signal }),
    enabled: term !== '' && can('edit_shop_orders'),
    placeholderData: keepPreviousData,
    staleTime: 0,
  });
  const searching = findsRecords && (term !== text || results.isLoading || results.isPlaceholderData);

  /* translators: %s: what the user typed. */
  const searchAll = sprintf(__('Search orders for “%s”', 'woonoow'), text);
  const commands: [string, Row[]][] = [
    [__('Pages', 'woonoow'), commandRows(pageCommands(), text)],
    [__('Actions', 'woonoow'), commandRows(actionCommands(onHelp), text)],
  ];
  const records = text && results.data ? recordGroups(results.data) : [];
  const rest: [string, Row[]][] = findsRecords
    ? [[__('More', 'woonoow'), [{ id: 'all', icon: Search, label: searchAll, path: ordersWith({ search: text }) }]]]
    : [];
  const groups = [...commands, ...records, ...rest].filter(([, rows]) => rows.length);

  // Records found for an earlier text stay in view, but Enter must not open one of them.
  const current = (searching ? [...commands, ...rest] : groups).flatMap(([, rows]) => rows);
  const selected = current.find(({ id }) => id === chosen) ?? current[0];

  function run(row: Row) {
    onClose();
    if (row.run) row.run();
    else if (row.href) location.assign(row.href);
    else if (row.path) void navigate(keepParams(row.path));
  }

  return (
    <Modal onClose={onClose} className="max-sm:self-start max-sm:rounded-t-none max-sm:rounded-b-2xl">
      <ModalTitle className="sr-only">{__('Search and commands', 'woonoow')}</ModalTitle>
      <Command
        loop
        vimBindings={false}
        shouldFilter={false}
        label={__('Search and commands', 'woonoow')}
        value={selected?.id ?? ''}
        onValueChange={(id) => searching || setChosen(id)}
        className="flex min-h-0 flex-col"
      >
        <div className="flex items-center gap-2.5 border-b px-4 text-muted-foreground">
          {searching ? <Spinner /> : <Search aria-hidden className="size-4" />}
          <Command.Input
            value={input}
            maxLength={200}
            onValueChange={(next) => {
              setInput(next);
              setChosen('');
            }}
            placeholder={__('Search orders, customers, products…', 'woonoow')}
            className="h-12 min-w-0 flex-1 text-[16px] text-foreground outline-none placeholder:text-muted-foreground sm:text-base"
          />
        </div>
        {results.error && (
          <p role="alert" className="border-b px-4 py-2 text-danger">
            {errorMessage(results.error)}
          </p>
        )}
        <Command.List label={__('Results', 'woonoow')} className="max-h-[32rem] overflow-y-auto p-2 pt-0">
          {groups.map(([heading, rows]) => (
            <Command.Group
              key={heading}
              heading={<div className="px-2 pt-3 pb-1 text-xs font-medium text-muted-foreground">{heading}</div>}
            >
              {rows.map((row) => (
                <Command.Item
                  key={row.id}
                  value={row.id}
                  onSelect={() => run(row)}
                  className={cn(menuItem, 'gap-2.5 aria-selected:bg-muted')}
                >
                  <row.icon aria-hidden className="text-muted-foreground" />
                  <span className="min-w-0 flex-1 truncate">
                    <bdi>{row.label}</bdi> <bdi className="ms-1 text-muted-foreground">{row.detail}</bdi>
                  </span>
                  {row.end}
                </Command.Item>
              ))}
            </Command.Group>
          ))}
        </Command.List>
      </Command>
    </Modal>
  );
}
