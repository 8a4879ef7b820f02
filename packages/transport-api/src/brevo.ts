import type { Header, Message, Plugin, StandaloneTransport } from '@mailwright/core';
import { toBase64 } from '@mailwright/core/toolkit';
import { type ApiMail, apiTransport } from './forms/api-form.js';
import { relabelled } from './forms/labels.js';
import { relayTransport } from './forms/smtp-form.js';
import { type Api, type Outcome, takenAs } from './http/api.js';
import { kindOf } from './http/failures.js';
import { type Reply, textAt } from './http/reply.js';
import { type ApiFile, checkExtension } from './mapping/files.js';
import { headerObject, providerHeaders } from './mapping/headers.js';
import { idempotencyKey } from './mapping/idempotency-key.js';
import { mailOptions } from './mapping/mail-options.js';
import { metadataHeader } from './mapping/metadata.js';
import { listOf, mailbox } from './mapping/recipients.js';
import { atMostOne, requiredSubject, unsupported } from './mapping/unsupported.js';
import { credentialsOf, readHttpDsn } from './setup/dsn.js';
import { checkHttpOptions, type HttpOptions, type ProviderPluginOptions } from './setup/options.js';
import { pluginOptions, providerPlugin } from './setup/plugin.js';

/** What {@link brevoTransport} takes. */
export interface BrevoOptions extends HttpOptions {
  readonly apiKey: string;
  /** Brevo checks each mail and delivers none. */
  readonly sandbox?: boolean;
}

/** A mail's `providerOptions.brevo`. They need `brevo+api`. */
export interface BrevoMailOptions {
  /** When to deliver, as `date.toISOString()` writes it. */
  readonly scheduledAt?: string;
  /** A UUID by which scheduled mails can be cancelled together. */
  readonly batchId?: string;
}

declare module '@mailwright/core' {
  interface ProviderOptions {
    readonly brevo?: BrevoMailOptions;
  }
}

const SCHEME = 'brevo+api';
const METADATA_HEADER = 'X-Mailin-custom';

const extras = mailOptions<BrevoMailOptions>('brevo', {
  scheduledAt: { kind: 'string', api: 'scheduledAt' },
  batchId: { kind: 'string', api: 'batchId' },
});

const KINDS = {
  unauthorized: 'auth_failed',
  not_enough_credits: 'server_refused',
  account_under_validation: 'server_refused',
  permission_denied: 'server_refused',
} as const;

/** Brevo takes no mail without HTML, so a text is also sent as HTML that looks the same. */
function textAsHtml(text = ''): string {
  const escaped = text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
  return `<html><body><div style="white-space:pre-wrap">${escaped.replace(/\r\n?|\n/g, '<br>')}</div></body></html>`;
}

function toAttachment(file: ApiFile): object {
  if (file.cid) throw unsupported(SCHEME, file.field, 'an inline image', 'Link to it');
  checkExtension(SCHEME, file);
  return { name: file.filename, content: toBase64(file.bytes) };
}

async function toBody(
  { message, from, to, cc, bcc, headers, files }: ApiMail,
  sandbox = false,
): Promise<object> {
  const replyTo = atMostOne(SCHEME, 'replyTo', message.replyTo);
  const recipients = [...to, ...cc, ...bcc].map(({ address }) => address);
  // A key spent in the sandbox would make the real mail a repeat.
  const control = sandbox
    ? { name: 'X-Sib-Sandbox', value: 'drop' }
    : { name: 'idempotencyKey', value: await idempotencyKey(message.messageId, recipients) };
  return {
    sender: mailbox(from),
    to: to.map(mailbox),
    cc: listOf(cc, mailbox),
    bcc: listOf(bcc, mailbox),
    replyTo: replyTo && mailbox(replyTo),
    subject: requiredSubject(SCHEME, message),
    textContent: message.text || undefined,
    htmlContent: message.html || textAsHtml(message.text),
    headers: headerObject([
      ...headers,
      ...providerHeaders(message, [metadataHeader(METADATA_HEADER, message), control]),
    ]),
    attachment: listOf(files, toAttachment),
    tags: listOf(message.tags, String),
    ...extras.fields(message),
  };
}

function smtpHeaders(message: Message): Header[] {
  return [
    ...message.tags.map((value) => ({ name: 'X-Mailin-Tag', value })),
    metadataHeader(METADATA_HEADER, message),
    ...extras.headers(message, 'brevo+smtp'),
  ];
}

function outcome(reply: Reply): Outcome | undefined {
  // Brevo knows the idempotency key: an earlier attempt at this mail was taken.
  if (textAt(reply.json, 'code') === 'duplicate_parameter') return {};
  return takenAs(reply, textAt(reply.json, 'messageId') ?? textAt(reply.json, 'messageIds', 0));
}

/** Sends through Brevo's HTTP API. */
export function brevoTransport(options: BrevoOptions): StandaloneTransport {
  checkHttpOptions('brevoTransport', options, { apiKey: 'key', sandbox: 'boolean' });
  const { apiKey, sandbox } = options;
  const api: Api = {
    scheme: SCHEME,
    origin: 'https://api.brevo.com',
    limits: { megabytes: 20, recipients: 2000 },
    authorize: () => ({ headers: { 'api-key': apiKey }, secrets: [apiKey] }),
    outcome,
    refusal: ({ json }) => ({ kind: kindOf(KINDS, textAt(json, 'code')), reason: textAt(json, 'message') }),
  };
  return apiTransport(api, options, {
    headers: { refused: /^(?:message-id|date|sender|in-reply-to|references)$/i, asciiOnly: true },
    request: async (mail) => ({ path: '/v3/smtp/email', body: await toBody(mail, sandbox) }),
  });
}

/** Brings `brevo+api://KEY@default` and `brevo+smtp://USER:PASSWORD@default` (also `brevo`). */
export function brevo(options: ProviderPluginOptions = {}): Plugin {
  const shared = pluginOptions('brevo', options);
  return providerPlugin('brevo', 'smtp', {
    api(dsn) {
      const [apiKey] = credentialsOf(dsn, 'KEY');
      const [{ sandbox }, http] = readHttpDsn(dsn, { sandbox: 'boolean' });
      return brevoTransport({ ...shared, ...http, apiKey, sandbox });
    },
    smtp: (dsn, context) =>
      relayTransport(dsn, context, {
        host: 'smtp-relay.brevo.com',
        port: 465,
        login: credentialsOf(dsn, 'USER:PASSWORD'),
        adapt: (message) => relabelled(message, smtpHeaders(message)),
      }),
  });
}
