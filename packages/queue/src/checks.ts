import { configError, LONGEST_TIMER_MS, refuseUnknownOptions } from '@mailwright/core/toolkit';

export type Rule = readonly [isValid: (value: unknown) => boolean, expected: string];

const isWhole = (value: unknown, least: number): boolean =>
  Number.isSafeInteger(value) && (value as number) >= least;

export const COUNT: Rule = [(value) => isWhole(value, 1), 'a whole number above zero'];
export const OFFSET: Rule = [(value) => isWhole(value, 0), 'a whole number, zero or more'];
export const DURATION: Rule = [
  (value) => typeof value === 'number' && value >= 0,
  'a number of milliseconds, zero or more',
];
export const TIMER: Rule = [
  (value) => isWhole(value, 1) && (value as number) <= LONGEST_TIMER_MS,
  `a whole number of milliseconds, from 1 to ${LONGEST_TIMER_MS}`,
];
export const FLAG: Rule = [(value) => typeof value === 'boolean', 'true or false'];
export const TEXT: Rule = [
  (value) => typeof value === 'string' && value !== '',
  'a string that is not empty',
];
export const OBJECT: Rule = [(value) => typeof value === 'object' && value !== null, 'an object'];
export const FUNCTION: Rule = [(value) => typeof value === 'function', 'a function'];

/** Refuses an unknown, missing or unfit option. It names the option, never the value. */
export function checkOptions<Options extends object>(
  owner: string,
  options: Options,
  rules: Record<keyof Options & string, Rule>,
  required: readonly (keyof Options)[] = [],
): void {
  refuseUnknownOptions(owner, options, Object.keys(rules));
  for (const name of Object.keys(rules) as (keyof Options & string)[]) {
    const [isValid, expected] = rules[name];
    if (options[name] === undefined ? required.includes(name) : !isValid(options[name]))
      throw configError('invalid_option', `${owner} needs "${name}" to be ${expected}.`);
  }
}
