/** ICU messages by key. A nested object adds to the key: `{ order: { subject } }` is `order.subject`. */
export interface Catalog {
  readonly [key: string]: string | Catalog;
}

/** Catalogs by locale. */
export type Translations = Readonly<Record<string, Catalog>>;

/** The values that a message can show, count or choose by. */
export type TranslationValues = Readonly<
  Record<string, string | number | bigint | boolean | Date | null | undefined>
>;

/** The message of a key in the mail's locale, as plain text. `fallback` is a message for when no catalog has the key. */
export type Translate = (key: string, values?: TranslationValues, fallback?: string) => string;

/** Plugs in the app's own i18n library: gives its translate function for a locale. */
export type TranslatorFactory = (locale: string) => OwnTranslate | Promise<OwnTranslate>;

export type OwnTranslate = (key: string, values?: TranslationValues) => string;
