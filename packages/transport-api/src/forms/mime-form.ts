import type { Copy, Header, Message, StandaloneTransport } from '@mailwright/core';
import { sendSealed } from '@mailwright/core/toolkit';
import { toMime } from '@mailwright/mime';
import type { Api, ApiRequest } from '../http/api.js';
import { createClient } from '../http/client.js';
import { checkRecipientCount, checkSize } from '../mapping/size.js';
import { chosenBounceAddress, unsupported } from '../mapping/unsupported.js';
import type { HttpOptions } from '../setup/options.js';
import { closableTransport } from './closable.js';
import { relabelled } from './labels.js';

/** How a provider's API takes ready-made MIME. */
export interface MimeMapping {
  readonly takesBounceAddress?: boolean;
  /** What the provider reads from the MIME rather than from the request. */
  headers?(message: Message): readonly Header[];
  request(copy: Copy, message: Message): ApiRequest;
}

/** The `+https` form: we build and seal the MIME, and the provider is given it with the envelope. */
export function mimeTransport(api: Api, options: HttpOptions, mapping: MimeMapping): StandaloneTransport {
  const client = createClient(api, options);
  return closableTransport(client.name, async (message, { signal, seal } = {}) => {
    const { messageId, envelope } = message;
    if (!mapping.takesBounceAddress && chosenBounceAddress(message) !== undefined) {
      throw unsupported(api.scheme, 'envelope.from', 'a bounce address: the provider sets its own');
    }
    checkRecipientCount(api.scheme, envelope.to.length, api.limits.recipients);
    const bytes = await toMime(relabelled(message, mapping.headers?.(message) ?? []));
    return sendSealed({ bytes, envelope }, seal, async (copy) => {
      checkSize(api, options, message.attachments.length > 0 ? 'attachments' : 'body', copy.bytes.length);
      return client.post(mapping.request(copy, message), { messageId, recipients: copy.envelope.to, signal });
    });
  });
}
