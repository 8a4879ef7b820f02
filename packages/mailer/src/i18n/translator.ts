import { MailError } from '@mailwright/core';
import { describeError, quote, suggest } from '@mailwright/core/toolkit';
import type { MailPlace } from '../mails/define.js';
import { flatten, type Messages } from './catalogs.js';
import type { Format } from './icu.js';
import { fallbacksOf } from './locale.js';
import type { OwnTranslate, Translate, Translations, TranslatorFactory } from './translations.js';

interface TranslatorOptions {
  readonly translations?: Translations;
  readonly translator?: TranslatorFactory;
  readonly timeZone?: string;
}

type Group = MailPlace['group'];

/** Finds a key's message: the nearest locale first, and within one the app's wording over a package's. */
export class Translator {
  readonly #options: TranslatorOptions;
  readonly #app: Messages;
  readonly #shipped: Messages = new Map();
  readonly #ofGroups = new WeakMap<Group, Messages>();
  #format?: Format;

  constructor(
    options: TranslatorOptions,
    readonly defaultLocale: string,
  ) {
    this.#options = options;
    this.#app = flatten(options.translations);
  }

  addShipped(translations: Translations): void {
    flatten(translations, this.#shipped);
  }

  #messagesOf(group: Group | undefined): Messages | undefined {
    if (!group?.translations) return undefined;
    if (!this.#ofGroups.has(group)) this.#ofGroups.set(group, flatten(group.translations));
    return this.#ofGroups.get(group);
  }

  /** The message, and the locale whose plural rules and formats fit it. */
  #find(key: string, locale: string, group: Group | undefined): [string, string] | undefined {
    // Packages ship English, so it comes last for an app whose default they lack.
    for (const wanted of [locale, this.defaultLocale, 'en']) {
      for (const candidate of fallbacksOf(wanted)) {
        const app = this.#app.get(candidate);
        const message =
          (group && app?.get(`${group.id}.${key}`)) ??
          this.#messagesOf(group)?.get(candidate)?.get(key) ??
          app?.get(key) ??
          this.#shipped.get(candidate)?.get(key);
        if (message !== undefined) return [message, wanted];
      }
    }
    return undefined;
  }

  #missing(key: string, locale: string, group: Group | undefined): MailError {
    const catalogs = [this.#app, this.#messagesOf(group)].flatMap((messages) => [
      ...(messages?.values() ?? []),
    ]);
    const near = suggest(key, [...new Set(catalogs.flatMap((catalog) => [...catalog.keys()]))]);
    const advice = near.startsWith('Did') ? near : `Add it to translations.${this.defaultLocale}.`;
    return new MailError(`There is no translation of ${quote(key)} for ${locale}. ${advice}`, {
      code: 'missing_translation',
      fault: 'message',
    });
  }

  /** The `t` of a mail. */
  async for(locale: string, group: Group | undefined): Promise<Translate> {
    // Loaded on first need, which a mail without templates never has.
    this.#format ??= (await import('./icu.js')).createFormat(this.#options.timeZone);
    const format = this.#format;
    const own: OwnTranslate | undefined = await this.#options.translator?.(locale);
    return (key, values, fallback) => {
      const found = this.#find(key, locale, group);
      if (!found && own && fallback === undefined) return own(key, values);
      const [message, language] = found ?? [fallback, locale];
      if (message === undefined) throw this.#missing(key, locale, group);
      try {
        return format(message, language, values);
      } catch (cause) {
        const text = `The ${language} translation of ${quote(key)} cannot be formatted: ${describeError(cause)}`;
        throw new MailError(text, { code: 'invalid_translation', fault: 'message', cause });
      }
    };
  }
}
