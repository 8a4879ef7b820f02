import { fromBase64 } from '../util/bytes.js';

const WORD = /=\?([\w-]{1,40})\?([bq])\?([^?\s]{0,1000})\?=(?:\s(?==\?))?/gi;

function fromQEncoding(text: string): Uint8Array {
  const binary = text
    .replaceAll('_', ' ')
    .replace(/=([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));
  return Uint8Array.from(binary, (character) => character.charCodeAt(0));
}

/** Decodes the RFC 2047 words in a name copied from a header. One that is malformed stays as text. */
export function decodeWords(text: string): string {
  return text.replace(WORD, (word, charset: string, encoding: string, data: string) => {
    try {
      const bytes = encoding.toLowerCase() === 'b' ? fromBase64(data) : fromQEncoding(data);
      return new TextDecoder(charset, { fatal: true }).decode(bytes);
    } catch {
      return word;
    }
  });
}
