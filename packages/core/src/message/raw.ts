import { fieldError } from '../errors.js';
import { readContent, sizeOf, tooLarge } from './content.js';
import type { MessageFields } from './fields.js';
import type { Content } from './message.js';

const WRITTEN_IN_RAW = [
  'subject',
  'text',
  'html',
  'attachments',
  'alternatives',
  'icalEvent',
  'replyTo',
  'priority',
  'inReplyTo',
  'references',
] as const;

/** Reads a ready-made message, and the Message-ID and the transport that it may name. */
export async function loadRaw(
  fields: MessageFields,
  limit: number,
): Promise<{ raw: Uint8Array; messageId?: string; transport?: string }> {
  for (const field of WRITTEN_IN_RAW) {
    const value = fields[field];
    if (Array.isArray(value) ? value.length === 0 : value === undefined) continue;
    throw fieldError(
      'invalid_field',
      field,
      'cannot be combined with "raw", which is sent as it is. Write it into the raw message.',
    );
  }
  const source = { path: fields.raw?.path, content: await fields.raw?.content } as Content;
  if ((await sizeOf(source, 'raw')) > limit) throw tooLarge('raw', limit);
  const bytes = await readContent(source, 'raw');
  // An editor's byte-order mark would become part of the first header's name.
  const raw = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? bytes.subarray(3) : bytes;
  const head = new TextDecoder().decode(raw.subarray(0, 256 * 1024)).split(/\r?\n\r?\n/, 1)[0] as string;
  if (!/^[!-9;-~]+:/.test(head)) {
    throw fieldError(
      'invalid_field',
      'raw',
      'does not start with a header. Pass a whole MIME message, not saved as UTF-16.',
    );
  }
  const messageId = /^message-id:\s{0,200}(<[!-;=?-~]{1,900}>)/im.exec(head)?.[1];
  if (messageId && fields.messageId && fields.messageId !== messageId) {
    throw fieldError('invalid_field', 'messageId', 'differs from the Message-ID inside "raw". Give it once.');
  }
  return { raw, messageId, transport: /^x-transport:(.*)/im.exec(head)?.[1]?.trim() || undefined };
}
