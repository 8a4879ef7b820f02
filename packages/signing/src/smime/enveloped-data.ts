import {
  constants,
  createCipheriv,
  createHash,
  diffieHellman,
  generateKeyPairSync,
  publicEncrypt,
  randomBytes,
  type X509Certificate,
} from 'node:crypto';
import { issuerAndSerial } from './certificate.js';
import {
  childrenOf,
  type Der,
  NULL,
  octets,
  sequence,
  set,
  smallInteger,
  tagged,
  taggedOctets,
  toBytes,
} from './der.js';
import * as oids from './oids.js';

export type Cipher = 'aes-256-cbc' | 'aes-256-gcm';

const KEY_WRAP_IV = Buffer.alloc(8, 0xa6);
const GCM_TAG_BYTES = 16;

const uint32 = (value: number): Uint8Array => Uint8Array.of(value >> 24, value >> 16, value >> 8, value);

/** PKCS #1 v1.5 is the one RSA padding that RFC 8551 obliges every mail program to read. */
function keyTransport(certificate: X509Certificate, contentKey: Buffer): Der {
  const encrypted = publicEncrypt(
    { key: certificate.publicKey, padding: constants.RSA_PKCS1_PADDING },
    contentKey,
  );
  return sequence(smallInteger(0), issuerAndSerial(certificate), sequence(oids.RSA, NULL), octets(encrypted));
}

/** Ephemeral-static ECDH (RFC 5753). */
function keyAgreement(certificate: X509Certificate, contentKey: Buffer): Der {
  const { publicKey } = certificate;
  const ephemeral = generateKeyPairSync('ec', {
    namedCurve: publicKey.asymmetricKeyDetails?.namedCurve ?? '',
  });
  const secret = diffieHellman({ privateKey: ephemeral.privateKey, publicKey });
  const wrapAlgorithm = sequence(oids.AES_256_WRAP);
  const sharedInfo = toBytes(sequence(wrapAlgorithm, tagged(2, octets(uint32(256)))));
  // One round of X9.63's key derivation gives all 256 bits.
  const wrappingKey = createHash('sha256').update(secret).update(uint32(1)).update(sharedInfo).digest();
  const wrap = createCipheriv('id-aes256-wrap', wrappingKey, KEY_WRAP_IV);
  const wrapped = Buffer.concat([wrap.update(contentKey), wrap.final()]);
  const [, point] = childrenOf(ephemeral.publicKey.export({ type: 'spki', format: 'der' }));
  return tagged(
    1,
    smallInteger(3),
    tagged(0, tagged(1, sequence(oids.EC_PUBLIC_KEY), [point as Buffer])),
    sequence(oids.ECDH_WITH_SHA256_KDF, wrapAlgorithm),
    sequence(sequence(issuerAndSerial(certificate), octets(wrapped))),
  );
}

const isRsa = ({ publicKey }: X509Certificate): boolean => publicKey.asymmetricKeyType === 'rsa';

const encryptedContent = (algorithm: Der, bytes: readonly Uint8Array[]): Der =>
  sequence(oids.DATA, algorithm, taggedOctets(0, bytes));

/** The content, encrypted for the certificates: CMS EnvelopedData, or AuthEnvelopedData (RFC 5083) for GCM. */
export function envelopedData(
  content: Uint8Array,
  certificates: readonly X509Certificate[],
  cipher: Cipher,
): Buffer {
  const key = randomBytes(32);
  const recipients = set(...certificates.map((one) => (isRsa(one) ? keyTransport : keyAgreement)(one, key)));
  if (cipher === 'aes-256-gcm') {
    const nonce = randomBytes(12);
    const gcm = createCipheriv(cipher, key, nonce, { authTagLength: GCM_TAG_BYTES });
    const algorithm = sequence(oids.AES_256_GCM, sequence(octets(nonce), smallInteger(GCM_TAG_BYTES)));
    const encrypted = encryptedContent(algorithm, [gcm.update(content), gcm.final()]);
    const data = sequence(smallInteger(0), recipients, encrypted, octets(gcm.getAuthTag()));
    return toBytes(sequence(oids.AUTH_ENVELOPED_DATA, tagged(0, data)));
  }
  const iv = randomBytes(16);
  const cbc = createCipheriv(cipher, key, iv);
  const encrypted = encryptedContent(sequence(oids.AES_256_CBC, octets(iv)), [
    cbc.update(content),
    cbc.final(),
  ]);
  const data = sequence(smallInteger(certificates.every(isRsa) ? 0 : 2), recipients, encrypted);
  return toBytes(sequence(oids.ENVELOPED_DATA, tagged(0, data)));
}
