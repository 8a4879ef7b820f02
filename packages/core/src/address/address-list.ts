import { AddressProblem } from './addr-spec.js';
import { decodeWords } from './encoded-words.js';

interface Token {
  readonly kind: 'text' | 'quoted' | 'comment' | 'literal' | 'angle' | ',' | ';' | ':';
  readonly source: string;
}

/** One entry of an address list. Its address is not checked yet; an empty group has none. */
export interface ListEntry {
  readonly address?: string;
  readonly name?: string;
  readonly group?: string;
}

const ENCLOSED = {
  '"': { kind: 'quoted', close: '"' },
  '(': { kind: 'comment', close: ')' },
  '[': { kind: 'literal', close: ']' },
  '<': { kind: 'angle', close: '>' },
} as const;
const TEXT = /[^"([<,;:]+/y;

function endOfEnclosed(text: string, start: number, close: string): number {
  let depth = 1;
  for (let index = start + 1; index < text.length; index++) {
    if (text[index] === '\\') index++;
    else if (text[index] === '(' && close === ')') depth++;
    else if (text[index] === close && --depth === 0) return index + 1;
  }
  throw new AddressProblem(`a ${text[start]} is never closed`);
}

function* tokenize(text: string): Generator<Token> {
  for (let start = 0, end = 0; start < text.length; start = end) {
    const first = text[start] as string;
    let kind: Token['kind'] = 'text';
    if (first === ',' || first === ';' || first === ':') {
      kind = first;
      end = start + 1;
    } else if (first in ENCLOSED) {
      const enclosed = ENCLOSED[first as keyof typeof ENCLOSED];
      kind = enclosed.kind;
      end = endOfEnclosed(text, start, enclosed.close);
    } else {
      TEXT.lastIndex = start;
      TEXT.test(text);
      end = TEXT.lastIndex;
    }
    yield { kind, source: text.slice(start, end) };
  }
}

const inside = ({ source }: Token): string => source.slice(1, -1);
const unescaped = (token: Token): string => inside(token).replace(/\\(.)/g, '$1');
const isBlank = ({ kind, source }: Token): boolean => kind === 'text' && source.trim() === '';

function phrase(tokens: readonly Token[]): string {
  const words = tokens.map((token) =>
    token.kind === 'quoted' ? unescaped(token) : decodeWords(token.source.replace(/[ \t]+/g, ' ')),
  );
  return words.join('').trim();
}

/** `Name <local@domain>`. */
function namedMailbox(tokens: readonly Token[], angle: number): ListEntry {
  const address = inside(tokens[angle] as Token).trim();
  const before = tokens.slice(0, angle);
  const after = tokens.slice(angle + 1);
  // Reading "a@example.com Bo <b@example.com>" as one name would lose a recipient.
  const unquoted = before
    .map(({ kind, source }) => (kind === 'text' ? source : kind === 'comment' ? ' ' : '"'))
    .join('');
  const addressInName = /\S@[^\s@.]+\.[^\s.]/.test(unquoted) && unquoted.trim() !== address;
  if (addressInName || after.some((token) => token.kind !== 'comment' && !isBlank(token))) {
    throw new AddressProblem('a comma is missing between two addresses');
  }
  return { address, name: phrase([...before, ...after]) };
}

/** `local@domain (Name)`. */
function bareMailbox(tokens: readonly Token[]): ListEntry {
  const comments = tokens.filter(({ kind }) => kind === 'comment');
  // A comment parts words, as a space does: "a(x)b@example.com" is not "ab@example.com".
  const address = tokens.map(({ kind, source }) => (kind === 'comment' ? ' ' : source)).join('');
  return { address: address.trim(), name: comments.map(unescaped).join(' ') };
}

function mailbox(tokens: readonly Token[], group: string | undefined): ListEntry {
  const angle = tokens.findIndex(({ kind }) => kind === 'angle');
  return { ...(angle < 0 ? bareMailbox(tokens) : namedMailbox(tokens, angle)), group };
}

/** Splits addresses as people write them: names, quotes, comments, groups, commas or semicolons. */
export function* splitAddressList(text: string): Generator<ListEntry> {
  let pending: Token[] = [];
  let group: { name: string; isEmpty: boolean } | undefined;

  for (const token of tokenize(text)) {
    if (token.kind === ',' || token.kind === ';') {
      if (!pending.every(isBlank)) {
        yield mailbox(pending, group?.name);
        if (group) group.isEmpty = false;
      }
      pending = [];
      if (token.kind === ',') continue;
      if (group?.isEmpty) yield { group: group.name };
      group = undefined;
    } else if (token.kind === ':') {
      const name = phrase(pending);
      const hasAddress = pending.some(({ kind, source }) => kind !== 'quoted' && source.includes('@'));
      if (group || name === '' || hasAddress) throw new AddressProblem('it has a misplaced colon');
      group = { name, isEmpty: true };
      pending = [];
    } else pending.push(token);
  }
  if (group) throw new AddressProblem('a colon starts a group that no semicolon ends');
  if (!pending.every(isBlank)) yield mailbox(pending, undefined);
}
