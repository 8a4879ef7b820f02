import {
  type Address,
  formatAddress,
  type Header,
  type Message,
  type Plugin,
  type StandaloneTransport,
} from '@mailwright/core';
import { toBase64 } from '@mailwright/core/toolkit';
import { type ApiMail, apiTransport } from './forms/api-form.js';
import { relabelled } from './forms/labels.js';
import { relayTransport } from './forms/smtp-form.js';
import type { Api, Outcome, Refusal } from './http/api.js';
import { kindOf } from './http/failures.js';
import { type Reply, textAt, valueAt } from './http/reply.js';
import { mailOptions } from './mapping/mail-options.js';
import { metadataOf } from './mapping/metadata.js';
import { listOf } from './mapping/recipients.js';
import { atMostOne } from './mapping/unsupported.js';
import { credentialsOf, readHttpDsn, readSmtpDsn } from './setup/dsn.js';
import { checkHttpOptions, type HttpOptions, type ProviderPluginOptions } from './setup/options.js';
import { pluginOptions, providerPlugin } from './setup/plugin.js';

/** What {@link postmarkTransport} takes. */
export interface PostmarkOptions extends HttpOptions {
  /** The server token. */
  readonly apiKey: string;
  /** Default: the server's transactional stream. */
  readonly messageStream?: string;
  /** Sends with Postmark's test token, so that it checks each mail and delivers none. */
  readonly sandbox?: boolean;
}

/** A mail's `providerOptions.postmark`. */
export interface PostmarkMailOptions {
  /** Outranks the transport's own. */
  readonly messageStream?: string;
  readonly trackOpens?: boolean;
  readonly trackLinks?: 'None' | 'HtmlAndText' | 'HtmlOnly' | 'TextOnly';
}

declare module '@mailwright/core' {
  interface ProviderOptions {
    readonly postmark?: PostmarkMailOptions;
  }
}

const STREAM_HEADER = 'X-PM-Message-Stream';

const extras = mailOptions<PostmarkMailOptions>('postmark', {
  messageStream: { kind: 'string', api: 'MessageStream', header: STREAM_HEADER },
  trackOpens: { kind: 'boolean', api: 'TrackOpens', header: 'X-PM-TrackOpens' },
  trackLinks: {
    kind: ['None', 'HtmlAndText', 'HtmlOnly', 'TextOnly'],
    api: 'TrackLinks',
    header: 'X-PM-TrackLinks',
  },
});

/** All of these come with HTTP 422, which otherwise means a bad mail. */
const KINDS = {
  10: 'auth_failed',
  100: 'server_unavailable',
  400: 'server_refused', // no sender signature
  401: 'server_refused', // sender signature not confirmed
  405: 'server_refused', // out of credits
  412: 'server_refused', // pending approval
  413: 'server_refused', // not approved
  429: 'rate_limited',
  1235: 'server_refused', // no such stream
} as const;
const ALL_INACTIVE = 406;
const INACTIVE = { code: 'inactive', reason: 'Postmark has marked this recipient as inactive' };

const joined = (list: readonly Address[]) => list.map(formatAddress).join(', ') || undefined;
const metadata = (message: Message) =>
  metadataOf(message, { valueLength: 80, fits: (all) => Object.keys(all).length <= 10 });

function toBody({ message, from, to, cc, bcc, headers, files }: ApiMail, stream?: string): object {
  const streamHeader = headers.find(({ name }) => name.toLowerCase() === STREAM_HEADER.toLowerCase());
  return {
    From: formatAddress(from),
    To: joined(to),
    Cc: joined(cc),
    Bcc: joined(bcc),
    ReplyTo: joined(message.replyTo),
    Subject: message.subject,
    TextBody: message.text,
    HtmlBody: message.html,
    Headers: headers
      .filter((header) => header !== streamHeader)
      .map(({ name, value }) => ({ Name: name, Value: value })),
    Attachments: listOf(files, ({ filename, bytes, contentType, cid }) => ({
      Name: filename,
      Content: toBase64(bytes),
      ContentType: contentType,
      ContentID: cid && `cid:${cid}`,
    })),
    Tag: atMostOne('postmark+api', 'tags', message.tags),
    Metadata: metadata(message),
    MessageStream: streamHeader?.value ?? stream,
    ...extras.fields(message),
  };
}

function smtpHeaders(message: Message, stream?: string): Header[] {
  const tag = atMostOne('postmark+smtp', 'tags', message.tags);
  const options = extras.headers(message, 'postmark+smtp');
  const needsStream = stream && !options.some(({ name }) => name === STREAM_HEADER);
  return [
    { name: 'X-PM-KeepID', value: 'true', generated: true },
    ...(tag ? [{ name: 'X-PM-Tag', value: tag }] : []),
    ...Object.entries(metadata(message)).map(([key, value]) => ({ name: `X-PM-Metadata-${key}`, value })),
    ...(needsStream ? [{ name: STREAM_HEADER, value: stream, generated: true }] : []),
    ...options,
  ];
}

function outcome({ ok, json }: Reply, recipients: readonly string[]): Outcome | undefined {
  const code = valueAt(json, 'ErrorCode');
  const rejecting = (addresses: readonly string[]) =>
    new Map(addresses.map((to) => [to.toLowerCase(), INACTIVE]));
  if (code === ALL_INACTIVE) return { rejected: rejecting(recipients) };
  const id = textAt(json, 'MessageID');
  if (!ok || code || !id) return undefined;
  // A partial success names the inactive recipients nowhere but in this sentence.
  const [, inactive = ''] = (textAt(json, 'Message') ?? '').split(/inactive addresses:/i);
  return { id, rejected: rejecting(inactive.split(/[\s,]+/).map((word) => word.replace(/\.$/, ''))) };
}

function refusal({ json, ok, status }: Reply): Refusal {
  const code = valueAt(json, 'ErrorCode');
  return { kind: kindOf(KINDS, code), reason: textAt(json, 'Message'), status: ok && code ? 422 : status };
}

/** Sends through Postmark's HTTP API. */
export function postmarkTransport(options: PostmarkOptions): StandaloneTransport {
  checkHttpOptions('postmarkTransport', options, {
    apiKey: 'key',
    messageStream: 'string',
    sandbox: 'boolean',
  });
  const { apiKey, messageStream, sandbox } = options;
  const api: Api = {
    scheme: 'postmark+api',
    origin: 'https://api.postmarkapp.com',
    limits: { megabytes: 10, encoded: true, recipients: 50 },
    authorize: () => ({
      headers: { 'x-postmark-server-token': sandbox ? 'POSTMARK_API_TEST' : apiKey },
      secrets: [apiKey],
    }),
    outcome,
    refusal,
  };
  return apiTransport(api, options, {
    headers: { repeatable: true },
    request: (mail) => ({ path: '/email', body: toBody(mail, messageStream) }),
  });
}

/** Brings `postmark+api://SERVER_TOKEN@default` and `postmark+smtp` (also `postmark`). */
export function postmark(options: ProviderPluginOptions = {}): Plugin {
  const shared = pluginOptions('postmark', options);
  return providerPlugin('postmark', 'smtp', {
    api(dsn) {
      const [apiKey] = credentialsOf(dsn, 'SERVER_TOKEN');
      const [own, http] = readHttpDsn(dsn, { message_stream: 'string', sandbox: 'boolean' });
      return postmarkTransport({
        ...shared,
        ...http,
        apiKey,
        messageStream: own.message_stream,
        sandbox: own.sandbox,
      });
    },
    smtp(dsn, context) {
      const [token] = credentialsOf(dsn, 'SERVER_TOKEN');
      const [own, rest] = readSmtpDsn(dsn, { message_stream: 'string' });
      return relayTransport(rest, context, {
        host: 'smtp.postmarkapp.com',
        port: 587,
        login: [token, token],
        adapt: (message) => relabelled(message, smtpHeaders(message, own.message_stream)),
      });
    },
  });
}
