import { type Encoded, writeLineEnd } from '../output.js';

/** The bytes that fill one line of 76 characters. */
export const LINE_BYTES = 57;

const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
const PADDING = 0x3d;
let pairTable: Uint16Array | undefined;

/** The two characters for each 12 bits. */
function makePairTable(): Uint16Array {
  const table = new Uint16Array(4096);
  for (let bits = 0; bits < table.length; bits++) {
    table[bits] = (ALPHABET.charCodeAt(bits >> 6) << 8) | ALPHABET.charCodeAt(bits & 63);
  }
  return table;
}

export const base64Size = (bytes: number): number =>
  Math.ceil(bytes / 3) * 4 + Math.ceil(bytes / LINE_BYTES) * 2;

/** Writes whole lines of base64. Unlike Buffer's encoder, it leaves no strings for the collector. */
export function writeBase64(input: Uint8Array, output: Uint8Array, offset: number): number {
  pairTable ??= makePairTable();
  const pairs = pairTable;
  const view = new DataView(output.buffer, output.byteOffset, output.length);
  const { length } = input;
  let at = offset;
  for (let index = 0; index < length; ) {
    const lineEnd = Math.min(index + LINE_BYTES, length);
    for (; index < lineEnd; index += 3, at += 4) {
      const second = index + 1 < length ? (input[index + 1] as number) : 0;
      const third = index + 2 < length ? (input[index + 2] as number) : 0;
      const bits = ((input[index] as number) << 16) | (second << 8) | third;
      view.setInt32(at, ((pairs[bits >> 12] as number) << 16) | (pairs[bits & 4095] as number));
    }
    if (index > length) output.fill(PADDING, at - (index - length), at);
    at = writeLineEnd(output, at);
  }
  return at;
}

export const base64 = (bytes: Uint8Array): Encoded => ({
  capacity: base64Size(bytes.length),
  write: (output, offset) => writeBase64(bytes, output, offset),
});
