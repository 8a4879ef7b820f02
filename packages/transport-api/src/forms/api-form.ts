import {
  type Address,
  type Header,
  MailError,
  type Message,
  type StandaloneTransport,
} from '@mailwright/core';
import { readContent, sendSealed } from '@mailwright/core/toolkit';
import type { Api, ApiRequest } from '../http/api.js';
import { createClient } from '../http/client.js';
import { type ApiFile, filesOf } from '../mapping/files.js';
import { type HeaderRules, headersOf } from '../mapping/headers.js';
import { type Recipients, recipientsOf } from '../mapping/recipients.js';
import { checkRecipientCount, checkSize } from '../mapping/size.js';
import { atMostOne, chosenBounceAddress, unsupported } from '../mapping/unsupported.js';
import type { HttpOptions } from '../setup/options.js';
import { closableTransport } from './closable.js';

/** A message, made ready for an API that takes fields. Its recipients are exactly the envelope's. */
export interface ApiMail extends Recipients {
  readonly message: Message;
  readonly from: Address;
  readonly headers: readonly Header[];
  readonly files: readonly ApiFile[];
  readonly alternatives: readonly { readonly contentType: string; readonly text: string }[];
}

/** How a provider's API takes a mail. What is not allowed here is refused before `request` is called. */
export interface ApiMapping {
  readonly headers: HeaderRules;
  /** The types of further bodies that it takes. */
  readonly alternatives?: RegExp;
  /** Whether `request` handles a mail with an empty To. If not, each hidden recipient gets a request. */
  readonly takesBccAlone?: boolean;
  readonly takesBounceAddress?: boolean;
  /** Equal for the addresses that the provider takes for one. */
  readonly addressKey?: (address: string) => string;
  request(mail: ApiMail): ApiRequest | Promise<ApiRequest>;
}

function sealError(scheme: string): MailError {
  const text = `${scheme} builds the MIME itself, so it cannot send a mail that must be signed or encrypted. Use a +https or +smtp DSN.`;
  return new MailError(text, { code: 'seal_unsupported', fault: 'transport', retryable: false });
}

function alternativesOf(message: Message, scheme: string, types?: RegExp): Promise<ApiMail['alternatives']> {
  const read = message.alternatives.map(async (part, index) => {
    const field = `alternatives[${index}]`;
    const { contentType, charset } = part;
    if (!types?.test(contentType)) throw unsupported(scheme, field, `a body of type ${contentType}`);
    const bytes = await readContent(part, field);
    try {
      return { contentType, text: new TextDecoder(charset, { fatal: true }).decode(bytes) };
    } catch {
      throw unsupported(scheme, field, 'a body that is not text');
    }
  });
  return Promise.all(read);
}

async function prepare(message: Message, scheme: string, mapping: ApiMapping): Promise<ApiMail> {
  if (message.raw) throw unsupported(scheme, 'raw', 'a ready-made message', 'Set its fields instead');
  if (!mapping.takesBounceAddress && chosenBounceAddress(message) !== undefined) {
    throw unsupported(scheme, 'envelope.from', 'a bounce address: the provider sets its own');
  }
  return {
    message,
    from: atMostOne(scheme, 'from', message.from) as Address,
    ...recipientsOf(message, mapping.addressKey),
    headers: headersOf(message, scheme, mapping.headers),
    alternatives: await alternativesOf(message, scheme, mapping.alternatives),
    files: await filesOf(message),
  };
}

/** Never more than the provider will count, so that nothing it would take is refused here. */
function leastSize({ message, files }: ApiMail, encoded = false): [field: string, bytes: number] {
  const fileBytes = files.reduce((total, { bytes }) => total + bytes.length, 0) * (encoded ? 4 / 3 : 1);
  const [text, html] = [message.text?.length ?? 0, message.html?.length ?? 0];
  return [fileBytes > text + html ? 'attachments' : html > text ? 'html' : 'text', fileBytes + text + html];
}

/** The `+api` form: the provider is given fields, and builds the MIME. */
export function apiTransport(api: Api, options: HttpOptions, mapping: ApiMapping): StandaloneTransport {
  const client = createClient(api, options);
  return closableTransport(client.name, async (message, { signal, seal } = {}) => {
    if (seal) throw sealError(api.scheme);
    const { messageId, envelope } = message;
    const mail = await prepare(message, api.scheme, mapping);
    checkSize(api, options, ...leastSize(mail, api.limits.encoded));
    if (mail.to.length > 0 || mapping.takesBccAlone) {
      checkRecipientCount(api.scheme, envelope.to.length, api.limits.recipients);
      return client.post(await mapping.request(mail), { messageId, recipients: envelope.to, signal });
    }
    // The API needs a To, and these recipients must not see each other. Core joins the copies' Receipts.
    const hidden = new Map(mail.bcc.map((mailbox) => [mailbox.address, mailbox]));
    const bytes = new Uint8Array();
    const copies = Array.from(hidden.keys(), (address) => ({
      bytes,
      envelope: { ...envelope, to: [address] },
    }));
    return sendSealed(
      { bytes, envelope },
      async () => copies,
      async ({ envelope: { to: recipients } }) => {
        const to = recipients.map((address) => hidden.get(address) as Address);
        return client.post(await mapping.request({ ...mail, to, bcc: [] }), {
          messageId,
          recipients,
          signal,
        });
      },
    );
  });
}
