import { createPrivateKey, KeyObject, X509Certificate } from 'node:crypto';
import { configError, decodeTextFile } from '@mailwright/core/toolkit';
import { asBuffer } from './entity.js';

/** A private key: PEM or base64 as text or as a file's bytes, DER, or a `KeyObject`. */
export type PrivateKeyInput = string | Uint8Array | KeyObject;

/** A certificate: PEM or base64 as text or as a file's bytes, DER, or an `X509Certificate`. */
export type CertificateInput = string | Uint8Array | X509Certificate;

/** What PKCS #8 puts before the 32 bytes of an Ed25519 key, which DKIM tools save bare. */
const ED25519_PREFIX = Buffer.from('302e020100300506032b657004220420', 'hex');

// A SEQUENCE whose length is in the long form, or is all that follows.
const isDer = (bytes: Uint8Array): boolean =>
  bytes[0] === 0x30 && ((bytes[1] ?? 0) > 0x80 || bytes[1] === bytes.length - 2);

/** The DER of each block with the label, and its PEM. Line breaks may be lost or escaped, as in a variable. */
function blocksOf(input: unknown, label: string, option: string): { der: Buffer; pem?: string }[] {
  if (input instanceof Uint8Array && isDer(input)) return [{ der: asBuffer(input) }];
  const given = input instanceof Uint8Array ? decodeTextFile(input, option) : input;
  if (typeof given !== 'string') return [];
  const text = given.replace(/\\[rn]/g, '\n').trim();
  const bare = Buffer.from(text, 'base64');
  // Exact, padding included: any 32 bytes make an Ed25519 key, and a path must not pass for one.
  if (bare.toString('base64') === text.replace(/\s/g, '')) return [{ der: bare }];
  const block = new RegExp(
    `-----BEGIN [A-Z ]{0,20}${label}-----((?:[^-]|-(?!-))*)-----END [A-Z ]{1,40}-----`,
    'g',
  );
  return Array.from(text.matchAll(block), ([pem, content = '']) => ({
    der: Buffer.from(content, 'base64'),
    pem,
  }));
}

function parsePrivateKey(der: Buffer, pem: string | undefined, passphrase?: string): KeyObject | undefined {
  const key = der.length === 32 ? Buffer.concat([ED25519_PREFIX, der]) : der;
  const forms = [
    ...(['pkcs8', 'pkcs1', 'sec1'] as const).map((type) => ({ key, type, format: 'der' as const })),
    // OpenSSL's older encrypted form keeps its cipher in the PEM's own headers.
    ...(pem ? [{ key: pem }] : []),
  ];
  for (const form of forms) {
    try {
      return createPrivateKey({ ...form, passphrase: passphrase ?? '' });
    } catch {
      // The next form may fit.
    }
  }
  return undefined;
}

export function readPrivateKey(
  input: PrivateKeyInput,
  passphrase: string | undefined,
  option: string,
): KeyObject {
  if (input instanceof KeyObject && input.type === 'private') return input;
  const [block] = blocksOf(input, 'PRIVATE KEY', option);
  const key = block && parsePrivateKey(block.der, block.pem, passphrase);
  if (key) return key;
  let problem =
    'is not a private key. Pass the contents of the PEM file: not its path, the public key or a .p12 file.';
  if (!input) problem = 'is missing or empty. Pass the contents of the PEM file.';
  else if (block?.pem?.includes('ENCRYPTED')) problem = 'is encrypted, and "passphrase" is missing or wrong.';
  throw configError('invalid_key', `${option} ${problem}`);
}

/** Every certificate in the input, of which there is at least one. */
export function readCertificates(
  input: CertificateInput,
  option: string,
): [X509Certificate, ...X509Certificate[]] {
  if (input instanceof X509Certificate) return [input];
  let cause: unknown;
  try {
    const [first, ...rest] = blocksOf(input, 'CERTIFICATE', option).map(
      ({ der }) => new X509Certificate(der),
    );
    if (first) return [first, ...rest];
  } catch (error) {
    cause = error;
  }
  const problem =
    'is not an X.509 certificate. Pass the contents of the PEM or DER file: not its path or a .p12 file.';
  throw configError('invalid_certificate', `${option} ${problem}`, cause);
}
