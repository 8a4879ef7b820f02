import type { ConnectionOptions } from 'node:tls';
import { configError, isLoopback } from '@mailwright/core/toolkit';
import { checkOptions, FLAG, OBJECT, TEXT, TIMER } from '../../checks.js';

/** What the stores on a broker have in common. */
export interface BrokerOptions {
  /** The queue's name on the broker. Each app needs its own. Default: `mailwright`. */
  readonly name?: string;
  /** For an encrypted connection: a private CA, or a client certificate. */
  readonly tls?: ConnectionOptions;
  /** Lets a password cross an unencrypted connection to another machine. Default: false. */
  readonly allowInsecureAuth?: boolean;
  /** How long to wait for the broker to connect or answer. Default: 10 s. */
  readonly timeoutMs?: number;
}

/** Where a queue is, and how to get there. */
export interface Broker {
  /** For people, so without the login. */
  readonly label: string;
  readonly queue: string;
  readonly host: string;
  readonly port?: number;
  readonly username?: string;
  readonly password?: string;
  /** Redis's database or RabbitMQ's virtual host. Empty for the default. */
  readonly path: string;
  /** Present when the connection is encrypted. */
  readonly tls?: ConnectionOptions;
  readonly timeoutMs: number;
}

function parseUrl(text: string, scheme: string) {
  try {
    const { protocol, host, hostname, port, username, password, pathname, search, hash } = new URL(
      text.trim(),
    );
    // An @ after the host is the rest of a password with a bare slash in it.
    if (!hostname || search || hash || pathname.includes('@')) return undefined;
    if (protocol !== `${scheme}:` && protocol !== `${scheme}s:`) return undefined;
    return {
      isEncrypted: protocol !== `${scheme}:`,
      origin: `${protocol}//${host}${pathname.replace(/^\/$/, '')}`,
      host: hostname.replace(/^\[|\]$/g, ''),
      port: port ? Number(port) : undefined,
      username: decodeURIComponent(username) || undefined,
      password: decodeURIComponent(password) || undefined,
      path: decodeURIComponent(pathname.slice(1)),
    };
  } catch {
    return undefined;
  }
}

const isName = (value: unknown): boolean => typeof value === 'string' && /^\w[\w.-]{0,99}$/.test(value);

/** Checks a store's options. No error quotes the URL, which may hold a password. */
export function readBroker(
  owner: string,
  scheme: 'redis' | 'amqp',
  options: BrokerOptions & { readonly url: string | undefined },
): Broker {
  checkOptions(
    owner,
    options,
    {
      url: [TEXT[0], `a URL, such as "${scheme}://localhost"`],
      name: [isName, 'up to 100 letters, digits, dots, dashes and underscores'],
      tls: OBJECT,
      allowInsecureAuth: FLAG,
      timeoutMs: TIMER,
    },
    ['url'],
  );
  const { name = 'mailwright', tls, allowInsecureAuth, timeoutMs = 10_000 } = options;
  const url = parseUrl(options.url ?? '', scheme);
  if (!url || (scheme === 'redis' && !/^\d*$/.test(url.path))) {
    const form = `${scheme}[s]://user:password@host:port/${scheme === 'redis' ? '0' : 'vhost'}`;
    throw configError(
      'invalid_option',
      `${owner} needs "url" in the form ${form}, with no query. Percent-encode the user and the password.`,
    );
  }
  const { isEncrypted, origin, ...parts } = url;
  if (tls && !isEncrypted)
    throw configError('invalid_option', `${owner} has "tls", so its URL must start with ${scheme}s://.`);
  if (parts.password && !isEncrypted && !isLoopback(parts.host) && !allowInsecureAuth)
    throw configError(
      'insecure_auth',
      `${owner} would send its password to ${origin} unencrypted. Use ${scheme}s://, or on a private network set allowInsecureAuth: true.`,
    );
  return {
    ...parts,
    label: `${origin} (${name})`,
    queue: name,
    tls: isEncrypted ? { ...tls } : undefined,
    timeoutMs,
  };
}
