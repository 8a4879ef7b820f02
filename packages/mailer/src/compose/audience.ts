import { addressKey } from '@mailwright/core/toolkit';
import { canonicalLocale } from '../i18n/locale.js';
import type { MailDraft } from './mail-draft.js';

/** The locale that the mail or its readers ask for. Undefined when they ask for none, or disagree. */
export function requestedLocale({ head }: MailDraft, defaultLocale: string): string | undefined {
  if (head.locale) return head.locale;
  // A copy for the archive must not change the language of the person who is written to.
  const readers = head.to?.length ? head.to : [...(head.cc ?? []), ...(head.bcc ?? [])];
  if (!readers.some(({ locale }) => locale)) return undefined;
  const locales = new Set(readers.map(({ locale }) => (locale ? canonicalLocale(locale) : defaultLocale)));
  return locales.size === 1 ? [...locales][0] : undefined;
}

/** Whom the mail is rendered for: nobody, if anyone else would get to read what is meant for one user. */
export function renderedUser({ head, user }: MailDraft): unknown {
  const recipients = [...(head.to ?? []), ...(head.cc ?? []), ...(head.bcc ?? [])];
  const addresses = [...recipients.map(({ address }) => address), ...(head.envelope?.to ?? [])];
  if (new Set(addresses.map(addressKey)).size > 1) return undefined;
  return user === undefined ? recipients[0]?.user : (user ?? undefined);
}
