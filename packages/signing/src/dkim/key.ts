import { createPublicKey, type KeyObject } from 'node:crypto';
import { domainToASCII } from 'node:url';
import { configError } from '@mailwright/core/toolkit';
import { type PrivateKeyInput, readPrivateKey } from '../keys.js';
import { checkOptions, invalidOption, oneOf } from '../options.js';
import type { Canonicalization } from './canonical.js';

/** One DKIM key, and how it signs. */
export interface DkimOptions {
  /** The signing domain, `d=`. */
  readonly domain: string;
  /** The public key stands in DNS at `<selector>._domainkey.<domain>`. */
  readonly selector: string;
  /** RSA of at least 1024 bits, or Ed25519. The key decides the algorithm. */
  readonly privateKey: PrivateKeyInput;
  /** For an encrypted key. */
  readonly passphrase?: string;
  /**
   * The From domains whose mail this key signs, subdomains included; `*` stands for every domain that
   * has no key of its own. Default: `domain`.
   */
  readonly fromDomains?: readonly string[];
  /** Default: `relaxed`. */
  readonly headerCanonicalization?: Canonicalization;
  /** Default: `relaxed`. */
  readonly bodyCanonicalization?: Canonicalization;
  /** How long a signature holds, `x=`. Default: for good. */
  readonly expiresInMs?: number;
  /** Headers to leave unsigned, because a relay rewrites them. From is always signed. */
  readonly ignoreHeaders?: readonly string[];
}

/** The options, checked. */
export interface DkimKey {
  readonly domain: string;
  readonly selector: string;
  readonly privateKey: KeyObject;
  readonly type: 'rsa' | 'ed25519';
  readonly fromDomains: readonly string[];
  readonly headerForm: Canonicalization;
  readonly bodyForm: Canonicalization;
  readonly expiresInMs?: number;
  readonly ignored: ReadonlySet<string>;
}

const OPTIONS = [
  'domain',
  'selector',
  'privateKey',
  'passphrase',
  'fromDomains',
  'headerCanonicalization',
  'bodyCanonicalization',
  'expiresInMs',
  'ignoreHeaders',
];
const FORMS = ['relaxed', 'simple'] as const;
const DNS_NAME = /^(?=.{1,253}$)[\w-]{1,63}(?:\.[\w-]{1,63})*$/;

function readDomain(value: unknown, option: string): string {
  // domainToASCII would stop at a slash or a question mark, and pass the rest over.
  const domain = typeof value === 'string' && !/[/?#\\]/.test(value) ? domainToASCII(value) : '';
  return DNS_NAME.test(domain)
    ? domain
    : invalidOption(`dkim: ${option}`, 'must be a domain such as example.com.');
}

function readNames(value: readonly string[] | undefined, option: string): readonly string[] | undefined {
  if (value === undefined || (Array.isArray(value) && value.every((name) => typeof name === 'string')))
    return value;
  return invalidOption(`dkim: ${option}`, 'must be a list of strings.');
}

function typeOf({ asymmetricKeyType: type, asymmetricKeyDetails: details }: KeyObject): DkimKey['type'] {
  if (type === 'ed25519' || (type === 'rsa' && (details?.modulusLength ?? 0) >= 1024)) return type;
  throw configError(
    'invalid_key',
    'dkim: privateKey must be RSA of at least 1024 bits, or Ed25519. Make one with "openssl genrsa 2048".',
  );
}

export function readDkimKey(options: DkimOptions): DkimKey {
  checkOptions('dkim', options, OPTIONS);
  const { selector, expiresInMs } = options;
  const domain = readDomain(options.domain, 'domain');
  if (typeof selector !== 'string' || !DNS_NAME.test(selector) || /_domainkey/i.test(selector)) {
    invalidOption('dkim: selector', 'must be the part of the DNS name before "._domainkey", such as "mail".');
  }
  if (
    expiresInMs !== undefined &&
    !(Number.isFinite(expiresInMs) && expiresInMs >= 1000 && expiresInMs < 1e14)
  ) {
    invalidOption(
      'dkim: expiresInMs',
      'must be a number of milliseconds, from 1000 up. Leave it out for no expiry.',
    );
  }
  const ignored = new Set(
    readNames(options.ignoreHeaders, 'ignoreHeaders')?.map((name) => name.toLowerCase()),
  );
  if (ignored.has('from')) invalidOption('dkim: ignoreHeaders', 'cannot hold From, which DKIM must sign.');
  const fromDomains = readNames(options.fromDomains, 'fromDomains') ?? [domain];
  if (fromDomains.length === 0)
    invalidOption('dkim: fromDomains', 'is empty, so the key would sign nothing.');
  const privateKey = readPrivateKey(options.privateKey, options.passphrase, 'dkim: privateKey');
  return {
    domain,
    selector,
    privateKey,
    type: typeOf(privateKey),
    fromDomains: fromDomains.map((name) => (name === '*' ? name : readDomain(name, 'each of fromDomains'))),
    headerForm: oneOf('dkim: headerCanonicalization', options.headerCanonicalization, FORMS),
    bodyForm: oneOf('dkim: bodyCanonicalization', options.bodyCanonicalization, FORMS),
    expiresInMs,
    ignored,
  };
}

/** The TXT record to publish for a key. */
export function dkimRecord(options: DkimOptions): { name: string; value: string } {
  const { domain, selector, privateKey, type } = readDkimKey(options);
  const der = createPublicKey(privateKey).export({ type: 'spki', format: 'der' });
  // RFC 8463 publishes an Ed25519 key bare.
  const publicKey = type === 'rsa' ? der : der.subarray(-32);
  return {
    name: `${selector}._domainkey.${domain}`,
    value: `v=DKIM1; k=${type}; p=${publicKey.toString('base64')}`,
  };
}
