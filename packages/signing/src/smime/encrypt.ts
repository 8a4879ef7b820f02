import type { Message, Seal } from '@mailwright/core';
import { checkOptions, oneOf, readCondition } from '../options.js';
import { type Cipher, envelopedData } from './enveloped-data.js';
import { audiences, type CertificateSource, certificatesFor, lookupIn } from './recipients.js';
import { cmsPart, ENCRYPT_HEADER, separateContent } from './wrapping.js';

/** For whom and how mail is encrypted. */
export interface SmimeEncryption {
  /** Recipients' certificates by address, or a function that finds one. A recipient without one is an error. */
  readonly certificates: CertificateSource;
  /** Default: `aes-256-cbc`. GCM also detects tampering, but fewer mail programs read it. */
  readonly cipher?: Cipher;
  /** Which mail to encrypt. Default: all. A mail with an `X-SMime-Encrypt` header is encrypted regardless. */
  readonly when?: (message: Message) => boolean;
}

const SMIME_TYPES = { 'aes-256-cbc': 'enveloped-data', 'aes-256-gcm': 'authEnveloped-data' };

function isMarked({ headers, raw }: Message): boolean {
  if (headers.some(({ name }) => name.toLowerCase() === ENCRYPT_HEADER)) return true;
  if (!raw) return false;
  const bytes = Buffer.from(raw.buffer, raw.byteOffset, raw.length);
  const ends = ['\n\n', '\n\r\n'].map((blank) => bytes.indexOf(blank)).filter((index) => index >= 0);
  const head = bytes.toString('latin1', 0, Math.min(bytes.length, ...ends));
  return new RegExp(`^${ENCRYPT_HEADER}[ \\t]*:`, 'im').test(head);
}

export function encryptionSeal(options: SmimeEncryption, pluginApplies: (message: Message) => boolean): Seal {
  checkOptions('smime: encrypt', options, ['certificates', 'cipher', 'when']);
  const lookup = lookupIn(options.certificates);
  const cipher = oneOf('smime: encrypt.cipher', options.cipher, ['aes-256-cbc', 'aes-256-gcm']);
  const applies = readCondition('smime: encrypt.when', options.when);
  const type = `application/pkcs7-mime; smime-type=${SMIME_TYPES[cipher]}`;
  return {
    id: 'smime:encrypt',
    weight: 110,
    appliesTo: (message) => isMarked(message) || (pluginApplies(message) && applies(message)),
    async seal({ bytes, envelope }, message) {
      const certificates = await certificatesFor(envelope.to, lookup);
      const { outerHeaders, content } = separateContent(bytes);
      return audiences(envelope.to, message).map((to) => {
        const encrypted = envelopedData(
          content,
          to.flatMap((address) => certificates.get(address) ?? []),
          cipher,
        );
        return {
          bytes: cmsPart(outerHeaders, type, 'smime.p7m', encrypted),
          envelope: { from: envelope.from, to },
        };
      });
    },
  };
}
