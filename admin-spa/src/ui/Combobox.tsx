import { errorMessage } from '@sdk/client';
import { __ } from '@sdk/i18n';
import { keepPreviousData, useQuery, useQueryClient, type QueryKey } from '@tanstack/react-query';
import { Search } from 'lucide-react';
import { Popover as Primitive } from 'radix-ui';
import { useId, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { cn } from './cn';
import { Input, type InputProps } from './Input';
import { appRoot, floatingPanel, menuItem } from './portal';
import { Spinner } from './Spinner';
import { useDebounced } from './useDebounced';

interface ComboboxProps<Item> extends Omit<InputProps, 'onSelect' | 'value' | 'onChange' | 'children'> {
  /** Results are cached under this key plus the term. */
  queryKey: QueryKey;
  search: (term: string, signal: AbortSignal) => Promise<Item[]>;
  itemKey: (item: Item) => string | number;
  renderItem: (item: Item) => ReactNode;
  isDisabled?: (item: Item) => boolean;
  onSelect: (item: Item) => void;
  /** 0 offers results before anything is typed. */
  minLength?: number;
  emptyText?: string;
}

const scrollIntoView = (element: HTMLElement | null) => element?.scrollIntoView({ block: 'nearest' });

/** A search box that offers results from the server. It empties on a choice, which the caller shows. */
export function Combobox<Item>(props: ComboboxProps<Item>) {
  const { queryKey, search, itemKey, renderItem, isDisabled, onSelect, minLength = 1, emptyText, ...input } = props;
  const id = useId();
  const anchor = useRef<HTMLDivElement>(null);
  const [text, setText] = useState('');
  const [wanted, setWanted] = useState(false);
  const [position, setPosition] = useState(0);
  const term = useDebounced(text.trim(), 150);
  const open = wanted && text.trim().length >= minLength;

  const client = useQueryClient();
  const lookup = (words: string) => ({
    queryKey: [...queryKey, words],
    queryFn: ({ signal }: { signal: AbortSignal }) => search(words, signal),
  });
  const results = useQuery({
    ...lookup(term),
    enabled: open && term.length >= minLength,
    placeholderData: keepPreviousData,
  });
  const items = results.data ?? [];
  const active = Math.min(position, items.length - 1);
  const behind = term !== text.trim() || results.isPlaceholderData || results.isPending;
  const listed = open && items.length > 0;

  function choose(item: Item | undefined) {
    if (item === undefined || isDisabled?.(item)) return;
    onSelect(item);
    setText('');
    setWanted(false);
  }

  /** A barcode scanner, or a quick typist, presses Enter before there are results. A sole match is what they mean. */
  async function chooseSoleMatch(box: HTMLInputElement) {
    const typed = box.value;
    const found = await client.fetchQuery(lookup(typed.trim())).catch(() => []);
    if (found.length === 1 && box.isConnected && box.value === typed) choose(found[0]);
  }

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>) {
    if (event.nativeEvent.isComposing) return;
    if (event.key === 'ArrowDown' || event.key === 'ArrowUp') {
      event.preventDefault();
      setWanted(true);
      if (listed) setPosition((active + (event.key === 'ArrowDown' ? 1 : -1) + items.length) % items.length);
    } else if (event.key === 'Enter') {
      event.preventDefault();
      if (open && !behind) choose(items[active]);
      else if (open && !event.repeat) void chooseSoleMatch(event.currentTarget);
    }
  }

  const note = results.error
    ? errorMessage(results.error)
    : behind
      ? __('Searching…', 'woonoow')
      : (emptyText ?? __('Nothing matches.', 'woonoow'));

  return (
    <Primitive.Root open={open} onOpenChange={setWanted}>
      <Primitive.Anchor ref={anchor} className="min-w-0">
        <Input
          role="combobox"
          autoComplete="off"
          aria-autocomplete="list"
          aria-expanded={listed}
          aria-controls={listed ? id : undefined}
          aria-activedescendant={listed ? `${id}-${active}` : undefined}
          start={open && behind && !results.error ? <Spinner /> : <Search aria-hidden />}
          {...input}
          value={text}
          onChange={(event) => {
            setText(event.target.value);
            setPosition(0);
            setWanted(true);
          }}
          onClick={() => setWanted(true)}
          onBlur={() => setWanted(false)}
          onKeyDown={onKeyDown}
        />
      </Primitive.Anchor>
      <Primitive.Portal container={appRoot()}>
        <Primitive.Content
          id={id}
          role={listed ? 'listbox' : 'status'}
          aria-label={__('Results', 'woonoow')}
          align="start"
          sideOffset={4}
          collisionPadding={8}
          className={cn(
            floatingPanel,
            'max-h-[min(22rem,var(--radix-popover-content-available-height))] w-(--radix-popover-trigger-width) min-w-64 overflow-y-auto p-1',
          )}
          onOpenAutoFocus={(event) => event.preventDefault()}
          onCloseAutoFocus={(event) => event.preventDefault()}
          onMouseDown={(event) => event.preventDefault()}
          onInteractOutside={(event) => anchor.current?.contains(event.target as Node) && event.preventDefault()}
        >
          {!listed && <p className="px-2 py-3 text-muted-foreground">{note}</p>}
          {items.map((item, index) => (
            <div
              key={itemKey(item)}
              id={`${id}-${index}`}
              ref={index === active ? scrollIntoView : undefined}
              role="option"
              aria-selected={index === active}
              aria-disabled={isDisabled?.(item) || undefined}
              className={cn(
                menuItem,
                'scroll-my-1 aria-disabled:cursor-default aria-disabled:opacity-60 aria-selected:bg-muted',
              )}
              onPointerMove={() => setPosition(index)}
              onClick={() => choose(item)}
            >
              {renderItem(item)}
            </div>
          ))}
        </Primitive.Content>
      </Primitive.Portal>
    </Primitive.Root>
  );
}
