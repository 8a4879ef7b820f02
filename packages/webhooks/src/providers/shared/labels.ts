// Reads back the Message-ID, tags and metadata as @mailwright/transport-api sends them.
import type { Labels } from '../../events/create-event.js';
import { fields, jsonIn, text, texts } from './payload.js';

const RESERVED = 'mailwright_';
const ENCODED = 'b64--';

type Pairs = ReadonlyMap<string, string>;

/** The values of `first`, `<key>_2`, `<key>_3` and so on. */
function series(pairs: Pairs, key: string, first: string): string[] {
  const values: string[] = [];
  for (let name = first; pairs.has(name); name = `${key}_${values.length + 1}`)
    values.push(pairs.get(name) as string);
  return values;
}

const idIn = (pairs: Pairs): string => series(pairs, `${RESERVED}id`, `${RESERVED}id`).join('');
const ownPairs = (pairs: Pairs) => [...pairs].filter(([key]) => !key.startsWith(RESERVED));

/** For providers that keep tags and metadata as they were given. */
export function plainLabels(tags: unknown, metadata: unknown): Labels {
  const pairs = new Map(
    Object.entries(fields(metadata)).map(([key, value]) => [
      key,
      typeof value === 'string' ? value : JSON.stringify(value),
    ]),
  );
  return {
    tags: texts(tags),
    metadata: Object.fromEntries(ownPairs(pairs)),
    messageId: idIn(pairs) || undefined,
  };
}

/** For providers with one string for it all. Another sender's may be any text, which stays in `raw`. */
export const jsonLabels = (tags: unknown, json: unknown): Labels => plainLabels(tags, jsonIn(json) ?? json);

const fromToken = (token: string): string =>
  token.startsWith(ENCODED) ? Buffer.from(token.slice(ENCODED.length), 'base64url').toString() : token;

/** For SES and Resend, which know only pairs of `[A-Za-z0-9_-]`. */
export function tokenLabels(entries: readonly (readonly [unknown, unknown])[]): Labels {
  const pairs = new Map(entries.map(([name, value]) => [text(name) ?? '', texts(value).join(',')]));
  return {
    tags: series(pairs, `${RESERVED}tag`, `${RESERVED}tag_1`).map(fromToken),
    metadata: Object.fromEntries(ownPairs(pairs).map((pair) => pair.map(fromToken))),
    messageId: fromToken(idIn(pairs)) || undefined,
  };
}
