import type { Context, Translations, TranslationValues } from '@mailwright/mailer';
import { themeOf } from '../use-theme.js';
import { ar } from './wording/ar.js';
import { de } from './wording/de.js';
import { en, type Wording } from './wording/en.js';
import { es } from './wording/es.js';
import { fr } from './wording/fr.js';

/** A message in the mail's language, with the mail's values filled in. */
export type Say = (key: string, more?: TranslationValues) => string;

/** A group's messages in each language, with those that all groups share. */
export function translationsOf(group?: Exclude<keyof Wording, 'shared'>): Translations {
  return Object.fromEntries(
    Object.entries({ en, de, fr, es, ar }).map(([locale, wording]) => [
      locale,
      { ...wording.shared, ...(group && wording[group]) },
    ]),
  );
}

/** ICU cannot ask whether a value is there, so `name` comes with `hasName`, and so on. */
export function wordsFor(context: Context, given: TranslationValues): Say {
  const values: Record<string, TranslationValues[string]> = {};
  for (const [name, value] of Object.entries({ product: themeOf(context).product, ...given })) {
    values[name] = value ?? '';
    values[`has${name[0]?.toUpperCase()}${name.slice(1)}`] = value !== undefined && value !== '';
  }
  return (key, more) => context.t(key, more ? { ...values, ...more } : values);
}

const [MINUTE, HOUR, DAY] = [60_000, 3_600_000, 86_400_000];
/** Each unit with its size and the time from which it is used: one day is clearer as "24 hours". */
const UNITS = [
  ['days', DAY, 2 * DAY],
  ['hours', HOUR, HOUR],
  ['minutes', MINUTE, MINUTE],
] as const;
const SECONDS = ['seconds', 1000] as const;

/** How long a link or code lasts, in the largest unit that fits. It is rounded down, so it never promises too much. */
export function sayExpiry(say: Say, key: string, ms: number | undefined): string | undefined {
  if (ms === undefined) return undefined;
  const [unit, size] =
    UNITS.find(([, size, from]) => ms >= 3 * size || (ms >= from && ms % size === 0)) ?? SECONDS;
  return say(key, { duration: say(`duration.${unit}`, { count: Math.floor(ms / size) }) });
}
