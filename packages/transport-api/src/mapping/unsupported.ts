import type { MailError, Message } from '@mailwright/core';
import { addressKey, fieldError } from '@mailwright/core/toolkit';

/** The error for a field that one form of a provider has no way to carry. */
export function unsupported(scheme: string, field: string, what: string, advice = 'Remove it'): MailError {
  return fieldError(
    'unsupported_field',
    field,
    `${scheme} cannot carry ${what}. ${advice}, or use another transport.`,
  );
}

/** The only item of a list for which the provider has room for one. */
export function atMostOne<Item>(scheme: string, field: string, items: readonly Item[]): Item | undefined {
  if (items.length > 1) throw unsupported(scheme, field, 'more than one', 'Keep one');
  return items[0];
}

/** The subject, for a provider that takes no mail without one. */
export function requiredSubject(scheme: string, { subject }: Message): string {
  if (!subject) throw unsupported(scheme, 'subject', 'a mail without one', 'Set it');
  return subject;
}

/** The envelope's sender where it is not simply the author, which means that the user chose it. */
export function chosenBounceAddress({ envelope, sender, from }: Message): string | undefined {
  const author = (sender ?? from[0])?.address;
  return author === undefined || addressKey(author) === addressKey(envelope.from) ? undefined : envelope.from;
}
