import { isIP } from 'node:net';
import { configError, isLoopback } from '@mailwright/core/toolkit';
import { readAuthorities } from './authorities.js';
import { checkOptions } from './check-options.js';
import type { SmtpOptions } from './options.js';

const DEFAULTS = {
  autoTls: true,
  requireTls: false,
  verifyPeer: true,
  allowInsecureAuth: false,
  localDomain: '127.0.0.1',
  maxConnections: 5,
  maxPerSecond: 0,
  restartThreshold: 100,
  restartThresholdSleepMs: 0,
  pingThresholdMs: 100_000,
  timeoutMs: 60_000,
  transcript: false,
};

/** The options, checked and with every default filled in. `address` is `host:port`. */
export type Settings = SmtpOptions &
  Readonly<typeof DEFAULTS & { port: number; secure: boolean; address: string }>;

export function withoutUndefined<Options extends object>(options: Options): Options {
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)) as Options;
}

function ehloName(name: string): string {
  if (isIP(name) === 0) return name;
  return isIP(name) === 4 ? `[${name}]` : `[IPv6:${name}]`;
}

function conflictIn(settings: Settings): string | undefined {
  const { host, user, password, accessToken, authMechanisms } = settings;
  if (host === undefined) return 'SMTP needs a "host".';
  if (settings.requireTls && !settings.secure && !settings.autoTls) {
    return 'auto_tls=false turns off the TLS that require_tls or peer_fingerprint needs. Remove one of them.';
  }
  if (!user && (password || accessToken)) return 'The SMTP login has a password or token, but no "user".';
  const hasOwnMechanism = authMechanisms?.some((mechanism) => typeof mechanism !== 'string');
  if (user && !password && !accessToken && !hasOwnMechanism) {
    return 'The SMTP login has a user, but no "password" or "accessToken". Is a variable unset?';
  }
  return undefined;
}

export function resolveSettings(options: SmtpOptions): Settings {
  checkOptions(options);
  const given = { ...DEFAULTS, ...withoutUndefined(options) };
  const { host, autoTls } = given;
  const port = given.port ?? ((given.secure ?? (autoTls && !isLoopback(host))) ? 465 : 25);
  const settings = {
    ...given,
    port,
    secure: given.secure ?? (autoTls && port === 465),
    // A pinned certificate would protect nothing if the server could simply offer no TLS.
    requireTls: given.requireTls || given.peerFingerprint !== undefined,
    peerFingerprint: given.peerFingerprint?.replaceAll(':', '').toLowerCase(),
    tls: given.tls?.ca === undefined ? given.tls : { ...given.tls, ca: readAuthorities(given.tls.ca) },
    localDomain: ehloName(given.localDomain),
    address: `${isIP(host) === 6 ? `[${host}]` : host}:${port}`,
  };
  const conflict = conflictIn(settings);
  if (conflict) throw configError('invalid_option', conflict);
  return settings;
}
