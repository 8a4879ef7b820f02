import type { Content, Message } from '@mailwright/core';
import { nodeModule } from '@mailwright/core/toolkit';

/** Base64 makes four characters of three bytes, and adds a line end to every 76. */
const BASE64_GROWTH = (4 / 3) * (78 / 76);
const USUAL_HEADER_BYTES = 500;
const encoder = new TextEncoder();

async function sizeOf({ content, path }: Content): Promise<number> {
  if (content) return content.length;
  // A file that has gone is for the transport to report.
  const stats = await nodeModule('node:fs/promises')
    ?.stat(path)
    .catch(() => undefined);
  return stats?.size ?? 0;
}

/** About how many bytes a mail takes on the wire, found without encoding it. */
export async function estimateSize(message: Message): Promise<number> {
  if (message.raw) return message.raw.length;
  const { text = '', html = '', attachments, alternatives, icalEvent } = message;
  const parts = [...attachments, ...alternatives, ...(icalEvent ? [icalEvent, icalEvent] : [])];
  const partBytes = (await Promise.all(parts.map(sizeOf))).reduce((total, size) => total + size, 0);
  return USUAL_HEADER_BYTES + encoder.encode(text + html).length + Math.ceil(partBytes * BASE64_GROWTH);
}
