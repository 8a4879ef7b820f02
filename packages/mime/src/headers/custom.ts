import { parseAddresses } from '@mailwright/core';
import { addressHeader } from './addresses.js';
import { encodeWords, needsEncoding, percentEncode } from './encoded-words.js';
import { canFold, fold } from './fold.js';

const HOLDS_ADDRESSES =
  /^(?:resent-(?:from|sender|to|cc)|(?:disposition-notification|return-receipt|errors|mail-(?:followup|reply))-to)$/i;
/** A link, a comment, a quoted name, or the text between them. */
const LIST_TOKEN = /<[^<>]*>|\((?:[^()\\]|\\.)*\)|"(?:[^"\\]|\\.)*"|[^<(",]+|[<("].*|,/gs;

/** A header of free text. What cannot be written as it is becomes encoded words. */
export function textHeader(name: string, text: string): string {
  const isPlain = !needsEncoding(text) && text === text.trim() && canFold(name, text);
  return fold(name, isPlain ? text : encodeWords(text, name.length + 2));
}

function listToken(token: string, taken: number): string {
  if (/^<.*>$/s.test(token)) {
    const link = token.replace(/[^ -~]+/g, percentEncode);
    // Readers ignore white space inside the brackets (RFC 2369), so a link too long for a line can fold.
    return link.replace(/.{960}(?!>?$)/g, '$& ');
  }
  if (!needsEncoding(token)) return token;
  const inside = token.slice(1, -1).replace(/\\(.)/gs, '$1');
  if (/^\(.*\)$/s.test(token)) return `(${encodeWords(inside, 4)})`;
  return ` ${encodeWords(/^".*"$/s.test(token) ? inside : token.trim(), taken)} `;
}

/** Mailbox providers ignore a List-* header whose links are encoded, so only the words around them are. */
function listHeader(name: string, value: string): string {
  const spaced = canFold(name, value) ? value : value.replaceAll('>,<', '>, <');
  const encoded = spaced.replace(LIST_TOKEN, (token) => listToken(token, name.length + 2));
  return fold(name, encoded.trim().replace(/\?= {2}/g, '?= '));
}

/** A header that the user named, encoded as its syntax allows. */
export function customHeader(name: string, value: string): string {
  if (/^list-/i.test(name)) return listHeader(name, value);
  if (needsEncoding(value) && HOLDS_ADDRESSES.test(name)) {
    return addressHeader(name, parseAddresses(value, `headers.${name}`));
  }
  return textHeader(name, value);
}
