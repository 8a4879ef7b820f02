import {
  formatAddress,
  type Message,
  type Plugin,
  type StandaloneTransport,
  type TransportSendOptions,
} from '@mailwright/core';
import { toBase64, withHeaders } from '@mailwright/core/toolkit';
import { type ApiMail, apiTransport } from './forms/api-form.js';
import { relayTransport } from './forms/smtp-form.js';
import { type Api, type ApiRequest, bearerAuth, takenAs } from './http/api.js';
import { kindOf } from './http/failures.js';
import { textAt } from './http/reply.js';
import { checkExtension } from './mapping/files.js';
import { headerObject, providerHeaders } from './mapping/headers.js';
import { idempotencyKey } from './mapping/idempotency-key.js';
import { mailOptions } from './mapping/mail-options.js';
import { tokenPairsOf } from './mapping/metadata.js';
import { listOf } from './mapping/recipients.js';
import { checkRecipientCount } from './mapping/size.js';
import { requiredSubject } from './mapping/unsupported.js';
import { credentialsOf, readHttpDsn } from './setup/dsn.js';
import { checkHttpOptions, type HttpOptions, type ProviderPluginOptions } from './setup/options.js';
import { pluginOptions, providerPlugin } from './setup/plugin.js';

/** What {@link resendTransport} takes. */
export interface ResendOptions extends HttpOptions {
  readonly apiKey: string;
}

/** A mail's `providerOptions.resend`. They need `resend+api`. */
export interface ResendMailOptions {
  /** When to deliver, as `date.toISOString()` writes it. */
  readonly scheduledAt?: string;
  /** Only contacts who are subscribed to this topic get the mail. */
  readonly topicId?: string;
}

declare module '@mailwright/core' {
  interface ProviderOptions {
    readonly resend?: ResendMailOptions;
  }
}

const SCHEME = 'resend+api';

const extras = mailOptions<ResendMailOptions>('resend', {
  scheduledAt: { kind: 'string', api: 'scheduled_at' },
  topicId: { kind: 'string', api: 'topic_id' },
});

const KINDS = {
  invalid_api_key: 'auth_failed',
  daily_quota_exceeded: 'server_refused',
  monthly_quota_exceeded: 'server_refused',
  // An earlier attempt at this very mail is still under way.
  concurrent_idempotent_requests: 'invalid_response',
  // Another mail went to these recipients under this Message-ID.
  invalid_idempotent_request: 'message_refused',
  security_error: 'message_refused',
} as const;

async function toRequest({ message, from, to, cc, bcc, headers, files }: ApiMail): Promise<ApiRequest> {
  checkRecipientCount(SCHEME, to.length, 50);
  for (const file of files) checkExtension(SCHEME, file);
  const body = {
    from: formatAddress(from),
    to: to.map(formatAddress),
    cc: listOf(cc, formatAddress),
    bcc: listOf(bcc, formatAddress),
    reply_to: listOf(message.replyTo, formatAddress),
    subject: requiredSubject(SCHEME, message),
    text: message.text,
    html: message.html,
    headers: headerObject(headers),
    attachments: listOf(files, ({ bytes, filename, contentType, cid }) => ({
      content: toBase64(bytes),
      filename,
      content_type: contentType,
      content_id: cid,
    })),
    tags: tokenPairsOf(message),
    ...extras.fields(message),
  };
  const key = await idempotencyKey(
    message.messageId,
    [...to, ...cc, ...bcc].map(({ address }) => address),
  );
  return { path: '/emails', headers: { 'idempotency-key': key }, body };
}

async function forSmtp(message: Message, { seal }: TransportSendOptions): Promise<Message> {
  const options = extras.headers(message, 'resend+smtp');
  // A seal may make several copies, and all but the first would be taken for repeats.
  if (seal) return message;
  const value = await idempotencyKey(message.messageId, message.envelope.to);
  const headers = [{ name: 'Resend-Idempotency-Key', value, generated: true }, ...options];
  return withHeaders(message, providerHeaders(message, headers));
}

/** Sends through Resend's HTTP API. */
export function resendTransport(options: ResendOptions): StandaloneTransport {
  checkHttpOptions('resendTransport', options, { apiKey: 'key' });
  const api: Api = {
    scheme: SCHEME,
    origin: 'https://api.resend.com',
    limits: { megabytes: 40, encoded: true },
    authorize: () => bearerAuth(options.apiKey),
    outcome: (reply) => takenAs(reply, textAt(reply.json, 'id')),
    refusal: ({ json }) => ({ kind: kindOf(KINDS, textAt(json, 'name')), reason: textAt(json, 'message') }),
  };
  return apiTransport(api, options, { headers: { refused: /^message-id$/i }, request: toRequest });
}

/** Brings `resend+api://KEY@default` and `resend+smtp://resend:KEY@default` (also `resend`). */
export function resend(options: ProviderPluginOptions = {}): Plugin {
  const shared = pluginOptions('resend', options);
  return providerPlugin('resend', 'smtp', {
    api(dsn) {
      const [apiKey] = credentialsOf(dsn, 'KEY');
      return resendTransport({ ...shared, ...readHttpDsn(dsn, {})[1], apiKey });
    },
    smtp: (dsn, context) =>
      relayTransport(dsn, context, {
        host: 'smtp.resend.com',
        port: 465,
        login: ['resend', credentialsOf({ ...dsn, user: 'resend' }, 'resend:KEY')[1]],
        adapt: forSmtp,
      }),
  });
}
