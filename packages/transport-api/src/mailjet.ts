import type { Address, Header, Message, Plugin, StandaloneTransport } from '@mailwright/core';
import { toBase64 } from '@mailwright/core/toolkit';
import { type ApiMail, apiTransport } from './forms/api-form.js';
import { relabelled } from './forms/labels.js';
import { relayTransport } from './forms/smtp-form.js';
import { type Api, basicAuth, type Outcome, type Refusal } from './http/api.js';
import { listAt, parseJson, type Reply, textAt, valueAt } from './http/reply.js';
import type { ApiFile } from './mapping/files.js';
import { distinctSender, headerObject } from './mapping/headers.js';
import { mailOptions } from './mapping/mail-options.js';
import { metadataHeader, metadataOf } from './mapping/metadata.js';
import { listOf } from './mapping/recipients.js';
import { atMostOne } from './mapping/unsupported.js';
import { credentialsOf, readHttpDsn } from './setup/dsn.js';
import { checkHttpOptions, type HttpOptions, type ProviderPluginOptions } from './setup/options.js';
import { pluginOptions, providerPlugin } from './setup/plugin.js';

/** What {@link mailjetTransport} takes. */
export interface MailjetOptions extends HttpOptions {
  /** The public key. */
  readonly apiKey: string;
  readonly secretKey: string;
  /** Mailjet checks each mail and delivers none. */
  readonly sandbox?: boolean;
}

/** A mail's `providerOptions.mailjet`. */
export interface MailjetMailOptions {
  /** Your own id for the mail, by which Mailjet can find it. */
  readonly customId?: string;
  /** With `mailjet+api` only. */
  readonly trackOpens?: 'enabled' | 'disabled';
  /** With `mailjet+api` only. */
  readonly trackClicks?: 'enabled' | 'disabled';
  /** Sends to nobody twice under the mail's tag. With `mailjet+api` only. */
  readonly deduplicateCampaign?: boolean;
  /** A query that is added to every link. With `mailjet+api` only. */
  readonly urlTags?: string;
}

declare module '@mailwright/core' {
  interface ProviderOptions {
    readonly mailjet?: MailjetMailOptions;
  }
}

const SCHEME = 'mailjet+api';
const REFUSED_HEADERS =
  /^(?:date|message-id|list-id|user-agent|x-mailer|received(?:-spf)?|delivered-to|dkim-signature|authentication-results|x-feedback-id|x-mj-.*|x-mailjet-.*)$/i;

const extras = mailOptions<MailjetMailOptions>('mailjet', {
  customId: { kind: 'string', api: 'CustomID', header: 'X-MJ-CustomID' },
  trackOpens: { kind: ['enabled', 'disabled'], api: 'TrackOpens' },
  trackClicks: { kind: ['enabled', 'disabled'], api: 'TrackClicks' },
  deduplicateCampaign: { kind: 'boolean', api: 'DeduplicateCampaign' },
  urlTags: { kind: 'string', api: 'URLTags' },
});

const toMailbox = ({ address, name }: Address) => ({ Email: address, Name: name });

function toAttachment({ contentType, filename, bytes, cid }: ApiFile): object {
  // Mailjet adds a charset of its own.
  const ContentType = contentType.replace(/; *charset=[^;]*/i, '');
  return { ContentType, Filename: filename, Base64Content: toBase64(bytes), ContentID: cid };
}

function toMessage({ message, from, to, cc, bcc, headers, files }: ApiMail): object {
  const sender = distinctSender(message);
  const replyTo = atMostOne(SCHEME, 'replyTo', message.replyTo);
  return {
    From: toMailbox(from),
    Sender: sender && toMailbox(sender),
    To: to.map(toMailbox),
    Cc: listOf(cc, toMailbox),
    Bcc: listOf(bcc, toMailbox),
    ReplyTo: replyTo && toMailbox(replyTo),
    Subject: message.subject,
    TextPart: message.text,
    HTMLPart: message.html,
    Headers: headerObject(headers),
    Attachments: listOf(
      files.filter(({ cid }) => !cid),
      toAttachment,
    ),
    InlinedAttachments: listOf(
      files.filter(({ cid }) => cid),
      toAttachment,
    ),
    CustomCampaign: atMostOne(SCHEME, 'tags', message.tags),
    EventPayload: JSON.stringify(metadataOf(message)),
    ...extras.fields(message),
  };
}

function smtpHeaders(message: Message): Header[] {
  const tag = atMostOne('mailjet+smtp', 'tags', message.tags);
  return [
    ...(tag ? [{ name: 'X-Mailjet-Campaign', value: tag }] : []),
    metadataHeader('X-MJ-EventPayload', message),
    ...extras.headers(message, 'mailjet+smtp'),
  ];
}

function outcome({ ok, text }: Reply): Outcome | undefined {
  // These ids are above 2^53, so JSON.parse would round them. The sandbox gives 0 for none.
  const result = valueAt(parseJson(text.replace(/("MessageID"\s*:\s*)([1-9]\d*)/g, '$1"$2"')), 'Messages', 0);
  if (!ok || textAt(result, 'Status') !== 'success') return undefined;
  const ids = ['To', 'Cc', 'Bcc']
    .flatMap((list) => listAt(result, list))
    .map(
      (to) =>
        [
          textAt(to, 'Email')?.toLowerCase() ?? '',
          textAt(to, 'MessageID') ?? textAt(to, 'MessageUUID'),
        ] as const,
    );
  return { id: ids[0]?.[1], ids: new Map(ids) };
}

function refusal({ json, status }: Reply): Refusal {
  const listed = listAt(json, 'Messages', 0, 'Errors');
  const errors = (listed.length > 0 ? listed : [json]).map((error) =>
    [textAt(error, 'ErrorCode'), textAt(error, 'ErrorRelatedTo', 0), textAt(error, 'ErrorMessage')]
      .filter(Boolean)
      .join(' '),
  );
  // The reply's own status may be 200 or 400 whatever went wrong with the one mail in it.
  const own = valueAt(listed, 0, 'StatusCode');
  const failed = textAt(json, 'Messages', 0, 'Status') === 'error' && status < 300;
  return {
    reason: errors.join('; '),
    status: typeof own === 'number' && own >= 400 ? own : failed ? 400 : status,
  };
}

/** Sends through Mailjet's HTTP API, version 3.1. */
export function mailjetTransport(options: MailjetOptions): StandaloneTransport {
  checkHttpOptions('mailjetTransport', options, { apiKey: 'key', secretKey: 'key', sandbox: 'boolean' });
  const { apiKey, secretKey, sandbox } = options;
  const { headers, secrets } = basicAuth(apiKey, secretKey);
  const api: Api = {
    scheme: SCHEME,
    origin: 'https://api.mailjet.com',
    limits: { megabytes: 15, recipients: 50 },
    authorize: () => ({ headers, secrets: [...secrets, apiKey] }),
    outcome,
    refusal,
  };
  return apiTransport(api, options, {
    headers: { refused: REFUSED_HEADERS, senderIsField: true },
    request: (mail) => ({
      path: '/v3.1/send',
      body: { Messages: [toMessage(mail)], SandboxMode: sandbox || undefined },
    }),
  });
}

/** Brings `mailjet+api://PUBLIC_KEY:SECRET_KEY@default` and `mailjet+smtp` (also `mailjet`). */
export function mailjet(options: ProviderPluginOptions = {}): Plugin {
  const shared = pluginOptions('mailjet', options);
  const keys = 'PUBLIC_KEY:SECRET_KEY';
  return providerPlugin('mailjet', 'smtp', {
    api(dsn) {
      const [apiKey, secretKey] = credentialsOf(dsn, keys);
      const [{ sandbox }, http] = readHttpDsn(dsn, { sandbox: 'boolean' });
      return mailjetTransport({ ...shared, ...http, apiKey, secretKey, sandbox });
    },
    smtp: (dsn, context) =>
      relayTransport(dsn, context, {
        host: 'in-v3.mailjet.com',
        port: 587,
        login: credentialsOf(dsn, keys),
        adapt: (message) => relabelled(message, smtpHeaders(message)),
      }),
  });
}
