import { randomUUID } from 'node:crypto';
import type { Copy, Message, Seal } from '@mailwright/core';
import { configError, fieldError } from '@mailwright/core/toolkit';
import { authorOf, latin1 } from '../entity.js';
import { type CertificateInput, type PrivateKeyInput, readCertificates, readPrivateKey } from '../keys.js';
import { checkOptions, invalidOption } from '../options.js';
import { checkKeyType, checkValidity, isFor } from './certificate.js';
import { type Identity, signedData } from './signed-data.js';
import { cmsPart, separateContent } from './wrapping.js';

/** A sender's certificate and key. */
export interface SmimeSigner {
  /** With an RSA or EC key. A PEM file may hold the intermediate certificates too. */
  readonly certificate: CertificateInput;
  readonly privateKey: PrivateKeyInput;
  /** For an encrypted key. */
  readonly passphrase?: string;
  /** Intermediate certificates, sent along so that readers can reach a root that they trust. */
  readonly extraCertificates?: CertificateInput | readonly CertificateInput[];
}

function readSigner(signer: SmimeSigner): Identity {
  checkOptions('smime: sign', signer, ['certificate', 'privateKey', 'passphrase', 'extraCertificates']);
  const privateKey = readPrivateKey(signer.privateKey, signer.passphrase, 'smime: sign.privateKey');
  const given = readCertificates(signer.certificate, 'smime: sign.certificate');
  const certificate = given.find((one) => one.checkPrivateKey(privateKey));
  if (!certificate) {
    throw configError(
      'invalid_key',
      'smime: sign.privateKey is not the key of sign.certificate. Pass the pair.',
    );
  }
  checkKeyType(certificate, 'smime: sign.certificate');
  const extra = [signer.extraCertificates ?? []]
    .flat()
    .flatMap((one) => readCertificates(one, 'smime: sign.extraCertificates'));
  const chain = new Map([...given, ...extra].map((one) => [one.fingerprint256, one]));
  chain.delete(certificate.fingerprint256);
  return { certificate, privateKey, chain: [...chain.values()] };
}

function identityFor(message: Message, identities: readonly Identity[]): Identity {
  const author = authorOf(message);
  const identity = identities.find(({ certificate }) => isFor(certificate, author));
  if (!identity) {
    const problem = `no S/MIME signing certificate is for ${author}. Add one to "sign", or leave this mail out with "when".`;
    throw fieldError('missing_certificate', 'from', problem);
  }
  checkValidity(identity.certificate, `The S/MIME certificate of ${author}`);
  return identity;
}

async function signCopy({ bytes, envelope }: Copy, identity: Identity): Promise<Copy> {
  const { outerHeaders, content } = separateContent(bytes);
  const boundary = `=_${randomUUID()}`;
  const head =
    `${outerHeaders}Content-Type: multipart/signed; protocol="application/pkcs7-signature";\r\n` +
    ` micalg=sha-256; boundary="${boundary}"\r\n\r\n--${boundary}\r\n`;
  const signature = await signedData(content, identity);
  const signed = Buffer.concat([
    latin1(head),
    content,
    latin1(`\r\n--${boundary}\r\n`),
    cmsPart('', 'application/pkcs7-signature', 'smime.p7s', signature),
    latin1(`\r\n--${boundary}--\r\n`),
  ]);
  return { bytes: signed, envelope };
}

export function signingSeal(
  signers: SmimeSigner | readonly SmimeSigner[],
  appliesTo: (message: Message) => boolean,
): Seal {
  const identities = [signers].flat().map(readSigner);
  if (identities.length === 0)
    invalidOption('smime: sign', 'needs at least one { certificate, privateKey }.');
  return {
    id: 'smime:sign',
    weight: 100,
    appliesTo,
    seal: async (copy, message) => [await signCopy(copy, identityFor(message, identities))],
  };
}
