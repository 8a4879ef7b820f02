import { inspect, isDeepStrictEqual, types } from 'node:util';
import { configError } from '@mailwright/core/toolkit';

/** A string, a regular expression, a test of your own, or a matcher such as `expect.stringContaining()`. */
export type Pattern =
  string | RegExp | ((text: string) => boolean) | { asymmetricMatch(value: unknown): boolean };

const isMatcher = (value: unknown): value is { asymmetricMatch(value: unknown): boolean } =>
  typeof (value as { asymmetricMatch?: unknown } | undefined)?.asymmetricMatch === 'function';

const isPlain = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' &&
  value !== null &&
  [Object.prototype, null].includes(Object.getPrototypeOf(value));

export const show = (value: unknown): string =>
  inspect(value, {
    depth: 4,
    breakLength: Number.POSITIVE_INFINITY,
    compact: true,
    maxStringLength: 400,
    maxArrayLength: 20,
  });

/** Whether a text fits. A string must be the `whole` of it, or a `part`. */
export function fits(text: string | undefined, pattern: Pattern, extent: 'whole' | 'part'): boolean {
  if (text === undefined) return false;
  if (typeof pattern === 'string') return extent === 'whole' ? text === pattern : text.includes(pattern);
  if (isMatcher(pattern)) return pattern.asymmetricMatch(text);
  if (typeof pattern === 'function') return pattern(text);
  // Unlike test(), search() keeps no position from one mail to the next.
  if (types.isRegExp(pattern)) return text.search(pattern) >= 0;
  throw configError(
    'invalid_option',
    `${show(pattern)} is not a pattern. Give a string, a RegExp or a function.`,
  );
}

/** Deep equality, except that an object may have more keys than are expected. */
export function holds(actual: unknown, expected: unknown): boolean {
  if (isMatcher(expected)) return expected.asymmetricMatch(actual);
  if (Array.isArray(expected)) {
    return (
      Array.isArray(actual) &&
      actual.length === expected.length &&
      expected.every((item, index) => holds(actual[index], item))
    );
  }
  if (!isPlain(expected)) return isDeepStrictEqual(actual, expected);
  if (typeof actual !== 'object' || actual === null) return false;
  return Object.entries(expected).every(([key, value]) => holds(Reflect.get(actual, key), value));
}
