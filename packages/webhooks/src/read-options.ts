import { configError } from '@mailwright/core/toolkit';

/** A secret, or the new and the old one during a change. Undefined, as an unset variable is, is an error. */
export type Secret = string | undefined | readonly string[];

export function readCount(name: string, value: unknown, fallback: number): number {
  if (value === undefined) return fallback;
  if (Number.isSafeInteger(value) && (value as number) >= 0) return value as number;
  throw configError('invalid_option', `"${name}" must be a whole number, 0 or more.`);
}

/** One or more strings, without the white space that pasting leaves. An error never shows them. */
export function readStrings(owner: string, name: string, value: unknown): [string, ...string[]] {
  const [first, ...more] = [value].flat().map((item) => (typeof item === 'string' ? item.trim() : ''));
  if (first && more.every(Boolean)) return [first, ...more];
  throw configError(
    'invalid_option',
    `${owner} needs "${name}", which is missing or empty. Is its variable set?`,
  );
}
