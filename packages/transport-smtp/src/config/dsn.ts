import type { SingleDsn } from '@mailwright/core';
import { configError, readDsnOptions } from '@mailwright/core/toolkit';
import { checkOptions } from './check-options.js';
import type { SmtpOptions } from './options.js';
import { withoutUndefined } from './settings.js';

const KINDS = {
  auto_tls: 'boolean',
  require_tls: 'boolean',
  verify_peer: 'boolean',
  peer_fingerprint: 'string',
  auth_mechanisms: 'string',
  allow_insecure_auth: 'boolean',
  local_domain: 'string',
  source_ip: 'string',
  max_connections: 'integer',
  max_per_second: 'number',
  restart_threshold: 'integer',
  restart_threshold_sleep: 'duration',
  ping_threshold: 'duration',
  timeout: 'duration',
  transcript: 'boolean',
} as const;

const dsnName = (option: string): string =>
  option.replace(/Ms$/, '').replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);

/** The options that a DSN gives, and no others. */
export function optionsFromDsn(dsn: SingleDsn): SmtpOptions {
  if (dsn.host === 'default') {
    throw configError('invalid_dsn', 'The DSN is not valid: SMTP has no default host. Name the server.');
  }
  const query = readDsnOptions(dsn, KINDS);
  const options = withoutUndefined<SmtpOptions>({
    host: dsn.host,
    port: dsn.port,
    secure: dsn.scheme === 'smtps' || undefined,
    user: dsn.user,
    password: dsn.password,
    autoTls: query.auto_tls,
    requireTls: query.require_tls,
    verifyPeer: query.verify_peer,
    peerFingerprint: query.peer_fingerprint,
    authMechanisms: query.auth_mechanisms?.toUpperCase().split(',') as SmtpOptions['authMechanisms'],
    allowInsecureAuth: query.allow_insecure_auth,
    localDomain: query.local_domain,
    // Symfony wants brackets around an IPv6 address here.
    sourceIp: query.source_ip?.replace(/^\[(.*)\]$/, '$1'),
    maxConnections: query.max_connections,
    maxPerSecond: query.max_per_second,
    restartThreshold: query.restart_threshold,
    restartThresholdSleepMs: query.restart_threshold_sleep,
    pingThresholdMs: query.ping_threshold,
    timeoutMs: query.timeout,
    transcript: query.transcript,
  });
  checkOptions(options, dsnName);
  return options;
}
