import { expect, test } from 'vitest';
import { quotedPrintable } from '../src/encoding/quoted-printable.js';

/** Encodes between views that start inside their buffers, as pooled Buffers do. */
function encode(bytes) {
  const { capacity, write } = quotedPrintable(Uint8Array.of(0, ...bytes).subarray(1));
  const output = Buffer.alloc(capacity + 3).subarray(3);
  return output.toString('latin1', 0, write(output, 0));
}

function encoded(byte) {
  const character = String.fromCharCode(byte);
  if (/[\r\n]/.test(character)) return '\r\n';
  return /[\t -<>-~]/.test(character) ? character : `=${Buffer.of(byte).toString('hex').toUpperCase()}`;
}

// Bytes are tested four at a time, so a carry from one must not hide another. The neighbours are the range's edges.
test.each([' ', '<', '>', '~'])('every byte is encoded at every place in a run of "%s"', (neighbour) => {
  for (let byte = 0; byte < 256; byte++) {
    for (let place = 0; place < 8; place++) {
      const before = `${neighbour.repeat(place)}${/[\r\n]/.test(String.fromCharCode(byte)) ? 'a' : ''}`;
      const after = `${neighbour.repeat(8)}z`;
      expect(encode([...Buffer.from(before), byte, ...Buffer.from(after)])).toBe(
        before + encoded(byte) + after,
      );
    }
  }
});
