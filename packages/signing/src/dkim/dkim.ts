import type { Copy, Message, Plugin } from '@mailwright/core';
import { authorOf, latin1, splitEntity } from '../entity.js';
import { invalidOption } from '../options.js';
import { bodyHash, type Canonicalization } from './canonical.js';
import { type DkimKey, type DkimOptions, readDkimKey } from './key.js';
import { signatureHeader } from './signature.js';

async function signCopy({ bytes, envelope }: Copy, keys: readonly DkimKey[]): Promise<Copy[]> {
  const { headers, body } = splitEntity(bytes);
  const hashes: Partial<Record<Canonicalization, string>> = {};
  let signatures = '';
  for (const key of keys) {
    const hash = hashes[key.bodyForm] ?? bodyHash(body, key.bodyForm);
    hashes[key.bodyForm] = hash;
    signatures += await signatureHeader(key, headers, hash);
  }
  return [{ bytes: Buffer.concat([latin1(signatures), bytes]), envelope }];
}

/** The From domain if it has keys, or else its nearest parent that has, or else `*`. */
function nearestDomain(message: Message, keys: ReadonlyMap<string, unknown>): string {
  const author = authorOf(message);
  const labels = author
    .slice(author.lastIndexOf('@') + 1)
    .toLowerCase()
    .split('.');
  return labels.map((_, index) => labels.slice(index).join('.')).find((domain) => keys.has(domain)) ?? '*';
}

/**
 * Signs mail with DKIM. Of several keys, those for the From domain sign, or else those for its nearest
 * parent. Mail from a domain with no key goes out unsigned.
 */
export function dkim(options: DkimOptions | readonly DkimOptions[]): Plugin {
  const byDomain = new Map<string, DkimKey[]>();
  for (const key of [options].flat().map(readDkimKey)) {
    for (const domain of new Set(key.fromDomains))
      byDomain.set(domain, [...(byDomain.get(domain) ?? []), key]);
  }
  if (byDomain.size === 0) invalidOption('dkim', 'needs at least one key: { domain, selector, privateKey }.');
  return {
    name: 'dkim',
    setup(host) {
      for (const [domain, keys] of byDomain) {
        for (const type of new Set(keys.map((key) => key.type))) {
          const ofType = keys.filter((key) => key.type === type);
          host.addSeal({
            // Without the selector, so that queued mail outlives a change of keys.
            id: `dkim:${type}:${domain}`,
            weight: 900,
            appliesTo: (message) => nearestDomain(message, byDomain) === domain,
            seal: (copy) => signCopy(copy, ofType),
          });
        }
      }
    },
  };
}
