import { nodeModule } from '@mailwright/core/toolkit';

/** Content that is encoded straight into the output. */
export interface Encoded {
  /** The most bytes that `write` can need. */
  readonly capacity: number;
  /** Writes from `offset` on, and gives the offset after its last byte. */
  write(output: Uint8Array, offset: number): number | Promise<number>;
}

/** A stretch of a message: headers and boundaries as text, or content. */
export type Piece = string | Encoded;

export const CR = 13;
export const LF = 10;

const NodeBuffer = nodeModule('node:buffer')?.Buffer;
const encoder = new TextEncoder();

/** Text as UTF-8. Buffer is quicker than TextEncoder, where there is one. */
export const utf8 = (text: string): Uint8Array => NodeBuffer?.from(text) ?? encoder.encode(text);

export function writeLineEnd(output: Uint8Array, offset: number): number {
  output[offset] = CR;
  output[offset + 1] = LF;
  return offset + 2;
}

/** Writes the pieces into one buffer, and ends its last line. */
export async function assemble(pieces: readonly Piece[]): Promise<Uint8Array> {
  let capacity = 2;
  for (const piece of pieces) capacity += typeof piece === 'string' ? piece.length * 3 : piece.capacity;
  // Zeroed, because the unused end stays within reach through `.buffer`.
  const output: Uint8Array = NodeBuffer?.alloc(capacity) ?? new Uint8Array(capacity);
  let offset = 0;
  for (const piece of pieces) {
    if (typeof piece === 'string') {
      offset += encoder.encodeInto(piece, output.subarray(offset)).written;
    } else {
      const end = piece.write(output, offset);
      offset = typeof end === 'number' ? end : await end;
    }
  }
  return output.subarray(0, output[offset - 1] === LF ? offset : writeLineEnd(output, offset));
}
