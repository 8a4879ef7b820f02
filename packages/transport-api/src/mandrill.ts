import type { Copy, Header, Message, Plugin, SingleDsn, StandaloneTransport } from '@mailwright/core';
import { toBase64 } from '@mailwright/core/toolkit';
import { type ApiMail, apiTransport } from './forms/api-form.js';
import { relabelled } from './forms/labels.js';
import { mimeTransport } from './forms/mime-form.js';
import { relayTransport } from './forms/smtp-form.js';
import type { Api, Outcome, Refusal } from './http/api.js';
import { kindOf } from './http/failures.js';
import { listAt, type Reply, textAt } from './http/reply.js';
import { asciiAddress, asciiJson } from './mapping/ascii.js';
import type { ApiFile } from './mapping/files.js';
import { hasHeader, headerObject } from './mapping/headers.js';
import { mailOptions } from './mapping/mail-options.js';
import { metadataHeader, metadataOf } from './mapping/metadata.js';
import { listOf, mailbox } from './mapping/recipients.js';
import { unsupported } from './mapping/unsupported.js';
import { credentialsOf, readHttpDsn } from './setup/dsn.js';
import { checkHttpOptions, type HttpOptions, type ProviderPluginOptions } from './setup/options.js';
import { pluginOptions, providerPlugin } from './setup/plugin.js';

/** What {@link mandrillTransport} takes. */
export interface MandrillOptions extends HttpOptions {
  readonly apiKey: string;
  /** Posts MIME, as `mandrill+https` does, so that mail can be signed and encrypted. */
  readonly mime?: boolean;
}

/** A mail's `providerOptions.mandrill`. */
export interface MandrillMailOptions {
  readonly subaccount?: string;
  /** Puts the mail ahead of the account's others. */
  readonly important?: boolean;
  /** False keeps the content out of Mandrill's dashboard. */
  readonly viewContentLink?: boolean;
  readonly returnPathDomain?: string;
  /** With `mandrill+api` only. */
  readonly trackOpens?: boolean;
  /** With `mandrill+api` only. */
  readonly trackClicks?: boolean;
}

declare module '@mailwright/core' {
  interface ProviderOptions {
    readonly mandrill?: MandrillMailOptions;
  }
}

const extras = mailOptions<MandrillMailOptions>('mandrill', {
  subaccount: { kind: 'string', api: 'subaccount', header: 'X-MC-Subaccount' },
  important: { kind: 'boolean', api: 'important', header: 'X-MC-Important' },
  viewContentLink: { kind: 'boolean', api: 'view_content_link', header: 'X-MC-ViewContentLink' },
  returnPathDomain: { kind: 'string', api: 'return_path_domain', header: 'X-MC-ReturnPathDomain' },
  trackOpens: { kind: 'boolean', api: 'track_opens' },
  trackClicks: { kind: 'boolean', api: 'track_clicks' },
});

/** Any of these may come with HTTP 500. */
const KINDS = {
  Invalid_Key: 'auth_failed',
  PaymentRequired: 'server_refused',
  Unknown_Subaccount: 'server_refused',
  ValidationError: 'message_refused',
} as const;
/** Reported for each recipient, though it is the account that is refused: another provider may do. */
const ACCOUNT_REASONS = /^(?:unsigned|invalid-sender|test-mode-limit|recipient-domain-mismatch)$/;

const metadata = (message: Message) => metadataOf(message, { fits: (all) => asciiJson(all).length <= 250 });

function toFile({ contentType, cid, filename, bytes, field }: ApiFile): object {
  if (cid && !/^image\//i.test(contentType))
    throw unsupported('mandrill+api', field, 'an inline part that is no image');
  return { type: contentType, name: cid ?? filename, content: toBase64(bytes) };
}

function toMessage(mail: ApiMail): object {
  const { message, from, files } = mail;
  const replyTo = message.replyTo.map(asciiAddress).join(', ');
  return {
    from_email: from.address,
    from_name: from.name,
    to: (['to', 'cc', 'bcc'] as const).flatMap((type) => mail[type].map((to) => ({ ...mailbox(to), type }))),
    // The account's defaults could give everyone a copy without the Cc, and expand *|TAGS|* in users' text.
    preserve_recipients: true,
    merge: false,
    subject: message.subject,
    text: message.text,
    html: message.html,
    headers: { ...headerObject(mail.headers), ...(replyTo && { 'Reply-To': replyTo }) },
    attachments: listOf(
      files.filter(({ cid }) => !cid),
      toFile,
    ),
    images: listOf(
      files.filter(({ cid }) => cid),
      toFile,
    ),
    tags: listOf(message.tags, String),
    metadata: metadata(message),
    ...extras.fields(message),
  };
}

function mimeHeaders(message: Message, scheme: string): Header[] {
  if (hasHeader(message, 'X-MC-BccAddress')) {
    throw unsupported(scheme, 'headers.X-MC-BccAddress', 'a recipient outside the envelope', 'Set "bcc"');
  }
  if (message.tags.some((tag) => tag.includes(','))) throw unsupported(scheme, 'tags', 'a tag with a comma');
  return [
    ...(message.tags.length > 0 ? [{ name: 'X-MC-Tags', value: message.tags.join(',') }] : []),
    metadataHeader('X-MC-Metadata', message, metadata(message)),
    ...extras.headers(message, scheme),
  ];
}

function rawText({ bytes }: Copy): string {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    throw unsupported('mandrill+https', 'raw', 'bytes that are not UTF-8', 'Encode that part as base64');
  }
}

function resultsOf(reply: Reply) {
  return listAt(reply.json).map((result) => {
    const status = textAt(result, 'status') ?? '';
    return {
      address: textAt(result, 'email')?.toLowerCase() ?? '',
      id: textAt(result, '_id'),
      taken: /^(?:sent|queued|scheduled)$/.test(status),
      code: /^(?:rejected|invalid)$/.test(status) ? (textAt(result, 'reject_reason') ?? status) : undefined,
    };
  });
}

function accountReason(results: ReturnType<typeof resultsOf>): string | undefined {
  return results.every(({ code = '' }) => ACCOUNT_REASONS.test(code)) ? results[0]?.code : undefined;
}

function outcome(reply: Reply, recipients: readonly string[]): Outcome | undefined {
  const results = resultsOf(reply);
  const isReadable = results.length > 0 && results.every(({ taken, code }) => taken || code);
  if (!reply.ok || !isReadable || accountReason(results)) return undefined;
  const codes = new Map(results.map(({ address, code }) => [address, code]));
  const first = results.find(({ taken }) => taken);
  const rejected = recipients.flatMap((recipient) => {
    const address = recipient.toLowerCase();
    // Should Mandrill respell an address, a reply of nothing but refusals still accepts nobody.
    const code = codes.get(address) ?? (first ? undefined : 'rejected');
    return code ? [[address, { code, reason: `Mandrill refused this recipient: ${code}` }] as const] : [];
  });
  return {
    id: first?.id,
    ids: new Map(results.map(({ address, id }) => [address, id])),
    rejected: new Map(rejected),
  };
}

function refusal(reply: Reply): Refusal {
  const reason = accountReason(resultsOf(reply));
  if (reason) return { kind: 'server_refused', reason };
  return { kind: kindOf(KINDS, textAt(reply.json, 'name')), reason: textAt(reply.json, 'message') };
}

/** Sends through the HTTP API of Mandrill (Mailchimp Transactional). */
export function mandrillTransport(options: MandrillOptions): StandaloneTransport {
  checkHttpOptions('mandrillTransport', options, { apiKey: 'key', mime: 'boolean' });
  const { apiKey: key, mime } = options;
  const api: Api = {
    scheme: mime ? 'mandrill+https' : 'mandrill+api',
    origin: 'https://mandrillapp.com',
    limits: {},
    authorize: () => ({ headers: {}, secrets: [key] }),
    outcome,
    refusal,
  };
  if (!mime) {
    return apiTransport(api, options, {
      headers: { refused: /^x-mc-bccaddress$/i },
      takesBccAlone: true,
      request: (mail) => ({ path: '/api/1.0/messages/send.json', body: { key, message: toMessage(mail) } }),
    });
  }
  return mimeTransport(api, options, {
    headers: (message) => mimeHeaders(message, api.scheme),
    request: (copy) => ({
      path: '/api/1.0/messages/send-raw.json',
      body: { key, raw_message: rawText(copy), to: copy.envelope.to },
    }),
  });
}

/** Brings `mandrill+api://KEY@default`, `mandrill+https` (also `mandrill`) and `mandrill+smtp`. */
export function mandrill(options: ProviderPluginOptions = {}): Plugin {
  const shared = pluginOptions('mandrill', options);
  const overHttp = (mime: boolean) => (dsn: SingleDsn) => {
    const [apiKey] = credentialsOf(dsn, 'KEY');
    return mandrillTransport({ ...shared, ...readHttpDsn(dsn, {})[1], apiKey, mime });
  };
  return providerPlugin('mandrill', 'https', {
    api: overHttp(false),
    https: overHttp(true),
    smtp: (dsn, context) =>
      relayTransport(dsn, context, {
        host: 'smtp.mandrillapp.com',
        port: 587,
        login: credentialsOf(dsn, 'USER:PASSWORD'),
        adapt: (message) => relabelled(message, mimeHeaders(message, 'mandrill+smtp')),
      }),
  });
}
