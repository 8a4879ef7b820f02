import { useState } from 'react';
import { language } from '../data/format.js';
import { Dialog } from './dialog.js';

const OTHER = '*';

interface Props {
  readonly label: string;
  /** What stands for no locale. */
  readonly none: string;
  readonly locales: readonly string[];
  readonly value: string;
  onChange(locale: string): void;
}

function canonical(tag: string): string {
  try {
    return new Intl.Locale(tag.trim().replaceAll('_', '-')).toString();
  } catch {
    throw new Error(`"${tag}" is not a language tag. Write one such as de or pt-BR.`);
  }
}

export function LocaleSelect({ label, none, locales, value, onChange }: Props) {
  const [typed, setTyped] = useState<string>();
  return (
    <>
      <select
        aria-label={label}
        value={value}
        onChange={({ target }) => (target.value === OTHER ? setTyped('') : onChange(target.value))}
      >
        <option value="">{none}</option>
        {[...new Set([...locales, value])].filter(Boolean).map((tag) => (
          <option key={tag} value={tag}>
            {language(tag)} ({tag})
          </option>
        ))}
        <option value={OTHER}>Another…</option>
      </select>
      {typed !== undefined && (
        <Dialog
          title="Another language"
          action="Choose"
          onConfirm={() => onChange(canonical(typed))}
          onClose={() => setTyped(undefined)}
        >
          <label className="field">
            Language tag
            <input
              required
              placeholder="pt-BR"
              value={typed}
              onChange={({ target }) => setTyped(target.value)}
            />
          </label>
        </Dialog>
      )}
    </>
  );
}
