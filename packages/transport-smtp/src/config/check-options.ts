import { isIP } from 'node:net';
import { configError, LONGEST_TIMER_MS, refuseUnknownOptions } from '@mailwright/core/toolkit';
import { type AuthMechanism, BUILT_IN } from '../auth/mechanisms.js';
import { type SmtpOptions, TLS_OPTIONS } from './options.js';

type Rule = readonly [expected: string, holds: (value: unknown) => boolean];

const text = (expected: string, holds: (value: string) => boolean): Rule => [
  expected,
  (value) => typeof value === 'string' && holds(value),
];
const number = (expected: string, holds: (value: number) => boolean): Rule => [
  expected,
  (value) => typeof value === 'number' && value >= 0 && value <= LONGEST_TIMER_MS && holds(value),
];
const flag: Rule = ['true or false', (value) => typeof value === 'boolean'];
const duration = number('a duration of zero or more, under 24 days', () => true);
const credential = text('a string without NUL characters', (value) => !value.includes('\0'));

function isMechanism(value: unknown): boolean {
  if (typeof value === 'string') return Object.hasOwn(BUILT_IN, value);
  const { name = '', exchange } = (value ?? {}) as Partial<AuthMechanism>;
  return /^[\w-]{1,40}$/.test(name) && typeof exchange === 'function';
}

const RULES: Record<keyof SmtpOptions, Rule> = {
  host: text(
    'a host name or an IP address, with no scheme or port',
    (value) => isIP(value) > 0 || /^[\p{L}\p{M}\p{N}_.-]{1,255}$/u.test(value),
  ),
  port: number('a whole number from 1 to 65535', (n) => Number.isInteger(n) && n >= 1 && n <= 65535),
  secure: flag,
  autoTls: flag,
  requireTls: flag,
  verifyPeer: flag,
  peerFingerprint: text('a SHA-256, SHA-1 or MD5 fingerprint in hex', (value) =>
    /^(?:[\da-f]{32}|[\da-f]{40}|[\da-f]{64})$/i.test(value.replaceAll(':', '')),
  ),
  tls: ['an object such as { ca }', (value) => typeof value === 'object' && value !== null],
  user: credential,
  password: credential,
  accessToken: [
    'a token, or a function that gives one',
    (value) => typeof value === 'function' || (typeof value === 'string' && value !== ''),
  ],
  authMechanisms: [
    `a list of ${Object.keys(BUILT_IN).join(', ')} or { name, exchange }`,
    (value) => Array.isArray(value) && value.length > 0 && value.every(isMechanism),
  ],
  allowInsecureAuth: flag,
  localDomain: text('an ASCII host name or an IP address', (value) => /^[\w.:[\]-]{1,255}$/.test(value)),
  sourceIp: text('an IP address', (value) => isIP(value) > 0),
  maxConnections: number('a whole number above zero', (n) => Number.isInteger(n) && n > 0),
  maxPerSecond: number('a number, zero or more', () => true),
  restartThreshold: number('a whole number, zero or more', Number.isInteger),
  restartThresholdSleepMs: duration,
  pingThresholdMs: duration,
  timeoutMs: number('a duration above zero, under 24 days', (n) => n > 0),
  transcript: flag,
};

/** Refuses an unknown or malformed option. It names the option as `nameOf` spells it, never the value. */
export function checkOptions(options: Partial<SmtpOptions>, nameOf = (name: string) => name): void {
  if (typeof options !== 'object' || options === null) {
    const advice = 'For a DSN, use createTransport(dsn, [smtp()]).';
    throw configError('invalid_option', `The SMTP options must be an object such as { host }. ${advice}`);
  }
  if ('auth' in options) {
    throw configError(
      'unknown_option',
      'SMTP has no option "auth". Give "user" and "password" beside "host".',
    );
  }
  refuseUnknownOptions('SMTP', options, Object.keys(RULES));
  for (const [name, value] of Object.entries(options)) {
    const [expected, holds] = RULES[name as keyof SmtpOptions];
    if (value === undefined || holds(value)) continue;
    throw configError('invalid_option', `The SMTP option "${nameOf(name)}" must be ${expected}.`);
  }
  if (options.tls && 'rejectUnauthorized' in options.tls) {
    throw configError('unknown_option', 'SMTP has no option "tls.rejectUnauthorized". Use "verifyPeer".');
  }
  refuseUnknownOptions('The SMTP option "tls"', options.tls ?? {}, TLS_OPTIONS);
}
