import type { Header, Message, Plugin, SingleDsn, StandaloneTransport } from '@mailwright/core';
import { configError, toBase64 } from '@mailwright/core/toolkit';
import { type ApiMail, apiTransport } from './forms/api-form.js';
import { relabelled } from './forms/labels.js';
import { mimeTransport } from './forms/mime-form.js';
import { relayTransport } from './forms/smtp-form.js';
import { type Api, type ApiRequest, type Refusal, takenAs } from './http/api.js';
import {
  type AwsCredentialSource,
  areCredentials,
  awsAuth,
  environmentCredentials,
} from './http/aws-auth.js';
import { kindOf } from './http/failures.js';
import { type Reply, textAt } from './http/reply.js';
import { asciiAddress } from './mapping/ascii.js';
import { mailOptions } from './mapping/mail-options.js';
import { hasMetadata, tokenPairsOf } from './mapping/metadata.js';
import { listOf } from './mapping/recipients.js';
import { chosenBounceAddress, unsupported } from './mapping/unsupported.js';
import { credentialsOf, readHttpDsn, readSmtpDsn } from './setup/dsn.js';
import {
  checkHttpOptions,
  checkOptions,
  type HttpOptions,
  type ProviderPluginOptions,
} from './setup/options.js';
import { providerPlugin } from './setup/plugin.js';

/** What {@link sesTransport} takes. */
export interface SesOptions extends HttpOptions {
  /** Keys, or a function that is asked before each request, such as one of the AWS SDK's providers. */
  readonly credentials: AwsCredentialSource;
  /** Default: `eu-west-1`, as in Symfony. */
  readonly region?: string;
  /** SES publishes delivery events only for mail that has a configuration set. */
  readonly configurationSet?: string;
  /** Posts MIME, as `ses+https` does, so that mail can be signed and encrypted. */
  readonly mime?: boolean;
}

/** What {@link ses} takes. */
export interface SesPluginOptions extends ProviderPluginOptions {
  /** For a DSN without keys, as in `ses://default`. Default: the `AWS_*` environment variables. */
  readonly credentials?: AwsCredentialSource;
}

/** A mail's `providerOptions.ses`. */
export interface SesMailOptions {
  /** Outranks the transport's own. */
  readonly configurationSet?: string;
  /** The identity that authorises this account to send as From. */
  readonly fromArn?: string;
  readonly tenant?: string;
}

declare module '@mailwright/core' {
  interface ProviderOptions {
    readonly ses?: SesMailOptions;
  }
}

const SET_HEADER = 'X-SES-CONFIGURATION-SET';
const OWN_OPTIONS = { region: 'string', configuration_set: 'string' } as const;

const extras = mailOptions<SesMailOptions>('ses', {
  configurationSet: { kind: 'string', api: 'ConfigurationSetName', header: SET_HEADER },
  fromArn: { kind: 'string', api: 'FromEmailAddressIdentityArn', header: 'X-SES-FROM-ARN' },
  tenant: { kind: 'string', api: 'TenantName', header: 'X-SES-TENANT' },
});

const KINDS = {
  AccountSuspendedException: 'server_refused',
  SendingPausedException: 'server_refused',
  MailFromDomainNotVerifiedException: 'server_refused',
  NotFoundException: 'server_refused',
  LimitExceededException: 'rate_limited',
  ThrottlingException: 'rate_limited',
  ExpiredTokenException: 'auth_failed',
  IncompleteSignatureException: 'auth_failed',
  InvalidSignatureException: 'auth_failed',
  UnrecognizedClientException: 'auth_failed',
  RequestExpired: 'auth_failed',
} as const;

/** The region becomes part of a host name, to which the keys are then sent. */
function checkRegion(region = 'eu-west-1'): string {
  if (/^[a-z]{2,4}(?:-[a-z]+){1,3}-\d+$/.test(region)) return region;
  throw configError('invalid_option', 'The "region" of SES must be a name such as us-east-1.');
}

function toSimple({ message, from, to, cc, bcc, headers, files }: ApiMail): object {
  const text = (Data?: string) => (Data === undefined ? undefined : { Data, Charset: 'UTF-8' });
  const Simple = {
    Subject: text(message.subject ?? ''),
    Body: {
      Text: text(message.text ?? (message.html === undefined ? '' : undefined)),
      Html: text(message.html),
    },
    Headers: listOf(headers, ({ name, value }) => ({ Name: name, Value: value })),
    Attachments: listOf(files, ({ bytes, filename, contentType, cid }) => ({
      RawContent: toBase64(bytes),
      FileName: filename,
      ContentType: contentType,
      ContentDisposition: cid ? 'INLINE' : 'ATTACHMENT',
      ContentId: cid,
      // Left to itself, SES writes the bytes as 7-bit text.
      ContentTransferEncoding: 'BASE64',
    })),
  };
  return {
    FromEmailAddress: asciiAddress(from),
    Destination: {
      ToAddresses: listOf(to, asciiAddress),
      CcAddresses: listOf(cc, asciiAddress),
      BccAddresses: listOf(bcc, asciiAddress),
    },
    ReplyToAddresses: listOf(message.replyTo, asciiAddress),
    Content: { Simple },
  };
}

function toRequest(message: Message, content: object, scheme: string, configurationSet?: string): ApiRequest {
  const bounceAddress = chosenBounceAddress(message);
  if (bounceAddress === '') throw unsupported(scheme, 'envelope.from', 'an empty bounce address');
  const setHeader = message.headers.find(({ name }) => name.toUpperCase() === SET_HEADER);
  const body = {
    ...content,
    FeedbackForwardingEmailAddress: bounceAddress,
    EmailTags: tokenPairsOf(message).map(({ name, value }) => ({ Name: name, Value: value })),
    ConfigurationSetName: setHeader?.value ?? configurationSet,
    ...extras.fields(message),
  };
  return { path: '/v2/email/outbound-emails', body };
}

function smtpHeaders(message: Message, configurationSet?: string): Header[] {
  const tags = tokenPairsOf(message).map(({ name, value }) => `${name}=${value}`);
  const options = extras.headers(message, 'ses+smtp');
  const needsSet = configurationSet && !options.some(({ name }) => name === SET_HEADER);
  return [
    {
      name: 'X-SES-MESSAGE-TAGS',
      value: tags.join(', '),
      generated: message.tags.length === 0 && !hasMetadata(message),
    },
    ...(needsSet ? [{ name: SET_HEADER, value: configurationSet, generated: true }] : []),
    ...options,
  ];
}

function refusal({ headers, json }: Reply): Refusal {
  const named = headers.get('x-amzn-errortype') ?? textAt(json, 'code') ?? textAt(json, '__type');
  const type = named?.split(':')[0]?.split('#').at(-1);
  const reason = [type, textAt(json, 'message') ?? textAt(json, 'Message')].filter(Boolean).join(': ');
  return { kind: kindOf(KINDS, type), reason };
}

/** Sends through the HTTP API of Amazon SES, version 2. */
export function sesTransport(options: SesOptions): StandaloneTransport {
  const kinds = {
    credentials: 'any',
    region: 'string',
    configurationSet: 'string',
    mime: 'boolean',
  } as const;
  checkHttpOptions('sesTransport', options, kinds);
  const { credentials, configurationSet, mime } = options;
  if (typeof credentials !== 'function' && !areCredentials(credentials)) {
    const expected =
      '{ accessKeyId, secretAccessKey } in ASCII with no spaces, or a function that gives them';
    throw configError('invalid_option', `sesTransport needs "credentials" to be ${expected}.`);
  }
  const region = checkRegion(options.region);
  const api: Api = {
    scheme: mime ? 'ses+https' : 'ses+api',
    origin: `https://email.${region}.amazonaws.com`,
    limits: { megabytes: 40, encoded: true, recipients: 50 },
    authorize: awsAuth(credentials, 'ses', region),
    outcome: (reply) => takenAs(reply, textAt(reply.json, 'MessageId')),
    refusal,
  };
  if (!mime) {
    return apiTransport(api, options, {
      headers: { refused: /^(?:date|message-id|content-disposition)$/i, repeatable: true, asciiOnly: true },
      takesBccAlone: true,
      takesBounceAddress: true,
      request: (mail) => toRequest(mail.message, toSimple(mail), api.scheme, configurationSet),
    });
  }
  return mimeTransport(api, options, {
    takesBounceAddress: true,
    request({ bytes, envelope }, message) {
      const content = {
        Destination: { ToAddresses: envelope.to },
        Content: { Raw: { Data: toBase64(bytes) } },
      };
      return toRequest(message, content, api.scheme, configurationSet);
    },
  });
}

/** Brings `ses+api://ACCESS_KEY:SECRET_KEY@default`, `ses+https` (also `ses`) and `ses+smtp`. */
export function ses(options: SesPluginOptions = {}): Plugin {
  checkOptions('ses()', options, { fetch: 'function', credentials: 'any' });

  function credentialsFor(dsn: SingleDsn, sessionToken?: string): AwsCredentialSource {
    // Keys that the DSN does not hold go to no host that it names: that may be a key without "@default".
    const ambient = !dsn.user && dsn.host === 'default' && (options.credentials ?? environmentCredentials());
    if (ambient) return ambient;
    const [accessKeyId, secretAccessKey] = credentialsOf(dsn, 'ACCESS_KEY:SECRET_KEY');
    return { accessKeyId, secretAccessKey, sessionToken };
  }

  const overHttp = (mime: boolean) => (dsn: SingleDsn) => {
    const [own, http] = readHttpDsn(dsn, { ...OWN_OPTIONS, session_token: 'string' });
    // A token is base64, and in a query its unescaped + has become a space.
    const credentials = credentialsFor(dsn, own.session_token?.replaceAll(' ', '+'));
    const { region, configuration_set: configurationSet } = own;
    return sesTransport({ ...options, ...http, credentials, region, configurationSet, mime });
  };
  return providerPlugin('ses', 'https', {
    api: overHttp(false),
    https: overHttp(true),
    smtp(dsn, context) {
      const [own, rest] = readSmtpDsn(dsn, OWN_OPTIONS);
      return relayTransport(rest, context, {
        host: `email-smtp.${checkRegion(own.region)}.amazonaws.com`,
        port: 465,
        login: credentialsOf(dsn, 'USER:PASSWORD'),
        adapt: (message) => relabelled(message, smtpHeaders(message, own.configuration_set)),
      });
    },
  });
}
