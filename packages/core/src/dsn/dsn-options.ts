import { configError } from '../errors.js';
import { LONGEST_TIMER_MS } from '../util/sleep.js';
import { refuseUnknownOptions } from '../util/suggest.js';
import type { Dsn } from './dsn.js';

interface OptionTypes {
  string: string;
  boolean: boolean;
  /** Zero or more. */
  number: number;
  /** Zero or more. */
  integer: number;
  /** Written in seconds, fractions allowed, and read as milliseconds. */
  duration: number;
}

/** The kind of a DSN option, or the list of words that it may be. */
export type DsnOptionKind = keyof OptionTypes | readonly string[];

type Value<Kind> = Kind extends keyof OptionTypes
  ? OptionTypes[Kind]
  : Kind extends readonly (infer Word)[]
    ? Word
    : never;

const EXPECTED = {
  boolean: 'true or false',
  number: 'a number',
  integer: 'a whole number',
  duration: 'a number of seconds',
};
const DECIMAL = /^(?:\d{1,15}(?:\.\d{0,15})?|\.\d{1,15})$/;

function convert(text: string, kind: DsnOptionKind): unknown {
  if (typeof kind !== 'string') return kind.includes(text) ? text : undefined;
  if (kind === 'string') return text;
  if (kind === 'boolean') {
    if (/^(?:1|true|on|yes)$/i.test(text)) return true;
    return /^(?:0|false|off|no)$/i.test(text) ? false : undefined;
  }
  if (!(kind === 'integer' ? /^\d{1,15}$/ : DECIMAL).test(text)) return undefined;
  return kind === 'duration' ? Math.min(Math.round(Number(text) * 1000), LONGEST_TIMER_MS) : Number(text);
}

/**
 * Reads a DSN's options by their kinds. An unknown option or a malformed value is an error that names
 * the option and never its value. An empty value counts as absent, as an unset variable leaves it.
 */
export function readDsnOptions<const Kinds extends Record<string, DsnOptionKind>>(
  dsn: Dsn,
  kinds: Kinds,
): { [Name in keyof Kinds]?: Value<Kinds[Name]> } {
  refuseUnknownOptions(`The ${dsn.scheme} DSN`, dsn.options, Object.keys(kinds));
  const options: Record<string, unknown> = {};
  for (const [name, text] of Object.entries(dsn.options)) {
    if (text === '') continue;
    const kind = kinds[name] as DsnOptionKind;
    options[name] = convert(text, kind);
    if (options[name] !== undefined) continue;
    const expected =
      typeof kind === 'string' ? EXPECTED[kind as keyof typeof EXPECTED] : `one of ${kind.join(', ')}`;
    throw configError('invalid_option', `The option "${name}" of the ${dsn.scheme} DSN must be ${expected}.`);
  }
  return options as { [Name in keyof Kinds]?: Value<Kinds[Name]> };
}
