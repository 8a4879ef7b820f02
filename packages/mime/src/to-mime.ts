import type { Message } from '@mailwright/core';
import { bodyOf } from './body/structure.js';
import { messageHeaders } from './headers/message-headers.js';
import { assemble } from './output.js';
import { rawPieces } from './raw.js';

/**
 * The bytes of a finished message, ready for a mail server. Lines end in CRLF, the last one too, and
 * Bcc is left out. Only `raw` and a non-ASCII local part of an address can bring in 8-bit bytes.
 */
export async function toMime(message: Message): Promise<Uint8Array> {
  if (message.raw) return assemble(rawPieces(message, message.raw));
  return assemble([messageHeaders(message), ...(await bodyOf(message))]);
}
