import { __ } from '@sdk/i18n';
import { ArrowDown, ArrowUp, ArrowUpDown, Columns3 } from 'lucide-react';
import { IconButton } from '../Button';
import { DropdownMenu, MenuCheckboxItem, MenuItem, MenuLabel, MenuRadioGroup, MenuSeparator } from '../DropdownMenu';
import type { Column } from './rows';
import type { Sort } from './useListParams';
import type { ColumnChoice } from './useListPreferences';

const DIRECTIONS = [
  { value: 'asc', label: __('Ascending', 'woonoow'), icon: <ArrowUp aria-hidden /> },
  { value: 'desc', label: __('Descending', 'woonoow'), icon: <ArrowDown aria-hidden /> },
] as const;

export function SortMenu<Row>({
  columns,
  sort,
  onSort,
}: {
  columns: readonly Column<Row>[];
  sort: Sort;
  onSort: (sort: Sort) => void;
}) {
  const options = columns.filter((column) => column.sort).map(({ id, label }) => ({ value: id, label }));
  return (
    <DropdownMenu
      trigger={
        <IconButton variant="secondary" label={__('Sort', 'woonoow')}>
          <ArrowUpDown aria-hidden />
        </IconButton>
      }
    >
      <MenuLabel>{__('Sort by', 'woonoow')}</MenuLabel>
      <MenuRadioGroup
        options={options}
        value={sort.by}
        onChange={(by) => onSort({ by, order: columns.find(({ id }) => id === by)?.sort ?? sort.order })}
      />
      <MenuSeparator />
      <MenuRadioGroup options={DIRECTIONS} value={sort.order} onChange={(order) => onSort({ ...sort, order })} />
    </DropdownMenu>
  );
}

export function ColumnsMenu<Row>({ choice: { all, visible, choose, reset } }: { choice: ColumnChoice<Row> }) {
  const ids = visible.map(({ id }) => id);
  return (
    <DropdownMenu
      trigger={
        <IconButton variant="secondary" label={__('Columns', 'woonoow')} className="max-sm:hidden">
          <Columns3 aria-hidden />
        </IconButton>
      }
    >
      <MenuLabel>{__('Columns', 'woonoow')}</MenuLabel>
      {all.slice(1).map(({ id, label }) => (
        <MenuCheckboxItem
          key={id}
          checked={ids.includes(id)}
          onCheckedChange={(shown) => choose(shown ? [...ids, id] : ids.filter((other) => other !== id))}
        >
          {label}
        </MenuCheckboxItem>
      ))}
      <MenuSeparator />
      <MenuItem onSelect={reset}>{__('Reset columns', 'woonoow')}</MenuItem>
    </DropdownMenu>
  );
}
