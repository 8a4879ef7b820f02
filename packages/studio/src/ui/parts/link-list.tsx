import { Search } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';

const STEPS: Record<string, number> = { ArrowDown: 1, j: 1, ArrowUp: -1, k: -1 };

/** Hears keys that are pressed outside a field or a dialog. */
export function useShortcuts(handle: (event: KeyboardEvent) => void): void {
  useEffect(() => {
    function listener(event: KeyboardEvent): void {
      const isTyping = (event.target as Element).closest('input, textarea, select, dialog');
      if (!isTyping && !event.ctrlKey && !event.metaKey && !event.altKey) handle(event);
    }
    addEventListener('keydown', listener);
    return () => removeEventListener('keydown', listener);
  });
}

/** Links of which one is current. The whole list is one stop for Tab; j, k and the arrows move in it. */
export function LinkList({ label, children }: { label: string; children: ReactNode }) {
  const list = useRef<HTMLElement>(null);
  const links = () => [...(list.current?.querySelectorAll('a') ?? [])];

  useEffect(() => {
    const all = links();
    const stop = all.find((link) => link.ariaCurrent === 'true') ?? all[0];
    for (const link of all) link.tabIndex = link === stop ? 0 : -1;
  });

  useShortcuts((event) => {
    const step = STEPS[event.key];
    const all = links();
    const focused = all.indexOf(event.target as HTMLAnchorElement);
    // Elsewhere, the arrows scroll.
    if (!step || (event.key.length > 1 && focused < 0 && event.target !== document.body)) return;
    event.preventDefault();
    const next = all[(focused < 0 ? all.findIndex((link) => link.ariaCurrent === 'true') : focused) + step];
    next?.focus();
    next?.click();
  });

  return (
    <nav ref={list} className="link-list" aria-label={label}>
      {children}
    </nav>
  );
}

export function SearchBox({
  label,
  value,
  onChange,
}: {
  label: string;
  value: string;
  onChange(text: string): void;
}) {
  const input = useRef<HTMLInputElement>(null);
  useShortcuts((event) => {
    if (event.key !== '/') return;
    event.preventDefault();
    input.current?.select();
    input.current?.focus();
  });
  return (
    <label className="search">
      <Search aria-hidden />
      <input
        ref={input}
        type="search"
        aria-label={label}
        placeholder={label}
        value={value}
        onChange={({ target }) => onChange(target.value)}
      />
      <kbd aria-hidden>/</kbd>
    </label>
  );
}
