import type { ConnectionOptions } from 'node:tls';
import type { AuthMechanism } from '../auth/mechanisms.js';

export const TLS_OPTIONS = [
  'ca',
  'cert',
  'key',
  'pfx',
  'passphrase',
  'servername',
  'minVersion',
  'maxVersion',
  'ciphers',
] as const;

/** A private CA, a client certificate and the like, as `node:tls` takes them. */
export type SmtpTlsOptions = Pick<ConnectionOptions, (typeof TLS_OPTIONS)[number]>;

/** Where an SMTP server is, and how to treat it. */
export interface SmtpOptions {
  readonly host: string;
  /** Default: 465; or 25 for a loopback host, or when `secure` or `autoTls` is false. */
  readonly port?: number;
  /** Whether TLS starts with the first byte, not by STARTTLS. Default: true on port 465. */
  readonly secure?: boolean;
  /** Whether to use STARTTLS when the server offers it. Default: true. */
  readonly autoTls?: boolean;
  /** Whether to refuse a server that offers no TLS. Default: false. */
  readonly requireTls?: boolean;
  /** Whether to check the server's certificate and host name. Default: true. */
  readonly verifyPeer?: boolean;
  /** The SHA-256, SHA-1 or MD5 fingerprint, in hex, that the certificate must have. Implies `requireTls`. */
  readonly peerFingerprint?: string;
  readonly tls?: SmtpTlsOptions;
  readonly user?: string;
  readonly password?: string;
  /**
   * An OAuth 2 token for XOAUTH2. A function is asked for each new connection, and once more, with
   * `refresh` set, when the server refuses its token.
   */
  readonly accessToken?: string | ((request: { readonly refresh: boolean }) => string | Promise<string>);
  /** The only ways to log in that are tried, in this order: built-in ones by name, or your own. */
  readonly authMechanisms?: readonly ('PLAIN' | 'LOGIN' | 'CRAM-MD5' | 'XOAUTH2' | AuthMechanism)[];
  /** Whether credentials may cross an unencrypted connection that leaves this machine. Default: false. */
  readonly allowInsecureAuth?: boolean;
  /** The name given in EHLO. Default: `[127.0.0.1]`. */
  readonly localDomain?: string;
  /** The local address to connect from. */
  readonly sourceIp?: string;
  /** How many connections may be open at once. Default: 5. */
  readonly maxConnections?: number;
  /** Spaces mails evenly, over all connections. Fractions are allowed. Default: 0, no limit. */
  readonly maxPerSecond?: number;
  /** The mails after which a connection is replaced; 0 for never. Default: 100. */
  readonly restartThreshold?: number;
  /** The pause before that replacement is opened. Default: 0. */
  readonly restartThresholdSleepMs?: number;
  /** A connection that was idle for longer is tested with NOOP before use. Default: 100 s. */
  readonly pingThresholdMs?: number;
  /** How long to wait for a connection, for each reply, and for each part of an upload. Default: 60 s. */
  readonly timeoutMs?: number;
  /** Whether Receipts and errors carry the dialogue with the server. Default: false. */
  readonly transcript?: boolean;
}
