import type { AddressInput } from '@mailwright/core';
import * as v from 'valibot';
import { isWebUrl } from '../settings/check.js';

// The messages never repeat a value: a link or a code is a secret.
export const text = v.string('must be a string');
export const optionalText = v.optional(text);
export const number = v.pipe(v.number('must be a number'), v.finite('must be a number'));
export const url = v.custom<string>(isWebUrl, 'must be a full web address, such as "https://example.com/…"');
export const expiresInMs = v.optional(v.pipe(number, v.minValue(1000, 'must be at least 1000 milliseconds')));
/** The mailer checks the address itself. */
export const address = v.custom<AddressInput>(Boolean, 'must be an address');

export const object = <Entries extends v.ObjectEntries>(entries: Entries) =>
  v.strictObject(entries, ({ expected, path }) => {
    if (!path) return 'must be an object';
    return expected === 'never' ? `is unknown. Use: ${Object.keys(entries).join(', ')}` : 'is missing';
  });

/** Whom a mail goes to, and what to call them. */
export const recipient = { to: address, name: optionalText };

export const SAMPLE_RECIPIENT = { to: 'ada@example.com', name: 'Ada' };

/** Takes the recipient from the parameters, where there is one. */
export const prepare = <Params extends { readonly to?: AddressInput }>({ to }: Params) => ({ to });
