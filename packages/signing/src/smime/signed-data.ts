import { createHash, type KeyObject, sign, type X509Certificate } from 'node:crypto';
import { promisify } from 'node:util';
import { issuerAndSerial } from './certificate.js';
import { type Der, NULL, octets, sequence, set, smallInteger, sorted, tagged, time, toBytes } from './der.js';
import * as oids from './oids.js';

export interface Identity {
  readonly certificate: X509Certificate;
  readonly privateKey: KeyObject;
  readonly chain: readonly X509Certificate[];
}

const attribute = (type: Der, value: Der): Der => sequence(type, set(value));

/** A detached CMS signature (RFC 5652, section 5). */
export async function signedData(
  content: Uint8Array,
  { certificate, privateKey, chain }: Identity,
): Promise<Buffer> {
  const attributes = [
    attribute(oids.CONTENT_TYPE, oids.DATA),
    attribute(oids.SIGNING_TIME, time(new Date())),
    attribute(oids.MESSAGE_DIGEST, octets(createHash('sha256').update(content).digest())),
    // Without this, a mail program may fall back on a weak cipher for its reply.
    attribute(oids.SMIME_CAPABILITIES, sequence(sequence(oids.AES_256_CBC), sequence(oids.AES_128_CBC))),
  ];
  const signature = await promisify(sign)('sha256', toBytes(set(...attributes)), privateKey);
  const signerInfo = sequence(
    smallInteger(1),
    issuerAndSerial(certificate),
    sequence(oids.SHA256),
    tagged(0, sorted(attributes)),
    privateKey.asymmetricKeyType === 'rsa' ? sequence(oids.RSA, NULL) : sequence(oids.ECDSA_WITH_SHA256),
    octets(signature),
  );
  const data = sequence(
    smallInteger(1),
    set(sequence(oids.SHA256)),
    sequence(oids.DATA),
    tagged(0, sorted([certificate, ...chain].map(({ raw }) => [raw]))),
    set(signerInfo),
  );
  return toBytes(sequence(oids.SIGNED_DATA, tagged(0, data)));
}
