import { fieldError } from '@mailwright/core/toolkit';

const brand = Symbol.for('mailwright.Markup');

/** HTML that is safe as it stands. `String(part)` gives it. */
export interface Markup {
  toString(): string;
  toJSON(): string;
}

/** Markup that is worked out each time it is read, and so in the language of the mail that reads it. */
export function lazyMarkup(render: () => string): Markup {
  const lazy = { [brand]: true, toString: render, toJSON: render };
  return Object.freeze(lazy);
}

/** Marks HTML as safe, so that it is not escaped. Never pass it what a visitor typed. */
export function markup(html: string): Markup {
  const text = textOf(html, 'markup');
  return lazyMarkup(() => text);
}

/** Whether a part of a body is safe HTML, and not a plain string. */
export function isMarkup(value: unknown): value is Markup {
  return typeof value === 'object' && value !== null && brand in value;
}

/** What PHP would make of a value in a string, except that nothing becomes "[object Object]". */
export function textOf(value: unknown, field: string): string {
  if (value === undefined || value === null || value === false) return '';
  const isPrintable =
    typeof value === 'object'
      ? typeof value.toString === 'function' && value.toString !== Object.prototype.toString
      : typeof value !== 'function' && typeof value !== 'symbol';
  if (isPrintable) return String(value);
  const advice = value instanceof Promise ? 'Await it first.' : 'Render it first.';
  throw fieldError('invalid_field', field, `must be a string or markup(). ${advice}`);
}
