import { CR, type Encoded, LF, writeLineEnd } from '../output.js';

/** The longest line that RFC 5322 allows, without its CRLF. */
export const MAX_LINE = 998;

function countBareLineEnds(bytes: Uint8Array): number {
  let count = 0;
  for (let at = bytes.indexOf(LF); at >= 0; at = bytes.indexOf(LF, at + 1)) if (bytes[at - 1] !== CR) count++;
  for (let at = bytes.indexOf(CR); at >= 0; at = bytes.indexOf(CR, at + 1)) if (bytes[at + 1] !== LF) count++;
  return count;
}

/** The bytes with every line end as CRLF: the same array, if they are so already. */
export function withCrlf(bytes: Uint8Array): Uint8Array {
  const missing = countBareLineEnds(bytes);
  if (missing === 0) return bytes;
  const output = new Uint8Array(bytes.length + missing);
  for (let index = 0, at = 0; index < bytes.length; index++) {
    const byte = bytes[index] as number;
    if (byte === CR && bytes[index + 1] === LF) index++;
    if (byte === CR || byte === LF) at = writeLineEnd(output, at);
    else output[at++] = byte;
  }
  return output;
}

/** Whether the bytes may travel unencoded, as `7bit`. */
export function isSevenBit(bytes: Uint8Array): boolean {
  for (let index = 0, column = 0; index < bytes.length; index++) {
    const byte = bytes[index] as number;
    column = byte === CR || byte === LF ? 0 : column + 1;
    if (byte === 0 || byte > 127 || column > MAX_LINE) return false;
  }
  return true;
}

export const verbatim = (bytes: Uint8Array): Encoded => ({
  capacity: bytes.length,
  write(output, offset) {
    output.set(bytes, offset);
    return offset + bytes.length;
  },
});
