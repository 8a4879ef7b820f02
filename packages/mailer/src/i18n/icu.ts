import { type Formatters, IntlMessageFormat } from 'intl-messageformat';
import type { TranslationValues } from './translations.js';

/** Locales can come from visitors, so what is kept for them is bounded. */
const MOST_KEPT = 5000;

export type Format = (message: string, locale: string, values?: TranslationValues) => string;

/** Formats ICU messages. It keeps parsed messages and Intl's formatters, and never a value. */
export function createFormat(timeZone: string | undefined): Format {
  const kept = new Map<string, unknown>();
  function keep<Value>(key: string, make: () => Value): Value {
    if (!kept.has(key)) {
      if (kept.size >= MOST_KEPT) kept.clear();
      kept.set(key, make());
    }
    return kept.get(key) as Value;
  }
  const formatters: Formatters = {
    getNumberFormat: (locale, options) =>
      keep(
        `n${locale}${JSON.stringify(options)}`,
        () => new Intl.NumberFormat(locale, options as Intl.NumberFormatOptions),
      ),
    getDateTimeFormat: (locale, options) =>
      keep(
        `d${locale}${JSON.stringify(options)}`,
        () => new Intl.DateTimeFormat(locale, { timeZone, ...options }),
      ),
    getPluralRules: (locale, options) =>
      keep(`p${locale}${JSON.stringify(options)}`, () => new Intl.PluralRules(locale, options)),
  };
  return (message, locale, values) => {
    const parsed = keep(
      `m${locale} ${message}`,
      () => new IntlMessageFormat(message, locale, undefined, { formatters, ignoreTag: true }),
    );
    return [parsed.format(values as Record<string, string>)].flat().join('');
  };
}
