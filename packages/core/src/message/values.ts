import { fieldError } from '../errors.js';
import { quote, suggest } from '../util/suggest.js';
import type { Priority } from './message.js';

export function invalid(field: string, problem: string): never {
  throw fieldError('invalid_field', field, problem);
}

export function readString(value: unknown, field: string): string {
  return typeof value === 'string'
    ? value
    : invalid(field, `must be a string, but is of type ${typeof value}.`);
}

/** Text for a header. A line break becomes a space, so that a visitor's words can never start a header. */
export function readLine(value: unknown, field: string): string {
  const text = readString(value, field);
  if (!/[\r\n]/.test(text)) return text;
  return text
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .filter(Boolean)
    .join(' ');
}

export function readMatching(value: unknown, field: string, pattern: RegExp, expected: string): string {
  const text = readString(value, field);
  // Nothing longer fits on a header line, and a pattern can run out of stack on megabytes.
  return text.length <= 998 && pattern.test(text)
    ? text
    : invalid(field, `${quote(text)} is not ${expected}.`);
}

export function readObject(
  value: unknown,
  field: string,
  known?: readonly string[],
): Record<string, unknown> {
  if (typeof value !== 'object' || value === null || Symbol.iterator in value) {
    return invalid(field, 'must be a plain object.');
  }
  if (value instanceof Promise) return invalid(field, 'is a promise. Await it first.');
  if (known) {
    const unknown = Object.entries(value).find(
      ([key, item]) => item !== undefined && !known.includes(key),
    )?.[0];
    if (unknown !== undefined) {
      throw fieldError('unknown_field', `${field}.${unknown}`, `no such field. ${suggest(unknown, known)}`);
    }
  }
  return value as Record<string, unknown>;
}

export function readList<Item>(
  value: unknown,
  field: string,
  read: (item: unknown, field: string) => Item,
): Item[] {
  if (!Array.isArray(value)) return invalid(field, 'must be a list.');
  return Array.from(value, (item, index) => read(item, `${field}[${index}]`));
}

export function readBody(value: unknown, field: string): string {
  if (typeof value === 'string') return value;
  if (!(value instanceof Uint8Array)) {
    return invalid(field, 'must be a string. A React element goes in "body"; await a promise first.');
  }
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(value);
  } catch {
    return invalid(field, 'the bytes are not UTF-8. Decode them and pass a string.');
  }
}

export function readId(value: unknown, field: string): string {
  const id = readString(value, field).replace(/^ *<(.*)> *$/, '$1');
  return readMatching(id, field, /^[!-;=?-~]{1,900}$/, 'an id: use ASCII with no spaces or angle brackets');
}

export const readMessageId = (value: unknown, field: string): string => `<${readId(value, field)}>`;

export function readReferences(value: unknown, field: string): string[] {
  return readList([value].flat(), field, readString)
    .flatMap((ids) => ids.split(/[\s,]+|(?<=>)(?=<)/).filter(Boolean))
    .map((id) => readMessageId(id, field));
}

export function readDate(value: unknown, field: string): Date {
  // Date would read 01/02/2030 as January, and "1" as a day in 2001.
  const form = /^\d{4}-\d\d-\d\d|\b(?:jan|feb|ma[ry]|apr|ju[nl]|aug|sep|oct|nov|dec)/i;
  const expected = 'a date such as 2030-01-31T09:00:00Z';
  const date = new Date(value instanceof Date ? value.getTime() : readMatching(value, field, form, expected));
  const year = date.getUTCFullYear();
  return year >= 1900 && year <= 9999
    ? date
    : invalid(field, 'is not a valid date from the years 1900 to 9999.');
}

const PRIORITIES: readonly unknown[] = ['highest', 'high', 'normal', 'low', 'lowest'];

export function readPriority(value: unknown, field: string): Priority {
  // nodemailer's three words stand for 1, 3 and 5.
  if (value === 'high') return 1;
  if (value === 'low') return 5;
  const priority = PRIORITIES.includes(value) ? PRIORITIES.indexOf(value) + 1 : value;
  if ([1, 2, 3, 4, 5].includes(priority as number)) return priority as Priority;
  return invalid(field, 'must be 1 (highest) to 5 (lowest), or "high", "normal" or "low".');
}

/** Takes `de_AT` too, and gives the canonical `de-AT`. */
export function readLocale(value: unknown, field: string): string {
  const tag = readString(value, field);
  if (/^[a-z]{2}(?:-[A-Z]{2})?$/.test(tag)) return tag;
  try {
    return Intl.getCanonicalLocales(tag.replaceAll('_', '-'))[0] as string;
  } catch {
    return invalid(field, `${quote(tag)} is not a language tag such as "en" or "de-AT".`);
  }
}

export function readMetadata(value: unknown, field: string): Record<string, string> {
  const entries = Object.entries(readObject(value, field)).filter(([, item]) => item !== undefined);
  return Object.fromEntries(
    entries.map(([key, item]) => {
      readMatching(key, field, /^[!-9;-~]{1,200}$/, 'a metadata key: use ASCII with no spaces or colons');
      if (['string', 'number', 'boolean'].includes(typeof item)) return [key, String(item)];
      return invalid(`${field}.${key}`, 'must be a string, a number or a boolean.');
    }),
  );
}
