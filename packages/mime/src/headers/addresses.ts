import type { Address } from '@mailwright/core';
import { encodeWords, needsEncoding, quoted } from './encoded-words.js';
import { fold } from './fold.js';

const ATOMS = /^[\w'+-]+(?: [\w'+-]+)*$/;
/** White space that parsers trim or collapse, even inside quotes. */
const FRAGILE_SPACE = /^ | $| {2}|\t/;
const LONGEST_QUOTED = 400;

function phrase(text: string, taken: number): string {
  if (text.length > LONGEST_QUOTED || needsEncoding(text) || FRAGILE_SPACE.test(text)) {
    return encodeWords(text, taken);
  }
  return ATOMS.test(text) ? text : quoted(text);
}

function groupStart(group: string, taken: number): string {
  const name = phrase(group, taken);
  // An encoded word must not touch the colon.
  return name.endsWith('?=') ? `${name} :` : `${name}:`;
}

/** A header that lists mailboxes. Neighbours in the same group are written as that group. */
export function addressHeader(header: string, addresses: readonly Address[]): string {
  if (addresses.length === 0) return '';
  const items = addresses.map(({ address, name, group }, index) => {
    const taken = index === 0 ? header.length + 2 : 1;
    let item = name ? `${phrase(name, taken)} <${address}>` : address;
    if (group === undefined) return item;
    if (addresses[index - 1]?.group !== group) item = `${groupStart(group, taken)} ${item}`;
    return addresses[index + 1]?.group === group ? item : `${item};`;
  });
  return fold(header, items.join(', '));
}

export const emptyGroupHeader = (header: string, group: string): string =>
  fold(header, `${groupStart(group, header.length + 2)};`);
