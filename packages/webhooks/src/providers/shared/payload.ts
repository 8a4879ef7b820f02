// A payload has whatever shape its sender gave it, so each value is read through one of these.
import { webhookError } from '../../errors.js';
import type { Happening } from '../../events/event.js';
import { addressIn } from '../../suppressions/address.js';

export type Fields = Readonly<Record<string, unknown>>;

const DEEPEST = 64;
const MOST_UNVERIFIED_VALUES = 20_000;

export const decode = (bytes: Uint8Array): string => new TextDecoder().decode(bytes);

/** Deep JSON parses, but overflows the stack of whoever writes it out again. */
function isTooComplex(json: string, mostValues: number): boolean {
  let depth = 0;
  let values = 1;
  let inString = false;
  for (let index = 0; index < json.length && depth <= DEEPEST && values <= mostValues; index++) {
    const character = json[index];
    if (character === '"') inString = !inString;
    else if (inString) index += character === '\\' ? 1 : 0;
    else if (character === '[' || character === '{') depth++;
    else if (character === ']' || character === '}') depth--;
    if (!inString && (character === ',' || character === '[' || character === '{')) values++;
  }
  return depth > DEEPEST || values > mostValues;
}

/** The object or list that a text holds, or undefined. */
export function jsonIn(json: unknown, mostValues = Number.POSITIVE_INFINITY): object | undefined {
  if (typeof json !== 'string' || isTooComplex(json, mostValues)) return undefined;
  try {
    const value: unknown = JSON.parse(json);
    return typeof value === 'object' && value !== null ? value : undefined;
  } catch {
    return undefined;
  }
}

export function parseJson(json: string): object {
  const value = jsonIn(json);
  if (value) return value;
  throw webhookError(
    'webhook_invalid',
    `The body is not a JSON object or list of at most ${DEEPEST} levels.`,
  );
}

/** For a body that holds its own signature. Parsing a stranger's millions of values would take seconds. */
export function parseUnverified(json: string): Fields {
  const value = jsonIn(json, MOST_UNVERIFIED_VALUES);
  if (value) return fields(value);
  throw webhookError(
    'webhook_invalid',
    `The body is not a JSON object of at most ${DEEPEST} levels and ${MOST_UNVERIFIED_VALUES} values.`,
  );
}

export const fields = (value: unknown): Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value) ? (value as Fields) : {};

/** A list, or a single value as a list of one. */
export function items(value: unknown): readonly unknown[] {
  if (Array.isArray(value)) return value;
  return value === undefined || value === null ? [] : [value];
}

/** The first of the values that is a number, or a string with something in it. */
export function text(...values: unknown[]): string | undefined {
  const found = values.find(
    (value) => typeof value === 'number' || (typeof value === 'string' && value !== ''),
  );
  return found === undefined ? undefined : String(found);
}

export const texts = (value: unknown): string[] => items(value).flatMap((item) => text(item) ?? []);

/** The bare address, or the text as it is where a provider reports an invalid one. */
export const recipientIn = (value: unknown): string | undefined => addressIn(text(value)) ?? text(value);

/** A time in ISO form, or since 1970. Brevo sends seconds and milliseconds in one field, so the size decides. */
export function timeIn(...values: unknown[]): Date | undefined {
  const value = text(...values)?.slice(0, 64) ?? '';
  const number = value === '' ? Number.NaN : Number(value);
  const time = Number.isNaN(number) ? new Date(value) : new Date(number < 1e11 ? number * 1000 : number);
  return Number.isNaN(time.getTime()) ? undefined : time;
}

type Word = Exclude<Happening['type'], 'bounced'> | 'hard-bounce' | 'soft-bounce';

/** Translates a provider's words for what happened. */
export function vocabulary(words: Readonly<Record<string, Word>>) {
  return (name: string | undefined, url?: unknown): Happening | undefined => {
    const word = name !== undefined && Object.hasOwn(words, name) ? words[name] : undefined;
    if (word === 'hard-bounce' || word === 'soft-bounce')
      return { type: 'bounced', hard: word === 'hard-bounce' };
    return word === 'clicked' ? { type: word, url: text(url) } : word && { type: word };
  };
}
