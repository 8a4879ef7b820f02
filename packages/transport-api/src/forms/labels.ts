import type { Header, Message } from '@mailwright/core';
import { withHeaders } from '@mailwright/core/toolkit';
import { providerHeaders } from '../mapping/headers.js';

/** The message for a provider that is told of tags and metadata in its own way, so `X-Tag` is not written. */
export function relabelled(message: Message, headers: readonly Header[]): Message {
  return withHeaders({ ...message, tags: [], metadata: {} }, providerHeaders(message, headers));
}
