import type { PolicyOffers } from '@mailwright/policy';
import { useEffect, useRef } from 'react';
import { attempt, toast } from '../parts/toasts.js';

/** The tokens and variables on offer. One that is pressed goes into the field that was used last. */
export function Offers({ offers }: { offers: PolicyOffers }) {
  const lastField = useRef<HTMLInputElement>(null);
  useEffect(() => {
    function remember({ target }: FocusEvent): void {
      if ((target as Element).matches?.('[data-takes-tokens]'))
        lastField.current = target as HTMLInputElement;
    }
    addEventListener('focusin', remember);
    return () => removeEventListener('focusin', remember);
  }, []);

  async function insert(text: string): Promise<void> {
    if (lastField.current?.isConnected) {
      lastField.current.focus();
      // The only way to insert text that the field's own undo can take back.
      document.execCommand('insertText', false, text);
    } else {
      await navigator.clipboard.writeText(text);
      toast(`Copied ${text}`);
    }
  }

  const all = [...offers.variables, ...offers.tokens];
  return (
    <details className="offers">
      <summary>Tokens and variables ({all.length})</summary>
      <ul>
        {all.map(({ text, label }) => (
          <li key={text}>
            <button type="button" onClick={() => attempt(() => insert(text))}>
              <code>{text}</code> <span>{label}</span>
            </button>
          </li>
        ))}
      </ul>
    </details>
  );
}
