import { configError } from '../errors.js';

function detectEncoding([first, second]: Uint8Array): string {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  // Without a byte-order mark, UTF-16 still shows by the zero half of its first character.
  if (first && second === 0) return 'utf-16le';
  return first === 0 && second ? 'utf-16be' : 'utf-8';
}

/**
 * Reads a text file as editors save it: UTF-8 or UTF-16, with or without a byte-order mark, and any
 * line ends, which become `\n`. A legacy code page cannot be told from another, so it is refused.
 */
export function decodeTextFile(bytes: Uint8Array, file: string): string {
  const encoding = detectEncoding(bytes);
  const decode = (fatal: boolean): string =>
    new TextDecoder(encoding, { fatal }).decode(bytes).replace(/\r\n?/g, '\n');
  try {
    const text = decode(true);
    if (!text.includes('\0')) return text;
  } catch {
    // Reported below, with its line.
  }
  const line = (decode(false).split(/[\uFFFD\0]/, 1)[0] as string).split('\n').length;
  throw configError(
    'invalid_encoding',
    `${file}:${line}: this is not UTF-8 or UTF-16 text; it may be in a legacy code page such as Windows-1252. Save the file as UTF-8.`,
  );
}
