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

/** 1 for each byte that may stand for itself. */
const LITERAL = Uint8Array.from({ length: 256 }, (_, byte) =>
  Number(byte === TAB || (byte >= SPACE && byte <= TILDE && byte !== EQUALS)),
);

/** Whether all four bytes are printable and not `=`. Each term sets the top bit of a byte that fails its test. */
function isLiteralWord(word: number): boolean {
  const belowSpace = word - 0x20202020;
  const aboveTilde = word | (word + 0x01010101);
  const equals = (word ^ 0x3d3d3d3d) - 0x01010101;
  return ((belowSpace | aboveTilde | equals) & 0x80808080) === 0;
}

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

function writeQuotedPrintable(input: Uint8Array, output: Uint8Array, offset: number): number {
  const literal = LITERAL;
  const source = viewOf(input);
  const target = viewOf(output);
  const { length } = input;
  let at = offset;
  let limit = at + WIDTH;
  for (let index = 0; index < length; ) {
    // Nearly all the time is spent copying runs of literal bytes, so those go four at a time.
    const runStart = index;
    const runLimit = Math.min(length, index + limit - at);
    for (; index + 4 <= runLimit; index += 4, at += 4) {
      const word = source.getInt32(index, true);
      if (!isLiteralWord(word)) break;
      target.setInt32(at, word, true);
    }
    for (; index < runLimit; index++) {
      const byte = input[index] as number;
      if (literal[byte] === 0) break;
      output[at++] = byte;
    }
    // Relays may trim white space from the end of a line: take it back, to be escaped.
    if (index > runStart && (input[index - 1] as number) <= SPACE && endsLine(input, index)) {
      index--;
      at--;
    } else if (index === length) break;

    const byte = input[index] as number;
    if (byte === LF || byte === CR) {
      index += byte === CR && input[index + 1] === LF ? 2 : 1;
      at = writeLineEnd(output, at);
      limit = at + WIDTH;
    } else if (at + 3 > limit) {
      at = writeSoftBreak(output, at);
      limit = at + WIDTH;
    } else {
      output[at++] = EQUALS;
      output[at++] = HEX.charCodeAt(byte >> 4);
      output[at++] = HEX.charCodeAt(byte & 15);
      index++;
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
