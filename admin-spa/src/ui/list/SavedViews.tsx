import { ApiError, errorMessage } from '@sdk/client';
import type { SavedView } from '@sdk/generated/api';
import { __, sprintf } from '@sdk/i18n';
import { Bookmark, ChevronDown, Plus, Trash2 } from 'lucide-react';
import { useState } from 'react';
import { Button } from '../Button';
import { cn } from '../cn';
import { Dialog } from '../Dialog';
import { DropdownMenu, MenuItem, MenuRadioGroup, MenuSeparator } from '../DropdownMenu';
import { Field } from '../Field';
import { Input } from '../Input';
import { toast, toastError } from '../toast';
import type { ListParams } from './useListParams';
import { useSavedViews, type ListName } from './useListPreferences';

function SaveDialog({ list, query, onClose }: { list: ListName; query: string; onClose: () => void }) {
  const { views, save } = useSavedViews(list);
  const [text, setText] = useState('');
  const [error, setError] = useState<string>();
  const name = text.trim();

  function submit() {
    if (!name) return setError(__('Give the view a name.', 'woonoow'));
    save.mutate(
      { name, query },
      {
        onSuccess() {
          toast.success(__('View saved', 'woonoow'));
          onClose();
        },
        onError: (failure) => setError((failure instanceof ApiError && failure.fields.name) || errorMessage(failure)),
      },
    );
  }

  return (
    <Dialog
      size="sm"
      title={__('Save this view', 'woonoow')}
      description={__('Keeps the tab, search, filters and sort. Only you see it.', 'woonoow')}
      onClose={onClose}
      onSubmit={submit}
      footer={
        <>
          <Button onClick={onClose}>{__('Cancel', 'woonoow')}</Button>
          <Button type="submit" variant="primary" loading={save.isPending}>
            {__('Save view', 'woonoow')}
          </Button>
        </>
      }
    >
      <Field
        label={__('Name', 'woonoow')}
        error={error}
        hint={views.some((view) => view.name === name) && __('This replaces your view of the same name.', 'woonoow')}
      >
        <Input
          maxLength={60}
          autoComplete="off"
          value={text}
          onChange={(event) => {
            setText(event.target.value);
            setError(undefined);
          }}
        />
      </Field>
    </Dialog>
  );
}

/** A saved view is a named query string. */
export function SavedViews({ list, params }: { list: ListName; params: ListParams }) {
  const { views, save, remove } = useSavedViews(list);
  const [isSaving, setSaving] = useState(false);
  const current = views.findLast(({ query }) => query === params.view);
  const label = current?.name ?? __('Views', 'woonoow');

  function deleteView({ id, name, query }: SavedView) {
    const undo = { label: __('Undo', 'woonoow'), onClick: () => save.mutate({ name, query }, { onError: toastError }) };
    remove.mutate(id, { onSuccess: () => toast.success(__('View deleted', 'woonoow'), { action: undo }) });
  }

  return (
    <>
      <DropdownMenu
        className="w-64"
        trigger={
          <Button
            variant="ghost"
            size="sm"
            className={cn('relative self-start max-sm:w-11 sm:h-8', current && 'text-link')}
          >
            <Bookmark aria-hidden className={cn(current && 'fill-current')} />
            <span className="max-w-40 truncate max-sm:sr-only">{label}</span>
            <ChevronDown aria-hidden className="max-sm:hidden" />
          </Button>
        }
      >
        {views.length === 0 && (
          <p className="px-2 py-1.5 text-muted-foreground">
            {__('Filter the list, then save it here for next time.', 'woonoow')}
          </p>
        )}
        <MenuRadioGroup
          value={String(current?.id)}
          options={views.map(({ id, name }) => ({
            value: String(id),
            label: <span className="truncate">{name}</span>,
          }))}
          onChange={(id) => params.showView(views.find((view) => String(view.id) === id)?.query ?? '')}
        />
        <MenuSeparator />
        <MenuItem disabled={params.view === ''} onSelect={() => setSaving(true)}>
          <Plus aria-hidden />
          {__('Save this view…', 'woonoow')}
        </MenuItem>
        {current && (
          <MenuItem danger onSelect={() => deleteView(current)}>
            <Trash2 aria-hidden />
            {/* translators: %s: the name of a saved view. */}
            <span className="truncate">{sprintf(__('Delete “%s”', 'woonoow'), current.name)}</span>
          </MenuItem>
        )}
      </DropdownMenu>
      {isSaving && <SaveDialog list={list} query={params.view} onClose={() => setSaving(false)} />}
    </>
  );
}
