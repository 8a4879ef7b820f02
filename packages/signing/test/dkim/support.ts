import { execFileSync } from 'node:child_process';
import { generateKeyPairSync } from 'node:crypto';
import { dkimRecord } from '@mailwright/signing';
import { dkimVerify } from 'mailauth/lib/dkim/verify.js';

export const rsa = {
  domain: 'example.com',
  selector: 'rsa',
  privateKey: generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey,
};

export const ed25519 = {
  domain: 'example.com',
  selector: 'ed',
  privateKey: generateKeyPairSync('ed25519').privateKey,
};

const zoneOf = (keys) => Object.fromEntries(keys.map(dkimRecord).map(({ name, value }) => [name, value]));

/** mailauth's verdict on each signature, as `selector domain result`, sorted. DNS is answered from the keys. */
export async function mailauthVerdicts(raw, keys) {
  const zone = zoneOf(keys);
  const { results } = await dkimVerify(raw, { resolver: async (name) => [[zone[name]]] });
  return results
    .filter(({ selector }) => selector)
    .map(({ selector, signingDomain, status }) => `${selector} ${signingDomain} ${status.result}`)
    .sort();
}

// dkimverify's own library, since the command cannot be given a resolver.
const DKIMPY = `
import base64, dkim, json, sys
zone, mails = json.load(sys.stdin)
def verdicts(mail):
    verifier = dkim.DKIM(base64.b64decode(mail))
    count = sum(name.lower() == b'dkim-signature' for name, _ in verifier.headers)
    lookup = lambda name, timeout=5: zone[name.decode().rstrip('.')].encode()
    return [verifier.verify(idx=index, dnsfunc=lookup) for index in range(count)]
json.dump([verdicts(mail) for mail in mails], sys.stdout)
`;

/** For each mail, whether dkimpy passes each of its signatures. */
export function dkimpyVerdicts(raws, keys) {
  const input = JSON.stringify([zoneOf(keys), raws.map((raw) => raw.toString('base64'))]);
  return JSON.parse(execFileSync('/usr/bin/python3', ['-c', DKIMPY], { input }).toString());
}
