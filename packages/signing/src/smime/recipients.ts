import type { X509Certificate } from 'node:crypto';
import { MailError, type Message, parseAddresses } from '@mailwright/core';
import { addressKey, describeError, fieldError } from '@mailwright/core/toolkit';
import { type CertificateInput, readCertificates } from '../keys.js';
import { invalidOption } from '../options.js';
import { checkKeyType, checkValidity } from './certificate.js';

type Found = CertificateInput | undefined | null;

/** Recipients' certificates by address, or a function that finds one. */
export type CertificateSource =
  Readonly<Record<string, CertificateInput>> | ((address: string) => Found | Promise<Found>);

type Lookup = (address: string) => Promise<X509Certificate | undefined>;

const nameOf = (address: string): string => `The S/MIME certificate of ${address}`;

function readRecipientCertificate(input: CertificateInput, address: string): X509Certificate {
  const all = readCertificates(input, nameOf(address));
  // A file may hold the chain in either order, and the mail must never be encrypted for an issuer.
  const certificate =
    all.find((one) => !all.some((other) => other !== one && other.checkIssued(one))) ?? all[0];
  checkKeyType(certificate, nameOf(address));
  return certificate;
}

export function lookupIn(source: CertificateSource): Lookup {
  if (typeof source === 'function') {
    return async (address) => {
      let found: Found;
      try {
        found = await source(address);
      } catch (cause) {
        if (cause instanceof MailError) throw cause;
        const text = `${nameOf(address)} could not be looked up: ${describeError(cause)}`;
        throw new MailError(text, {
          code: 'certificate_lookup_failed',
          fault: 'config',
          retryable: true,
          cause,
        });
      }
      return found ? readRecipientCertificate(found, address) : undefined;
    };
  }
  if (typeof source !== 'object' || source === null || Symbol.iterator in source) {
    invalidOption(
      'smime: encrypt.certificates',
      'must be an object of certificates by address, or a function.',
    );
  }
  const known = new Map<string, X509Certificate>();
  for (const [key, input] of Object.entries(source)) {
    for (const { address } of parseAddresses(key, 'smime: encrypt.certificates')) {
      known.set(address.toLowerCase(), readRecipientCertificate(input, address));
    }
  }
  return async (address) => known.get(address.toLowerCase());
}

/** A current certificate for each address. If one is missing, the error names everyone who lacks one. */
export async function certificatesFor(
  addresses: readonly string[],
  lookup: Lookup,
): Promise<Map<string, X509Certificate>> {
  const certificates = new Map<string, X509Certificate>();
  for (const address of addresses) {
    const certificate = await lookup(address);
    if (!certificate) continue;
    checkValidity(certificate, nameOf(address));
    certificates.set(address, certificate);
  }
  const missing = addresses.filter((address) => !certificates.has(address));
  if (missing.length === 0) return certificates;
  const names =
    missing.slice(0, 10).join(', ') + (missing.length > 10 ? ` and ${missing.length - 10} more` : '');
  const problem = `there is no S/MIME certificate for ${names}, so nobody got the mail. Add it to "encrypt.certificates", or remove the recipient.`;
  throw fieldError('missing_certificate', 'to', problem);
}

/**
 * Who shares a copy. An encrypted mail lists the certificates that can open it, so anyone who is not
 * in To or Cc gets a copy alone. The fields of a raw message need not match its bytes: there, everyone does.
 */
export function audiences(recipients: readonly string[], { to, cc, raw }: Message): string[][] {
  const visible = new Set(raw ? [] : [...to, ...cc].map(({ address }) => addressKey(address)));
  const shared = recipients.filter((address) => visible.has(addressKey(address)));
  const hidden = recipients.filter((address) => !visible.has(addressKey(address)));
  return [...(shared.length > 0 ? [shared] : []), ...hidden.map((address) => [address])];
}
