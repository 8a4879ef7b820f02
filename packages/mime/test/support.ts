import { createMessage } from '@mailwright/core';
import { toMime } from '@mailwright/mime';
import fc from 'fast-check';
import PostalMime from 'postal-mime';

const usual = { from: 'shop@example.com', to: 'buyer@example.org', subject: 'Test', text: 'Hello' };

/** The usual mail with other fields: its bytes, those as text, and postal-mime's reading. */
export async function write(fields) {
  const bytes = Buffer.from(await toMime(await createMessage({ ...usual, ...fields })));
  return { bytes, wire: bytes.toString(), parsed: await PostalMime.parse(bytes) };
}

/** The values of a top-level header, unfolded but not decoded. */
export function headerValues(wire, name) {
  const lines = wire
    .split('\r\n\r\n')[0]
    .replace(/\r\n(?=[ \t])/g, '')
    .split('\r\n');
  return lines.filter((line) => line.startsWith(`${name}: `)).map((line) => line.slice(name.length + 2));
}

export const longestLine = (wire) =>
  wire.split('\r\n').reduce((most, line) => Math.max(most, line.length), 0);

export const withLf = (text) => text.replace(/\r\n?/g, '\n');

const textOf = (pieces, constraints) =>
  fc.string({
    unit: fc.oneof(fc.constantFrom(...pieces), fc.string({ unit: 'grapheme', minLength: 1, maxLength: 1 })),
    size: 'max',
    ...constraints,
  });

const SYNTAX = [...' "\\,;:<>()@._%\'*=?', '  ', '=?', '?=', '=?UTF-8?Q?a?=', 'word ', 'x'.repeat(80)];

export const lines = fc.oneof(
  textOf(SYNTAX, { minLength: 1, maxLength: 40 }),
  fc.string({ unit: fc.constantFrom(...SYNTAX), minLength: 1 }),
  fc.string({ minLength: 1, maxLength: 200, size: 'max' }),
);

const LAYOUT = [
  '\n',
  '\r',
  '\r\n',
  ' ',
  '\t',
  '.',
  '=',
  '--',
  '=0A',
  '\0',
  'From ',
  'a'.repeat(74),
  'b'.repeat(1100),
];

export const bodies = fc.oneof(
  textOf(LAYOUT, { minLength: 1, maxLength: 60 }),
  fc.string({ unit: fc.constantFrom(...LAYOUT), minLength: 1 }),
  fc.string({ unit: 'grapheme', minLength: 1, maxLength: 200, size: 'max' }),
);

// postal-mime decodes a file name twice, so it cannot read back one that holds a whole encoded word.
const filenames = lines.filter((name) => !/=\?.+\?[bq]\?.*\?=/i.test(name));

export const mails = fc.record({
  from: fc.record({ name: lines, address: fc.constant('shop@example.com') }),
  to: fc.array(fc.record({ name: lines, address: fc.constant('buyer@example.org') }), {
    minLength: 1,
    maxLength: 3,
  }),
  subject: lines,
  text: bodies,
  html: bodies,
  attachments: fc.array(
    fc.record({ filename: filenames, content: fc.uint8Array({ maxLength: 200, size: 'max' }) }),
    { maxLength: 2 },
  ),
});
