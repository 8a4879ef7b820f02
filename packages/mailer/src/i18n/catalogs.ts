import { configError } from '@mailwright/core/toolkit';
import { canonicalLocale } from './locale.js';
import type { Catalog, Translations } from './translations.js';

/** Messages by locale, then by their whole key. */
export type Messages = Map<string, Map<string, string>>;

function addCatalog(messages: Map<string, string>, catalog: Catalog, prefix: string, locale: string): void {
  if (typeof catalog !== 'object' || catalog === null) {
    const where = `translations.${locale}.${prefix}`.slice(0, -1);
    throw configError(
      'invalid_option',
      `${where} must be ${prefix ? 'a message or ' : ''}an object of messages.`,
    );
  }
  for (const [key, value] of Object.entries(catalog)) {
    if (typeof value === 'string') messages.set(prefix + key, value);
    else addCatalog(messages, value, `${prefix}${key}.`, locale);
  }
}

export function flatten(translations: Translations = {}, into: Messages = new Map()): Messages {
  for (const [tag, catalog] of Object.entries(translations)) {
    const locale = canonicalLocale(tag);
    const messages = into.get(locale) ?? new Map<string, string>();
    addCatalog(messages, catalog, '', tag);
    into.set(locale, messages);
  }
  return into;
}
