import { toBase64 } from '@mailwright/core/toolkit';
import { utf8 } from '../output.js';
import { WIDTH } from './fold.js';

const OVERHEAD = '=?UTF-8?B??='.length;

/** Whether text cannot stand in a header as it is. A literal `=?` would be read as an encoded word. */
export const needsEncoding = (text: string): boolean => /[^\t -~]|=\?/.test(text);

/**
 * Text as RFC 2047 words with spaces between them, none of which cuts a character in two.
 * `taken` is how much of a line is in use beside the first word.
 */
export function encodeWords(text: string, taken = 1): string {
  const bytes = utf8(text);
  const words: string[] = [];
  for (let start = 0; start < bytes.length; ) {
    const room = WIDTH - OVERHEAD - (start === 0 ? taken : 1);
    let end = Math.min(start + Math.max(2, Math.floor(room / 4)) * 3, bytes.length);
    while (((bytes[end] ?? 0) & 0xc0) === 0x80) end--;
    words.push(`=?UTF-8?B?${toBase64(bytes.subarray(start, end))}?=`);
    start = end;
  }
  return words.join(' ');
}

export const quoted = (text: string): string => `"${text.replace(/["\\]/g, '\\$&')}"`;

/** Every byte of the text as `%XX`. */
export const percentEncode = (text: string): string =>
  Array.from(utf8(text), (byte) => `%${byte.toString(16).padStart(2, '0').toUpperCase()}`).join('');
