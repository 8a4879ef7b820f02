import type { X509Certificate } from 'node:crypto';
import { configError } from '@mailwright/core/toolkit';
import { childrenOf, type Der, sequence } from './der.js';

/** How CMS names a certificate. */
export function issuerAndSerial(certificate: X509Certificate): Der {
  const fields = childrenOf(childrenOf(certificate.raw)[0] as Buffer);
  // A version 1 certificate lacks the [0] that holds the version.
  const [serial, , issuer] = fields[0]?.[0] === 0xa0 ? fields.slice(1) : fields;
  return sequence([issuer as Buffer], [serial as Buffer]);
}

export function checkKeyType(certificate: X509Certificate, owner: string): void {
  const type = certificate.publicKey.asymmetricKeyType;
  if (type === 'rsa' || type === 'ec') return;
  throw configError(
    'invalid_certificate',
    `${owner} has a key of type ${type}. Use a certificate with an RSA or EC key.`,
  );
}

/** Checked for each mail, because a certificate can expire while the app runs. */
export function checkValidity({ validFrom, validTo }: X509Certificate, owner: string): void {
  const now = Date.now();
  if (Date.parse(validFrom) <= now && now <= Date.parse(validTo)) return;
  throw configError(
    'invalid_certificate',
    `${owner} is valid only from ${validFrom} to ${validTo}. Use a current one.`,
  );
}

/** Whether the certificate is for this address. One that names no address is for any. */
export function isFor(certificate: X509Certificate, address: string): boolean {
  const named = [
    ...(certificate.subjectAltName ?? '').matchAll(/(?:^|, )email:([^,]+)/g),
    ...(certificate.subject ?? '').matchAll(/^emailAddress=(.+)$/gm),
  ].map(([, name = '']) => name.replace(/[\\"]/g, '').toLowerCase());
  return named.length === 0 || named.includes(address.toLowerCase());
}
