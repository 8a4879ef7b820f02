import type { Transport } from '@mailwright/core';
import { configError, LONGEST_TIMER_MS, refuseUnknownOptions } from '@mailwright/core/toolkit';

type Check = readonly [expected: string, holds: (value: unknown) => boolean];

export const between = (least: number, most: number, expected: string): Check => [
  expected,
  (value) => typeof value === 'number' && value >= least && value <= most,
];
export const BOOLEAN: Check = ['true or false', (value) => typeof value === 'boolean'];
export const COUNT: Check = [
  'a whole number above zero',
  (value) => Number.isInteger(value) && Number(value) > 0,
];
export const DURATION = between(0, LONGEST_TIMER_MS, 'a duration from zero to 24 days');

export function checkOptions<Options extends object>(
  owner: string,
  options: Options,
  checks: Record<keyof Options, Check>,
): void {
  refuseUnknownOptions(owner, options, Object.keys(checks));
  for (const [name, value] of Object.entries(options)) {
    const [expected, holds] = checks[name as keyof Options];
    if (value === undefined || holds(value)) continue;
    throw configError('invalid_option', `The option "${name}" of ${owner} must be ${expected}.`);
  }
}

export function checkTransport(owner: string, transport: Transport): void {
  if (typeof transport?.send === 'function') return;
  throw configError(
    'invalid_option',
    `${owner} takes transports, such as smtpTransport({ … }). Make one of a DSN with createTransport().`,
  );
}
