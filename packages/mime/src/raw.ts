import type { Message } from '@mailwright/core';
import { verbatim, withCrlf } from './encoding/lines.js';
import { fold } from './headers/fold.js';
import { dateHeader, extraHeaders } from './headers/message-headers.js';
import { CR, LF, type Piece } from './output.js';

const decoder = new TextDecoder();

/** The offset after the header that starts at `start`, with its folded lines. */
function endOfHeader(bytes: Uint8Array, start: number): number {
  let end = start;
  do end = bytes.indexOf(LF, end) + 1 || bytes.length;
  while (bytes[end] === 32 || bytes[end] === 9);
  return end;
}

/** A ready-made message with CRLF line ends and no blind copies or X-Transport, after the headers that it lacks. */
export function rawPieces(message: Message, raw: Uint8Array): Piece[] {
  const hasByteOrderMark = raw[0] === 0xef && raw[1] === 0xbb && raw[2] === 0xbf;
  const bytes = withCrlf(raw.subarray(hasByteOrderMark ? 3 : 0));
  const names = new Set<string>();
  const kept: Piece[] = [];
  let keptFrom = 0;
  for (let start = 0; start < bytes.length && bytes[start] !== CR; ) {
    const end = endOfHeader(bytes, start);
    const [name = ''] = decoder.decode(bytes.subarray(start, end)).split(':', 1);
    const key = name.trim().toLowerCase();
    names.add(key);
    if (key === 'bcc' || key === 'resent-bcc' || key === 'x-transport') {
      kept.push(verbatim(bytes.subarray(keptFrom, start)));
      keptFrom = end;
    }
    start = end;
  }
  const headers = message.headers.filter(
    ({ name, generated }) => !(generated && names.has(name.toLowerCase())),
  );
  return [
    names.has('message-id') ? '' : fold('Message-ID', message.messageId),
    names.has('date') || message.generated.includes('date') ? '' : dateHeader(message.date),
    extraHeaders({ ...message, headers }),
    ...kept,
    verbatim(bytes.subarray(keptFrom)),
  ];
}
