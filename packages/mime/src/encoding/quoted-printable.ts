import { CR, type Encoded, LF, writeLineEnd } from '../output.js';

const TAB = 9;
const SPACE = 32;
const EQUALS = 61;
const TILDE = 126;
/** Leaves room for the `=` of a soft break in a line of 76. */
const WIDTH = 75;
const HEX = '0123456789ABCDEF';

function writeSoftBreak(output: Uint8Array, offset: number): number {
  output[offset] = EQUALS;
  return writeLineEnd(output, offset + 1);
}

const endsLine = (input: Uint8Array, index: number): boolean =>
  index === input.length || input[index] === LF || input[index] === CR;

function writeQuotedPrintable(input: Uint8Array, output: Uint8Array, offset: number): number {
  let at = offset;
  let limit = at + WIDTH;
  for (let index = 0; index < input.length; index++) {
    const byte = input[index] as number;
    const isLiteral =
      byte > SPACE
        ? byte <= TILDE && byte !== EQUALS
        : // Relays may trim white space from the end of a line.
          (byte === SPACE || byte === TAB) && !endsLine(input, index + 1);
    if (isLiteral) {
      if (at === limit) {
        at = writeSoftBreak(output, at);
        limit = at + WIDTH;
      }
      output[at++] = byte;
    } else if (byte === LF || byte === CR) {
      if (byte === CR && input[index + 1] === LF) index++;
      at = writeLineEnd(output, at);
      limit = at + WIDTH;
    } else {
      if (at + 3 > limit) {
        at = writeSoftBreak(output, at);
        limit = at + WIDTH;
      }
      output[at++] = EQUALS;
      output[at++] = HEX.charCodeAt(byte >> 4);
      output[at++] = HEX.charCodeAt(byte & 15);
    }
  }
  return at;
}

/** Text as quoted-printable (RFC 2045), with every kind of line end as CRLF. */
export const quotedPrintable = (bytes: Uint8Array): Encoded => ({
  // At worst every byte is escaped, with a soft break after each 24 of them.
  capacity: (bytes.length + Math.ceil(bytes.length / 24)) * 3,
  write: (output, offset) => writeQuotedPrintable(bytes, output, offset),
});
