import { configError, quote, refuseUnknownOptions } from '@mailwright/core/toolkit';
import type { SmtpOptions } from '@mailwright/transport-smtp';
import wellKnown from 'nodemailer/lib/well-known';
import type { TransportOptions } from './types.js';
import { unsupported, withoutUnsupported } from './unsupported.js';

const NAMES = [
  ...['service', 'host', 'port', 'secure', 'auth', 'authMethod', 'tls', 'ignoreTLS', 'requireTLS', 'name'],
  ...['localAddress', 'connectionTimeout', 'greetingTimeout', 'socketTimeout', 'pool', 'maxConnections'],
  ...['maxMessages', 'rateLimit', 'rateDelta', 'disableFileAccess', 'disableUrlAccess', 'allowInsecureAuth'],
];

function fromQuery(text: string): unknown {
  if (text === 'true' || text === 'false') return text === 'true';
  return /^\d+$/.test(text) ? Number(text) : text;
}

function fromUrl(text: string): TransportOptions {
  // The URL holds the password, so it is not quoted.
  const invalid = () =>
    configError(
      'invalid_dsn',
      'The URL must be smtp:// or smtps://, with special characters in the login percent-encoded.',
    );
  if (!/^smtps?:\/\//i.test(text) || !URL.canParse(text)) throw invalid();
  const url = new URL(text);
  if (url.hash || url.pathname.length > 1) throw invalid();
  const decode = (part: string): string => {
    try {
      return decodeURIComponent(part);
    } catch {
      throw invalid();
    }
  };
  const query = [...url.searchParams].map(([name, value]) => [name, fromQuery(value)] as const);
  const tls = query
    .filter(([name]) => name.startsWith('tls.'))
    .map(([name, value]) => [name.slice(4), value]);
  return {
    secure: url.protocol === 'smtps:',
    ...(url.hostname && { host: url.hostname.replace(/^\[|\]$/g, '') }),
    ...(url.port && { port: url.port }),
    ...(url.username && { auth: { user: decode(url.username), pass: decode(url.password) } }),
    ...(tls.length > 0 && { tls: Object.fromEntries(tls) }),
    ...Object.fromEntries(query.filter(([name]) => !name.startsWith('tls.'))),
  };
}

/** The options of an object, its URL and its service as one, with all that cannot be honoured refused. */
export function readTransportOptions(given: string | TransportOptions): TransportOptions {
  if (typeof given !== 'string' && (typeof given !== 'object' || given === null))
    throw configError(
      'invalid_option',
      'createTransport takes SMTP options, a URL or a mailer, and got none.',
    );
  if (typeof Object(given).send === 'function') throw unsupported('send()');
  const { url, ...rest } = typeof given === 'string' ? { url: given } : given;
  const options: TransportOptions = withoutUnsupported(
    { ...rest, ...(url !== undefined && fromUrl(url)) },
    '',
    'auth',
  );
  refuseUnknownOptions('createTransport', options, NAMES);
  if (!options.service) return options;
  const service = wellKnown(options.service);
  if (!service)
    throw configError(
      'invalid_option',
      `There is no well-known service ${quote(options.service)}. Give "host" and "port".`,
    );
  return { ...options, ...service };
}

function loginOf({ auth, authMethod }: TransportOptions): Partial<SmtpOptions> {
  if (!auth) return {};
  const login = withoutUnsupported(auth, 'auth.');
  refuseUnknownOptions('auth', login, ['type', 'user', 'pass', 'accessToken', 'method']);
  const { type = 'login', user, pass, accessToken, method = authMethod } = login;
  if (!/^(?:login|oauth2)$/i.test(type)) throw unsupported('customAuth');
  if (!user || !(pass || accessToken))
    throw configError(
      'invalid_option',
      'auth needs "user", and "pass" or "accessToken". Is a variable unset?',
    );
  if (accessToken) return { user, accessToken };
  return { user, password: pass, authMechanisms: method ? [method.toUpperCase() as 'PLAIN'] : undefined };
}

export function toSmtpOptions(options: TransportOptions): SmtpOptions {
  const { host = 'localhost', pool, rateLimit, rateDelta = 1000, maxMessages } = options;
  const { rejectUnauthorized, ...tls } = options.tls ?? {};
  const port = options.port ? Number(options.port) : options.secure ? 465 : 587;
  const timeouts = [options.connectionTimeout, options.greetingTimeout, options.socketTimeout].filter(
    Boolean,
  );
  return {
    host,
    port,
    secure: options.secure ?? port === 465,
    autoTls: options.requireTLS || !options.ignoreTLS,
    requireTls: options.requireTLS,
    verifyPeer: rejectUnauthorized,
    tls,
    ...loginOf(options),
    allowInsecureAuth: options.allowInsecureAuth,
    localDomain: options.name,
    sourceIp: options.localAddress,
    timeoutMs: timeouts.length > 0 ? Math.max(...timeouts.map(Number)) : undefined,
    maxConnections: options.maxConnections,
    maxPerSecond: rateLimit ? (rateLimit * 1000) / rateDelta : undefined,
    restartThreshold: !pool ? 1 : maxMessages === Number.POSITIVE_INFINITY ? 0 : maxMessages,
  };
}
