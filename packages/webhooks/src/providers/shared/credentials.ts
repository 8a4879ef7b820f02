import { configError, refuseUnknownOptions } from '@mailwright/core/toolkit';
import { readStrings, type Secret } from '../../read-options.js';
import type { WebhookProvider } from './provider.js';
import { matchesAny, refuse } from './verify.js';

/** How a provider that signs nothing proves itself: by Basic authentication, or by a token in a header. */
export type Credentials =
  | { readonly username: string | undefined; readonly password: Secret }
  | {
      readonly token: Secret;
      /** The header whose whole value is the token. Default: `Authorization: Bearer <token>`. */
      readonly header?: string;
    };

type Check = (headers: Headers) => boolean;

function authorization(headers: Headers, scheme: string): string {
  const value = headers.get('authorization') ?? '';
  return value.toLowerCase().startsWith(`${scheme} `) ? value.slice(scheme.length).trim() : '';
}

function basicCheck(owner: string, options: { username?: string; password?: Secret }): Check {
  refuseUnknownOptions(owner, options, ['username', 'password']);
  const [username] = readStrings(owner, 'username', options.username);
  const pairs = readStrings(owner, 'password', options.password).map((password) => `${username}:${password}`);
  return (headers) => matchesAny([Buffer.from(authorization(headers, 'basic'), 'base64').toString()], pairs);
}

function tokenCheck(owner: string, options: { token: Secret; header?: string }): Check {
  refuseUnknownOptions(owner, options, ['token', 'header']);
  const tokens = readStrings(owner, 'token', options.token);
  const { header } = options;
  if (header !== undefined && !/^[\w-]+$/.test(header)) {
    throw configError('invalid_option', `The "header" of ${owner} must be a name, such as X-Webhook-Token.`);
  }
  return (headers) =>
    matchesAny([header ? (headers.get(header) ?? '') : authorization(headers, 'bearer')], tokens);
}

/** A provider whose credentials are checked before a byte of the body is read. */
export function withCredentials(
  path: string,
  credentials: Credentials,
  receive: WebhookProvider['receive'],
): WebhookProvider {
  const owner = `${path}Webhook`;
  refuseUnknownOptions(owner, credentials, ['username', 'password', 'token', 'header']);
  const isValid = 'token' in credentials ? tokenCheck(owner, credentials) : basicCheck(owner, credentials);
  return {
    path,
    challenge: `${'token' in credentials ? 'Bearer' : 'Basic'} realm="webhooks"`,
    async receive(request, store) {
      if (!isValid(request.headers))
        refuse(`The credentials are missing or wrong. Send those given to ${owner}().`);
      return receive(request, store);
    },
  };
}
