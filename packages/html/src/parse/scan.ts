import { decodeHTMLAttribute } from 'entities/decode';
import { nameAt } from './names.js';

/** An attribute as it was written. `start` and `end` span its name and value. */
export interface Attribute {
  /** In lower case. */
  readonly name: string;
  /** With its character references still encoded. */
  readonly raw: string;
  readonly start: number;
  readonly end: number;
}

/** A start tag, and where it stands in the HTML. */
export interface Tag {
  /** In lower case. */
  readonly name: string;
  readonly attributes: readonly Attribute[];
  readonly start: number;
  readonly end: number;
}

/** What a scan reports to. Text is given by position, so that nothing is copied that is not used. */
export interface Visitor {
  open(tag: Tag): void;
  close?(name: string, end: number): void;
  text?(start: number, end: number): void;
  /** The content of an element that holds no markup, such as `style`. */
  rawText?(name: string, start: number, end: number): void;
  comment?(start: number, end: number): void;
}

const RAW_TEXT_ENDS = new Map(
  ['script', 'style', 'title', 'textarea', 'iframe', 'noembed', 'noframes', 'xmp'].map((name) => [
    name,
    new RegExp(`</${name}[\\t\\n\\f\\r />]`, 'gi'),
  ]),
);
const COMMENT_END = /--!?>/g;
const [SLASH, EQUALS, GREATER] = [47, 61, 62];

const isSpace = (code: number) => code === 32 || code === 10 || code === 9 || code === 13 || code === 12;
const isLetter = (code: number) => (code | 32) >= 97 && (code | 32) <= 122;

function skipSpace(html: string, from: number): number {
  let at = from;
  while (at < html.length && isSpace(html.charCodeAt(at))) at++;
  return at;
}

/** Where a word ends: at white space, at `>`, or at one of two more characters. */
function skipWord(html: string, from: number, stop = GREATER, otherStop = GREATER): number {
  for (let at = from; at < html.length; at++) {
    const code = html.charCodeAt(at);
    if (code <= GREATER && (code === GREATER || code === stop || code === otherStop || isSpace(code)))
      return at;
  }
  return html.length;
}

function readAttribute(html: string, start: number): Attribute {
  const nameEnd = skipWord(html, start + 1, SLASH, EQUALS);
  const name = nameAt(html, start, nameEnd);
  const equals = skipSpace(html, nameEnd);
  if (html.charCodeAt(equals) !== EQUALS) return { name, raw: '', start, end: nameEnd };
  const value = skipSpace(html, equals + 1);
  const quote = html[value];
  if (quote !== '"' && quote !== "'") {
    const end = skipWord(html, value);
    return { name, raw: html.slice(value, end), start, end };
  }
  const end = html.indexOf(quote, value + 1) + 1 || html.length;
  return { name, raw: html.slice(value + 1, end - 1), start, end };
}

/** Gives nothing for a tag that never ends, which browsers drop with all that follows. */
function readTag(html: string, start: number, nameStart: number): Tag | undefined {
  let at = skipWord(html, nameStart, SLASH);
  const name = nameAt(html, nameStart, at);
  const attributes: Attribute[] = [];
  while (at < html.length) {
    const code = html.charCodeAt(at);
    if (code === GREATER) return { name, attributes, start, end: at + 1 };
    if (code === SLASH || isSpace(code)) at++;
    else {
      const attribute = readAttribute(html, at);
      attributes.push(attribute);
      at = attribute.end;
    }
  }
  return undefined;
}

function search(html: string, pattern: RegExp, from: number): number {
  pattern.lastIndex = from;
  return pattern.exec(html)?.index ?? html.length;
}

/** Reads the markup that starts at a `<`, and gives the position after it. */
function readMarkup(html: string, start: number, visitor: Visitor): number {
  const closing = html.charCodeAt(start + 1) === SLASH;
  const nameStart = start + (closing ? 2 : 1);
  if (!isLetter(html.charCodeAt(nameStart))) {
    // A doctype ends at the first `>`, and so do the empty comments `<!-->` and `<!--->`.
    const comment = /^<!--(?!-?>)/.test(html.slice(start, start + 6));
    const end = comment ? search(html, COMMENT_END, start + 4) : start;
    if (comment) visitor.comment?.(start + 4, end);
    return html.indexOf('>', end) + 1 || html.length;
  }
  const tag = readTag(html, start, nameStart);
  if (!tag) return html.length;
  if (closing) {
    visitor.close?.(tag.name, tag.end);
    return tag.end;
  }
  visitor.open(tag);
  const rawTextEnd = RAW_TEXT_ENDS.get(tag.name);
  if (!rawTextEnd) return tag.end;
  const end = search(html, rawTextEnd, tag.end);
  visitor.rawText?.(tag.name, tag.end, end);
  return end;
}

/**
 * Splits HTML into tags, text and comments as a browser does, in one pass. Mail is mostly long
 * `style` attributes, which this skips with `indexOf` where a general parser reads each character.
 */
export function scanHtml(html: string, visitor: Visitor): void {
  let textStart = 0;
  for (let at = html.indexOf('<'); at !== -1; ) {
    const next = html[at + 1];
    if (isLetter(html.charCodeAt(at + 1)) || next === '/' || next === '!' || next === '?') {
      if (at > textStart) visitor.text?.(textStart, at);
      textStart = readMarkup(html, at, visitor);
      at = html.indexOf('<', textStart);
    } else at = html.indexOf('<', at + 1);
  }
  if (textStart < html.length) visitor.text?.(textStart, html.length);
}

/** The first attribute of that name, which is the one that counts. */
export function findAttribute(tag: Tag, name: string): Attribute | undefined {
  for (const attribute of tag.attributes) if (attribute.name === name) return attribute;
  return undefined;
}

/** The decoded value of an attribute, or undefined when the tag has none of that name. */
export function attributeOf(tag: Tag, name: string): string | undefined {
  const raw = findAttribute(tag, name)?.raw;
  return raw?.includes('&') ? decodeHTMLAttribute(raw) : raw;
}
