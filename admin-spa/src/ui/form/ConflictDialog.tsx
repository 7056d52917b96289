import { __ } from '@sdk/i18n';
import { useId, useState } from 'react';
import { Button } from '../Button';
import { cn } from '../cn';
import { Dialog } from '../Dialog';
import { FieldError } from '../Field';
import type { Conflict, MergeUnit } from './merge';

type Side = 'mine' | 'theirs';

interface VersionsProps<Values> {
  conflict: Conflict<Values>;
  chosen?: Side;
  error?: string;
  onChoose: (side: Side) => void;
}

function Versions<Values>({ conflict, chosen, error, onChoose }: VersionsProps<Values>) {
  const name = useId();
  const { label, locked } = conflict.unit;
  const sides = [
    { side: 'theirs', other: conflict.mine, title: __('Keep what is saved', 'woonoow') },
    { side: 'mine', other: conflict.theirs, title: __('Use my version', 'woonoow') },
  ] as const;

  return (
    <fieldset className="min-w-0">
      <legend className="mb-1.5 font-semibold">{label}</legend>
      {locked && <p className="mb-2 text-muted-foreground">{locked}</p>}
      <div className="grid gap-2 sm:grid-cols-2">
        {sides.map(({ side, other, title }) => (
          <label
            key={side}
            className="flex min-w-0 cursor-pointer gap-2 rounded-lg border border-input p-3 has-checked:border-primary has-checked:bg-primary-soft has-disabled:cursor-default has-disabled:bg-muted has-disabled:text-muted-foreground"
          >
            <input
              type="radio"
              name={name}
              checked={chosen === side}
              disabled={side === 'mine' && Boolean(locked)}
              onChange={() => onChoose(side)}
              className="mt-0.5 size-4 shrink-0 appearance-none rounded-full border border-control bg-card checked:border-[5px] checked:border-primary checked:bg-white disabled:opacity-50"
            />
            <span className="grid min-w-0 content-start justify-items-start gap-0.5 wrap-anywhere">
              <span className="mb-0.5 font-medium">{title}</span>
              {conflict[side].length === 0 && <span className="text-muted-foreground">{__('Empty', 'woonoow')}</span>}
              {conflict[side].map((line, index) => (
                <bdi
                  key={index}
                  className={cn(
                    !other.includes(line) && '-mx-1 rounded-sm bg-warning-soft px-1 font-medium text-warning',
                  )}
                >
                  {line}
                </bdi>
              ))}
            </span>
          </label>
        ))}
      </div>
      <FieldError className="mt-1">{error}</FieldError>
    </fieldset>
  );
}

interface ConflictDialogProps<Values> {
  title: string;
  conflicts: Conflict<Values>[];
  /** Gets the units for which the user chose their own version. */
  onResolve: (mine: MergeUnit<Values>[]) => void;
  onClose: () => void;
}

/** Shows both versions of whatever two people changed. Nothing is chosen for the user while there is a choice. */
export function ConflictDialog<Values>({ title, conflicts, onResolve, onClose }: ConflictDialogProps<Values>) {
  const [choices, setChoices] = useState(() =>
    conflicts.map(({ unit }): Side | undefined => (unit.locked ? 'theirs' : undefined)),
  );
  const [tried, setTried] = useState(false);

  function submit() {
    if (choices.includes(undefined)) setTried(true);
    else onResolve(conflicts.filter((_, index) => choices[index] === 'mine').map(({ unit }) => unit));
  }

  return (
    <Dialog
      title={title}
      description={__(
        'Nothing has been saved yet. Choose what to keep; your other changes are saved with it.',
        'woonoow',
      )}
      onClose={onClose}
      onSubmit={submit}
      footer={
        <>
          <Button onClick={onClose}>{__('Keep editing', 'woonoow')}</Button>
          <Button type="submit" variant="primary">
            {__('Save with these choices', 'woonoow')}
          </Button>
        </>
      }
    >
      <div className="grid gap-4">
        {conflicts.map((conflict, index) => (
          <Versions
            key={conflict.unit.label}
            conflict={conflict}
            chosen={choices[index]}
            error={tried && !choices[index] ? __('Choose one of the two.', 'woonoow') : undefined}
            onChoose={(side) => setChoices(choices.map((old, at) => (at === index ? side : old)))}
          />
        ))}
      </div>
    </Dialog>
  );
}
