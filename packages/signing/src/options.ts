import type { Message } from '@mailwright/core';
import { configError, refuseUnknownOptions } from '@mailwright/core/toolkit';

export function invalidOption(option: string, problem: string): never {
  throw configError('invalid_option', `${option} ${problem}`);
}

export function checkOptions(owner: string, options: unknown, known: readonly string[]): void {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    invalidOption(owner, `takes an object with the options ${known.join(', ')}.`);
  }
  refuseUnknownOptions(owner, options, known);
}

/** The value if it is one of the choices, or the first choice if there is no value. */
export function oneOf<Choice extends string>(
  option: string,
  value: Choice | undefined,
  choices: readonly [Choice, ...Choice[]],
): Choice {
  if (value === undefined) return choices[0];
  return choices.includes(value) ? value : invalidOption(option, `must be "${choices.join('" or "')}".`);
}

/** A `when` option. Only `false` leaves a mail out: a forgotten `return` must not send it unprotected. */
export function readCondition(option: string, when: unknown): (message: Message) => boolean {
  if (when === undefined) return () => true;
  if (typeof when !== 'function') invalidOption(option, 'must be a function of the message.');
  return (message) => {
    const answer: unknown = when(message);
    return typeof answer === 'boolean'
      ? answer
      : invalidOption(option, 'must return true or false, and not a promise.');
  };
}
