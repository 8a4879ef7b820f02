import { nodeModule } from './platform.js';

// Node's Buffer is many times faster than btoa and atob, but edge runtimes lack it.
const NodeBuffer = nodeModule('node:buffer')?.Buffer;
const encoder = new TextEncoder();

/** Text as UTF-8. */
export function toUtf8(text: string): Uint8Array {
  return encoder.encode(text);
}

/** Bytes as base64 on one line. */
export function toBase64(bytes: Uint8Array): string {
  if (NodeBuffer) return NodeBuffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('base64');
  let binary = '';
  for (let start = 0; start < bytes.length; start += 8192) {
    binary += String.fromCharCode(...bytes.subarray(start, start + 8192));
  }
  return btoa(binary);
}

/** The bytes that base64 stands for. Throws a TypeError for anything else, which Buffer would skip. */
export function fromBase64(base64: string): Uint8Array {
  const digits = base64.replace(/[\s=]+/g, '');
  if (digits.length % 4 === 1 || /[^A-Za-z0-9+/=\s]|=\s*[^=\s]/.test(base64)) {
    throw new TypeError('The text is not base64.');
  }
  if (NodeBuffer) return NodeBuffer.from(digits, 'base64');
  return Uint8Array.from(atob(digits), (character) => character.charCodeAt(0));
}

export function concatBytes(chunks: readonly Uint8Array[]): Uint8Array {
  const joined = new Uint8Array(chunks.reduce((total, chunk) => total + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    joined.set(chunk, offset);
    offset += chunk.length;
  }
  return joined;
}
