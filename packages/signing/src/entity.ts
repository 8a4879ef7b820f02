import { MailError, type Message, parseAddresses } from '@mailwright/core';

/** One header as it stands in the bytes. */
export interface HeaderField {
  /** In lower case. */
  readonly name: string;
  /** The name, the value and any folds, without the last line end; a character for each byte. */
  readonly text: string;
}

export const asBuffer = (bytes: Uint8Array): Buffer =>
  Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

export const latin1 = (text: string): Buffer => Buffer.from(text, 'latin1');

function parseHeaders(head: string): HeaderField[] {
  return head
    .split(/\r?\n(?![ \t])/)
    .filter(Boolean)
    .map((text) => ({
      name: text
        .slice(0, Math.max(0, text.indexOf(':')))
        .trimEnd()
        .toLowerCase(),
      text,
    }));
}

/** Splits MIME bytes, whose lines end in CRLF, at the first empty line. */
export function splitEntity(bytes: Uint8Array): { headers: HeaderField[]; body: Buffer } {
  const buffer = asBuffer(bytes);
  const found = buffer.indexOf('\r\n\r\n');
  const end = found < 0 ? buffer.length : found;
  return { headers: parseHeaders(buffer.toString('latin1', 0, end)), body: buffer.subarray(end + 4) };
}

export const joinHeaders = (headers: readonly HeaderField[]): string =>
  headers.map(({ text }) => `${text}\r\n`).join('');

function rawAuthor(raw: Uint8Array): string | undefined {
  const [head = ''] = new TextDecoder()
    .decode(raw.subarray(0, 256 * 1024))
    .replace(/\r\n?/g, '\n')
    .split('\n\n', 1);
  const from = parseHeaders(head).find(({ name }) => name === 'from')?.text;
  try {
    return from && parseAddresses(from.slice(from.indexOf(':') + 1).replaceAll('\n', ''))[0]?.address;
  } catch (error) {
    // A From line that is not an address leaves the choice to the message's own fields.
    if (error instanceof MailError) return undefined;
    throw error;
  }
}

/** The address that readers see in From, which decides whose key signs. */
export function authorOf({ raw, from, envelope }: Message): string {
  return (raw && rawAuthor(raw)) || (from[0]?.address ?? envelope.from);
}
