import {
  formatAddress,
  type Header,
  type Message,
  type Plugin,
  type SingleDsn,
  type StandaloneTransport,
} from '@mailwright/core';
import { type ApiMail, apiTransport } from './forms/api-form.js';
import { relabelled } from './forms/labels.js';
import { mimeTransport } from './forms/mime-form.js';
import { relayTransport } from './forms/smtp-form.js';
import { type Api, basicAuth, takenAs } from './http/api.js';
import { textAt } from './http/reply.js';
import { asciiAddress } from './mapping/ascii.js';
import { mailOptions } from './mapping/mail-options.js';
import { metadataHeader, metadataOf } from './mapping/metadata.js';
import { atMostOne, unsupported } from './mapping/unsupported.js';
import { credentialsOf, readHttpDsn, readSmtpDsn } from './setup/dsn.js';
import { checkHttpOptions, type HttpOptions, type ProviderPluginOptions } from './setup/options.js';
import { pluginOptions, providerPlugin } from './setup/plugin.js';

/** What {@link mailgunTransport} takes. */
export interface MailgunOptions extends HttpOptions {
  readonly apiKey: string;
  /** The sending domain, as it is registered with Mailgun. */
  readonly domain: string;
  /** Default: `us`. */
  readonly region?: 'us' | 'eu';
  /** Mailgun checks each mail and delivers none. */
  readonly sandbox?: boolean;
  /** Posts MIME, as `mailgun+https` does, so that mail can be signed and encrypted. */
  readonly mime?: boolean;
}

/** A mail's `providerOptions.mailgun`. */
export interface MailgunMailOptions {
  readonly trackOpens?: boolean;
  readonly trackClicks?: boolean;
  /** When to deliver, as `date.toUTCString()` writes it. */
  readonly deliveryTime?: string;
  /** Mailgun delivers over TLS or not at all. */
  readonly requireTls?: boolean;
  /** The id of an IP pool. */
  readonly ipPool?: string;
}

declare module '@mailwright/core' {
  interface ProviderOptions {
    readonly mailgun?: MailgunMailOptions;
  }
}

const OWN_OPTIONS = { region: ['us', 'eu'], sandbox: 'boolean' } as const;

const extras = mailOptions<MailgunMailOptions>('mailgun', {
  trackOpens: { kind: 'boolean', api: 'o:tracking-opens', header: 'X-Mailgun-Track-Opens' },
  trackClicks: { kind: 'boolean', api: 'o:tracking-clicks', header: 'X-Mailgun-Track-Clicks' },
  deliveryTime: { kind: 'string', api: 'o:deliverytime', header: 'X-Mailgun-Deliver-By' },
  requireTls: { kind: 'boolean', api: 'o:require-tls', header: 'X-Mailgun-Require-TLS' },
  ipPool: { kind: 'string', api: 'o:sending-ip-pool', header: 'X-Mailgun-Sending-Ip-Pool' },
});

const blob = (bytes: Uint8Array, type: string): Blob =>
  new Blob([bytes as Uint8Array<ArrayBuffer>], { type });

/** The part of the form that both endpoints share. */
function startForm(message: Message, scheme: string, sandbox = false): FormData {
  if (/[^ -~]/.test(message.from[0]?.address ?? '')) {
    throw unsupported(
      scheme,
      'from',
      'an address that is not ASCII: it takes the mail and loses it',
      'Change it',
    );
  }
  const form = new FormData();
  for (const tag of message.tags) form.append('o:tag', tag);
  for (const [key, value] of Object.entries(metadataOf(message))) form.append(`v:${key}`, value);
  for (const [key, value] of Object.entries({
    ...extras.fields(message),
    ...(sandbox && { 'o:testmode': true }),
  })) {
    form.append(key, typeof value === 'string' ? value : value ? 'yes' : 'no');
  }
  return form;
}

function addFields(form: FormData, mail: ApiMail): FormData {
  const { subject, text, html, replyTo } = mail.message;
  const fields = {
    from: formatAddress(mail.from),
    subject,
    text,
    html,
    'amp-html': atMostOne('mailgun+api', 'alternatives', mail.alternatives)?.text,
    'h:Reply-To': replyTo.map(asciiAddress).join(', '),
  };
  for (const [name, value] of Object.entries(fields)) if (value) form.append(name, value);
  for (const list of ['to', 'cc', 'bcc'] as const) {
    for (const mailbox of mail[list]) form.append(list, formatAddress(mailbox));
  }
  for (const { name, value } of mail.headers) form.append(`h:${name}`, value);
  for (const { bytes, contentType, cid, filename } of mail.files) {
    // The name of an inline part becomes its Content-ID.
    form.append(cid ? 'inline' : 'attachment', blob(bytes, contentType), cid ?? filename);
  }
  return form;
}

function smtpHeaders(message: Message, sandbox = false): Header[] {
  return [
    ...message.tags.map((value) => ({ name: 'X-Mailgun-Tag', value })),
    metadataHeader('X-Mailgun-Variables', message),
    ...extras.headers(message, 'mailgun+smtp'),
    ...(sandbox ? [{ name: 'X-Mailgun-Drop-Message', value: 'yes' }] : []),
  ];
}

/** Sends through Mailgun's HTTP API. */
export function mailgunTransport(options: MailgunOptions): StandaloneTransport {
  checkHttpOptions('mailgunTransport', options, {
    apiKey: 'key',
    domain: 'key',
    mime: 'boolean',
    ...OWN_OPTIONS,
  });
  const { apiKey, domain, region, sandbox, mime } = options;
  const path = `/v3/${encodeURIComponent(domain)}/messages`;
  const api: Api = {
    scheme: mime ? 'mailgun+https' : 'mailgun+api',
    origin: region === 'eu' ? 'https://api.eu.mailgun.net' : 'https://api.mailgun.net',
    limits: { megabytes: 25, recipients: 1000 },
    authorize: () => basicAuth('api', apiKey),
    // A wrong path can answer 200 with a greeting, so only an id counts.
    outcome: (reply) => takenAs(reply, textAt(reply.json, 'id')),
    refusal: ({ json, status }) => ({
      reason: textAt(json, 'message'),
      kind: status === 404 && json ? 'server_refused' : undefined,
    }),
  };
  if (!mime) {
    return apiTransport(api, options, {
      headers: { repeatable: true },
      alternatives: /^text\/x-amp-html\b/i,
      request: (mail) => ({ path, body: addFields(startForm(mail.message, api.scheme, sandbox), mail) }),
    });
  }
  return mimeTransport(api, options, {
    request({ bytes, envelope }, message) {
      const body = startForm(message, api.scheme, sandbox);
      for (const address of envelope.to) body.append('to', address);
      body.append('message', blob(bytes, 'message/rfc822'), 'MimeMessage');
      return { path: `${path}.mime`, body };
    },
  });
}

/** Brings `mailgun+api://KEY:DOMAIN@default`, `mailgun+https` (also `mailgun`) and `mailgun+smtp`. */
export function mailgun(options: ProviderPluginOptions = {}): Plugin {
  const shared = pluginOptions('mailgun', options);
  const overHttp = (mime: boolean) => (dsn: SingleDsn) => {
    const [apiKey, domain] = credentialsOf(dsn, 'KEY:DOMAIN');
    const [{ region, sandbox }, http] = readHttpDsn(dsn, OWN_OPTIONS);
    return mailgunTransport({ ...shared, ...http, apiKey, domain, region, sandbox, mime });
  };
  return providerPlugin('mailgun', 'https', {
    api: overHttp(false),
    https: overHttp(true),
    smtp(dsn, context) {
      const [{ region, sandbox }, rest] = readSmtpDsn(dsn, OWN_OPTIONS);
      return relayTransport(rest, context, {
        host: region === 'eu' ? 'smtp.eu.mailgun.org' : 'smtp.mailgun.org',
        port: 587,
        login: credentialsOf(dsn, 'USER:PASSWORD'),
        adapt: (message) => relabelled(message, smtpHeaders(message, sandbox)),
      });
    },
  });
}
