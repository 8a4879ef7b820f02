import type { Header, Message, Plugin, StandaloneTransport } from '@mailwright/core';
import { toBase64 } from '@mailwright/core/toolkit';
import { type ApiMail, apiTransport } from './forms/api-form.js';
import { relabelled } from './forms/labels.js';
import { relayTransport } from './forms/smtp-form.js';
import { type Api, bearerAuth, type Outcome, type Refusal } from './http/api.js';
import { listAt, parseJson, type Reply, textAt, valueAt } from './http/reply.js';
import { asciiJson } from './mapping/ascii.js';
import type { ApiFile } from './mapping/files.js';
import { headerObject } from './mapping/headers.js';
import { mailOptions } from './mapping/mail-options.js';
import { hasMetadata, metadataOf } from './mapping/metadata.js';
import { listOf, mailbox } from './mapping/recipients.js';
import { requiredSubject, unsupported } from './mapping/unsupported.js';
import { credentialsOf, readHttpDsn, readSmtpDsn } from './setup/dsn.js';
import { checkHttpOptions, type HttpOptions, type ProviderPluginOptions } from './setup/options.js';
import { pluginOptions, providerPlugin } from './setup/plugin.js';

/** What {@link sendgridTransport} takes. */
export interface SendgridOptions extends HttpOptions {
  readonly apiKey: string;
  /** Default: `global`. */
  readonly region?: 'global' | 'eu';
  /** SendGrid checks each mail and delivers none. */
  readonly sandbox?: boolean;
}

/** A mail's `providerOptions.sendgrid`. They need `sendgrid+api`. */
export interface SendgridMailOptions {
  readonly trackOpens?: boolean;
  readonly trackClicks?: boolean;
  /** When to deliver, in seconds since 1970. */
  readonly sendAt?: number;
  readonly batchId?: string;
  /** The unsubscribe group. */
  readonly asmGroupId?: number;
  readonly ipPool?: string;
  /** Delivers even to addresses on SendGrid's suppression lists. */
  readonly bypassListManagement?: boolean;
}

declare module '@mailwright/core' {
  interface ProviderOptions {
    readonly sendgrid?: SendgridMailOptions;
  }
}

const SCHEME = 'sendgrid+api';
const REGIONS = ['global', 'eu'] as const;

const extras = mailOptions<SendgridMailOptions>('sendgrid', {
  trackOpens: { kind: 'boolean', api: 'tracking_settings.open_tracking.enable' },
  trackClicks: { kind: 'boolean', api: 'tracking_settings.click_tracking.enable' },
  sendAt: { kind: 'number', api: 'send_at' },
  batchId: { kind: 'string', api: 'batch_id' },
  asmGroupId: { kind: 'number', api: 'asm.group_id' },
  ipPool: { kind: 'string', api: 'ip_pool_name' },
  bypassListManagement: { kind: 'boolean', api: 'mail_settings.bypass_list_management.enable' },
});

const categoriesOf = ({ tags }: Message) => listOf([...new Set(tags)], String);

function toAttachment({ bytes, filename, contentType, cid, field }: ApiFile): object {
  if (bytes.length === 0) throw unsupported(SCHEME, field, 'an empty file');
  const disposition = cid ? 'inline' : 'attachment';
  return { content: toBase64(bytes), filename, type: contentType, disposition, content_id: cid };
}

function toContent({ message, alternatives }: ApiMail): object[] {
  const content = [
    { type: 'text/plain', value: message.text },
    ...alternatives.map(({ contentType, text }) => ({ type: contentType.replace(/ *;.*/, ''), value: text })),
    { type: 'text/html', value: message.html },
  ].filter(({ value }) => value);
  // SendGrid wants the text first, and refuses a mail with no body or an empty one.
  return content.length > 0 ? content : [{ type: 'text/plain', value: ' ' }];
}

function toBody(mail: ApiMail, sandbox = false): object {
  const { message, to, cc, bcc } = mail;
  const custom_args = metadataOf(message);
  const replyTo = [...new Map(message.replyTo.map((to) => [to.address.toLowerCase(), mailbox(to)])).values()];
  const { mail_settings, ...options } = extras.fields(message) as { mail_settings?: object };
  return {
    // Each personalization is a mail of its own, so hidden recipients stay hidden where there is no To.
    personalizations:
      to.length > 0
        ? [{ to: to.map(mailbox), cc: listOf(cc, mailbox), bcc: listOf(bcc, mailbox), custom_args }]
        : bcc.map((hidden) => ({ to: [mailbox(hidden)], custom_args })),
    from: mailbox(mail.from),
    ...(replyTo.length > 1 ? { reply_to_list: replyTo } : { reply_to: replyTo[0] }),
    subject: requiredSubject(SCHEME, message),
    content: toContent(mail),
    headers: headerObject(mail.headers),
    attachments: listOf(mail.files, toAttachment),
    categories: categoriesOf(message),
    mail_settings: sandbox ? { ...mail_settings, sandbox_mode: { enable: true } } : mail_settings,
    ...options,
  };
}

function smtpHeaders(message: Message): Header[] {
  const own = message.headers.filter(({ name }) => /^x-smtpapi$/i.test(name));
  if (own.some(({ value }) => ['to', 'cc', 'bcc'].some((list) => valueAt(parseJson(value), list)))) {
    throw unsupported('sendgrid+smtp', 'headers.X-SMTPAPI', 'recipients outside the envelope', 'Set "to"');
  }
  const value = asciiJson({ category: categoriesOf(message), unique_args: metadataOf(message) });
  const generated = message.tags.length === 0 && !hasMetadata(message);
  return [{ name: 'X-SMTPAPI', value, generated }, ...extras.headers(message, 'sendgrid+smtp')];
}

function outcome({ status, headers, text }: Reply, sandbox = false): Outcome | undefined {
  const id = headers.get('x-message-id') ?? undefined;
  // Success has no body, so a bare 200 proves nothing outside the sandbox.
  const isTaken = status === 202 || (status === 200 && (sandbox || id));
  return isTaken && text.trim() === '' ? { id } : undefined;
}

function refusal({ json, status }: Reply): Refusal {
  const errors = listAt(json, 'errors').map((error) =>
    [textAt(error, 'field'), textAt(error, 'message')].filter(Boolean).join(': '),
  );
  return { reason: errors.join('; '), status: status < 300 && errors.length > 0 ? 400 : status };
}

/** Sends through SendGrid's HTTP API. */
export function sendgridTransport(options: SendgridOptions): StandaloneTransport {
  checkHttpOptions('sendgridTransport', options, { apiKey: 'key', region: REGIONS, sandbox: 'boolean' });
  const { apiKey, region, sandbox } = options;
  const api: Api = {
    scheme: SCHEME,
    origin: region === 'eu' ? 'https://api.eu.sendgrid.com' : 'https://api.sendgrid.com',
    limits: { megabytes: 30, recipients: 1000 },
    authorize: () => bearerAuth(apiKey),
    outcome: (reply) => outcome(reply, sandbox),
    refusal,
  };
  return apiTransport(api, options, {
    headers: { refused: /^(?:x-sg-e?id|x-smtpapi|received|dkim-signature)$/i },
    alternatives: /^text\/(?!plain\b|html\b)/i,
    takesBccAlone: true,
    // SendGrid refuses a mail that names an address twice, in whatever letter case.
    addressKey: (address) => address.toLowerCase(),
    request: (mail) => ({ path: '/v3/mail/send', body: toBody(mail, sandbox) }),
  });
}

/** Brings `sendgrid+api://KEY@default` and `sendgrid+smtp` (also `sendgrid`). */
export function sendgrid(options: ProviderPluginOptions = {}): Plugin {
  const shared = pluginOptions('sendgrid', options);
  return providerPlugin('sendgrid', 'smtp', {
    api(dsn) {
      const [apiKey] = credentialsOf(dsn, 'KEY');
      const [{ region, sandbox }, http] = readHttpDsn(dsn, { region: REGIONS, sandbox: 'boolean' });
      return sendgridTransport({ ...shared, ...http, apiKey, region, sandbox });
    },
    smtp(dsn, context) {
      const [{ region }, rest] = readSmtpDsn(dsn, { region: REGIONS });
      return relayTransport(rest, context, {
        host: region === 'eu' ? 'smtp.eu.sendgrid.net' : 'smtp.sendgrid.net',
        port: 465,
        login: ['apikey', credentialsOf(dsn, 'KEY')[0]],
        adapt: (message) => relabelled(message, smtpHeaders(message)),
      });
    },
  });
}
