import { createPublicKey } from 'node:crypto';
import { type LookUp, tagsOf } from './dns.js';
import { type Finding, findingsOf } from './finding.js';

const { ok, warning, problem } = findingsOf('DKIM');
/** DNS cannot list a domain's selectors, so these common ones are tried when none is known. */
const COMMON =
  'default mail dkim google selector1 selector2 s1 s2 k1 smtp mx mailjet resend brevo1 mte1'.split(' ');

/** Where a key is published. */
export interface KeyName {
  readonly selector: string;
  readonly domain: string;
}

const nameOf = ({ selector, domain }: KeyName): string => `${selector}._domainkey.${domain}`;

function rsaBits(key: Buffer): number | undefined {
  for (const type of ['spki', 'pkcs1'] as const) {
    try {
      return createPublicKey({ key, format: 'der', type }).asymmetricKeyDetails?.modulusLength;
    } catch {
      // Both forms are in use.
    }
  }
  return undefined;
}

function judge(name: string, tags: ReadonlyMap<string, string>): Finding {
  const key = Buffer.from(tags.get('p') ?? '', 'base64');
  if (key.length === 0)
    return problem(`The key at ${name} is revoked: its p= is empty. Publish the public key there.`);
  const isEd25519 = tags.get('k') === 'ed25519';
  if (isEd25519 && key.length === 32) return ok(`${name} holds an Ed25519 key.`);
  const bits = isEd25519 ? undefined : rsaBits(key);
  if (!bits)
    return problem(
      `The key at ${name} cannot be read. Publish it again; a long record may have been cut off.`,
    );
  if (bits >= 2048) return ok(`${name} holds a ${bits}-bit RSA key.`);
  return (bits < 1024 ? problem : warning)(
    `${name} holds a weak ${bits}-bit RSA key. Replace it with one of 2048 bits.`,
  );
}

async function checkKey(lookUp: LookUp, key: KeyName): Promise<Finding | undefined> {
  const tags = (await lookUp(nameOf(key))).map(tagsOf).find((found) => found.has('p'));
  return tags && judge(nameOf(key), tags);
}

export async function checkDkim(
  lookUp: LookUp,
  domain: string,
  known: readonly KeyName[],
): Promise<Finding[]> {
  const keys = known.length > 0 ? known : COMMON.map((selector) => ({ selector, domain }));
  const findings = await Promise.all(keys.map((key) => checkKey(lookUp, key)));
  if (known.length > 0) {
    return known.map(
      (key, index) =>
        findings[index] ??
        problem(`There is no key at ${nameOf(key)}. Add a TXT record there: "v=DKIM1; p=<public key>".`),
    );
  }
  const found = findings.filter((finding) => finding !== undefined);
  return found.length > 0
    ? found
    : [
        warning(
          `${domain} has no key under a common selector. Name yours with --selector, or set up DKIM with your provider.`,
        ),
      ];
}
