import { fieldError } from '../errors.js';
import { quote } from '../util/suggest.js';
import type { Header } from './message.js';
import { invalid, readLine, readList, readMatching, readObject, readString } from './values.js';

/** Headers that are really fields. Return-Path is the envelope's sender. */
export const FIELD_HEADERS: ReadonlyMap<string, string> = new Map([
  ['from', 'from'],
  ['sender', 'sender'],
  ['to', 'to'],
  ['cc', 'cc'],
  ['bcc', 'bcc'],
  ['reply-to', 'replyTo'],
  ['subject', 'subject'],
  ['date', 'date'],
  ['message-id', 'messageId'],
  ['in-reply-to', 'inReplyTo'],
  ['references', 'references'],
  ['return-path', 'envelope'],
  ['x-transport', 'transport'],
]);

const RESERVED = /^(?:content-type|content-transfer-encoding|mime-version|resent-bcc)$/i;

function toHeader(name: unknown, value: unknown, field: string, generated?: unknown): Header {
  if (typeof name !== 'string' || !/^[!-9;-~]{1,200}$/.test(name)) {
    const problem = `${typeof name === 'string' ? quote(name) : 'this'} is not a header name: use ASCII with no spaces, colons or line breaks.`;
    throw fieldError('invalid_header', field, problem);
  }
  if (RESERVED.test(name)) {
    const problem = `${name} cannot be set by hand. Use "text", "html", "attachments" and "bcc", or send "raw".`;
    throw fieldError('invalid_header', field, problem);
  }
  // An address header keeps its line breaks, so that the address parser refuses them.
  const read = /^(?:from|sender|to|b?cc|reply-to|return-path)$/i.test(name) ? readString : readLine;
  const text = read(typeof value === 'number' ? String(value) : value, `${field}.${name}`);
  return Object.freeze(generated ? { name, value: text, generated: true } : { name, value: text });
}

export function readHeaders(value: unknown, field: string): Header[] {
  if (Array.isArray(value)) {
    return readList(value, field, (item, path) => {
      const header = readObject(item, path, ['name', 'key', 'value', 'generated']);
      return toHeader(header.name ?? header.key, header.value, field, header.generated);
    });
  }
  return Object.entries(readObject(value, field)).flatMap(([name, values]) =>
    values === undefined ? [] : [values].flat().map((item) => toHeader(name, item, field)),
  );
}

function listLink(item: unknown, field: string, isId: boolean): string {
  const link = typeof item === 'string' ? { url: item } : readObject(item, field, ['url', 'comment']);
  const url = readString(link.url, field).replace(/^<(.*)>$/, '$1');
  const comment = link.comment === undefined ? '' : readLine(link.comment, field);
  if (isId) {
    const id = readMatching(url, field, /^[\w.+-]+$/, 'a list id such as news.example.com');
    return comment ? `"${comment.replace(/["\\]/g, '\\$&')}" <${id}>` : `<${id}>`;
  }
  const target = /^[^:/@]+@/.test(url) ? `mailto:${url}` : url;
  if (/[\s<>]/.test(target) || !URL.canParse(target))
    invalid(field, `${quote(url)} is not a URL or an address.`);
  const ascii = /^[!-~]+$/.test(target) ? target : new URL(target).href;
  return comment ? `<${ascii}> (${comment.replace(/[()\\]/g, '\\$&')})` : `<${ascii}>`;
}

/** nodemailer's `list` field as `List-*` headers (RFC 2369, RFC 2919). */
export function readListHeaders(value: unknown, field: string): Header[] {
  const entries = Object.entries(readObject(value, field)).filter(([, links]) => links !== undefined);
  return entries.map(([key, links]) => {
    const words = key.replace(/(?<=[a-z])(?=[A-Z])/g, '-').toLowerCase();
    const name = `List-${words.replace(/\b[a-z]/g, (letter) => letter.toUpperCase())}`;
    if (words === 'unsubscribe-post' || links === 'NO') return toHeader(name, links, field);
    const items = [links].flat(2).map((item) => listLink(item, `${field}.${key}`, words === 'id'));
    return toHeader(words === 'id' ? 'List-ID' : name, items.join(', '), field);
  });
}
