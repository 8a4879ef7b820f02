import { createHash, type Hash } from 'node:crypto';
import type { HeaderField } from '../entity.js';

/** How much a relay may change without breaking the signature (RFC 6376, section 3.4). */
export type Canonicalization = 'relaxed' | 'simple';

const TAB = 9;
const LF = 10;
const CR = 13;
const SPACE = 32;
const CHUNK_BYTES = 32 * 1024;

/** The header as it is hashed, without a line end. */
export function canonicalHeader({ name, text }: HeaderField, form: Canonicalization): string {
  if (form === 'simple') return text;
  // Not \s or trim(): the bytes of UTF-8 include what they take for a no-break space.
  const value = text.slice(text.indexOf(':') + 1).replace(/[ \t\r\n]+/g, ' ');
  return `${name}:${value.replace(/^ | $/g, '')}`;
}

/** The length of the body without the line ends, and for `relaxed` the white space, at its end. */
function contentLength(body: Uint8Array, form: Canonicalization): number {
  let end = body.length;
  for (;;) {
    const last = body[end - 1];
    if (last === LF && body[end - 2] === CR) end -= 2;
    else if (form === 'relaxed' && (last === SPACE || last === TAB)) end--;
    else return end;
  }
}

/** Hashes the content with each run of white space as one space, or as nothing at the end of a line. */
function hashRelaxed(content: Uint8Array, hash: Hash): void {
  const chunk = Buffer.allocUnsafe(Math.min(content.length, CHUNK_BYTES) + 1);
  let spacePending = false;
  for (let start = 0; start < content.length; start += CHUNK_BYTES) {
    const end = Math.min(start + CHUNK_BYTES, content.length);
    let filled = 0;
    for (let index = start; index < end; index++) {
      const byte = content[index] as number;
      if (byte === SPACE || byte === TAB) {
        spacePending = true;
        continue;
      }
      if (spacePending && byte !== CR) chunk[filled++] = SPACE;
      spacePending = false;
      chunk[filled++] = byte;
    }
    hash.update(chunk.subarray(0, filled));
  }
}

/** The value of `bh=`. */
export function bodyHash(body: Uint8Array, form: Canonicalization): string {
  const hash = createHash('sha256');
  const content = body.subarray(0, contentLength(body, form));
  if (form === 'simple') hash.update(content);
  else hashRelaxed(content, hash);
  if (form === 'simple' || content.length > 0) hash.update('\r\n');
  return hash.digest('base64');
}
