import { __ } from '@sdk/i18n';
import { Search, X } from 'lucide-react';
import { useEffect, useEffectEvent, useRef, useState } from 'react';
import { Kbd } from '../Badge';
import { Button } from '../Button';
import { Input } from '../Input';
import { Spinner } from '../Spinner';

interface SearchBoxProps {
  label: string;
  value: string;
  onChange: (value: string) => void;
  busy: boolean;
}

const PAUSE_MS = 150;

/** Searches as the user types; `/` focuses it. */
export function SearchBox({ label, value, onChange, busy }: SearchBoxProps) {
  const input = useRef<HTMLInputElement>(null);
  const [text, setText] = useState(value);
  const [sent, setSent] = useState(value);
  const [seen, setSeen] = useState(value);

  // Back or a saved view replaces the text. The echo of our own search must not, since typing may have gone on.
  if (value !== seen) {
    setSeen(value);
    setSent(value);
    if (value !== sent) setText(value);
  }

  function send(next: string) {
    if (next.trim() === sent) return;
    setSent(next.trim());
    onChange(next.trim());
  }

  function clear() {
    setText('');
    send('');
    input.current?.focus();
  }

  const sendTyped = useEffectEvent(() => send(text));
  useEffect(() => {
    const timer = setTimeout(() => sendTyped(), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [text]);

  return (
    <Input
      ref={input}
      data-page-search
      type="search"
      autoComplete="off"
      maxLength={200}
      aria-label={label}
      placeholder={label}
      value={text}
      onChange={(event) => setText(event.target.value)}
      onBlur={() => send(text)}
      onKeyDown={(event) => {
        if (event.nativeEvent.isComposing || !['Enter', 'Escape'].includes(event.key)) return;
        event.preventDefault();
        // Leaving the box wakes the list's keys.
        if (event.key === 'Escape' && text) clear();
        else event.currentTarget.blur();
      }}
      start={busy && text ? <Spinner /> : <Search aria-hidden />}
      end={
        text ? (
          <Button
            variant="ghost"
            size="icon-sm"
            aria-label={__('Clear search', 'woonoow')}
            onClick={clear}
            className="-me-2.5 sm:-me-1.5"
          >
            <X aria-hidden />
          </Button>
        ) : (
          <Kbd aria-hidden className="max-sm:hidden">
            /
          </Kbd>
        )
      }
    />
  );
}
