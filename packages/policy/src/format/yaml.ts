import { MailError } from '@mailwright/core';
import { decodeTextFile, quote } from '@mailwright/core/toolkit';
import {
  type Document,
  isAlias,
  isMap,
  isNode,
  isScalar,
  isSeq,
  Lexer,
  LineCounter,
  type Node,
  parseDocument,
  type Scalar,
  type YAMLError,
  type YAMLMap,
} from 'yaml';
import type { JsonSchema } from '../adjusters/adjuster.js';
import type { PolicyFile } from '../policy.js';
import { type Path, Refusal } from '../problems.js';
import { TOKEN } from '../tokens/tokens.js';
import { coerce, schemaAt } from './coerce.js';

const IN_QUOTES = 'Put the whole value in quotes.';
const DEEPEST = 32;
const TOO_DEEP = `values are nested more than ${DEEPEST} deep.`;

function checkSize(content: PolicyFile['content'], limit: number): void {
  if (Buffer.byteLength(content) > limit)
    throw new Refusal(`the file is larger than ${limit} bytes. Shorten it, or raise limits.fileBytes.`);
}

function decode(content: PolicyFile['content']): string {
  try {
    return decodeTextFile(typeof content === 'string' ? Buffer.from(content) : content, '');
  } catch (error) {
    const [, line, problem] = /^:(\d+): (.*)/.exec(error instanceof MailError ? error.message : '') ?? [];
    throw problem ? new Refusal(problem, { line: Number(line) }) : error;
  }
}

/** The parser would take seconds to reach the end of a megabyte of open brackets. */
function checkNesting(text: string): void {
  let [depth, line] = [0, 1];
  for (const token of new Lexer().lex(text)) {
    if (token === '[' || token === '{') depth += 1;
    else if (token === ']' || token === '}') depth -= 1;
    else line += token.split('\n').length - 1;
    if (depth > DEEPEST) throw new Refusal(TOO_DEEP, { line });
  }
}

/** YAML's own messages are written for those who know its grammar. */
function explain({ code, message }: YAMLError, line: string): string {
  if (code === 'MULTIPLE_DOCS') return 'a file holds one policy. Remove the "---" line, or split the file.';
  if (code === 'TAB_AS_INDENT') return 'this line is indented with a tab. Use spaces.';
  if (/^ *\u00a0|:\u00a0/.test(line))
    return 'this line has a no-break space where YAML needs a plain one. Retype it.';
  if (line.startsWith('```')) return 'this is a Markdown fence, copied along with the policy. Remove it.';
  if (/^(?:<{7}|={7}|>{7})/.test(line)) return 'this is the mark of a merge conflict. Resolve it.';
  const value = /^[^:]*: +(\S.*)/.exec(line)?.[1] ?? '';
  if (/^(?:[[{*&!%@`]|[>|][^\s+-])/.test(value))
    return `YAML gives a value that starts with ${value[0]} a meaning of its own. ${IN_QUOTES}`;
  if (/^[^'"].*?:(?: |$)/.test(value)) return `YAML takes the colon in this value for a key. ${IN_QUOTES}`;
  return `this is not valid YAML: ${message.slice(0, 200)}. Check the quotes and the indentation.`;
}

export const keyOf = (key: unknown): string | undefined =>
  isScalar(key) ? (key.source ?? String(key.value)) : undefined;

/** A YAML file that people edit: what YAML would misread in silence is refused, and each value has a line. */
export class YamlFile {
  readonly document: Document;
  readonly #text: string;
  readonly #lines = new LineCounter();

  constructor(content: PolicyFile['content'], limit: number) {
    checkSize(content, limit);
    this.#text = decode(content);
    checkNesting(this.#text);
    // The library's own check for repeated keys takes quadratic time.
    const options = { lineCounter: this.#lines, prettyErrors: false, uniqueKeys: false };
    this.document = parseDocument(this.#text, { ...options, compat: 'yaml-1.1' });
    const [error] = this.document.errors;
    if (!error) return;
    const line = this.#lineAt(error.pos[0]);
    throw new Refusal(explain(error, this.#text.split('\n')[line - 1]?.slice(0, 1000) ?? ''), { line });
  }

  #lineAt(offset = 0): number {
    return Math.max(1, this.#lines.linePos(offset).line);
  }

  #refuse(node: unknown, problem: string): never {
    throw new Refusal(problem, { line: this.#lineAt(isNode(node) ? node.range?.[0] : 0) });
  }

  #sourceOf({ range }: Node): string {
    return this.#text.slice(range?.[0], range?.[1]);
  }

  /** The line of the deepest value that the path reaches, or of the text `near` inside it. */
  lineOf(path: Path, near?: string): number {
    let node: unknown = this.document.contents;
    let offset = 0;
    for (const step of path) {
      const pair = isMap(node) ? node.items.find(({ key }) => keyOf(key) === step) : undefined;
      const start = isSeq(node) ? node.items[Number(step)] : pair?.key;
      if (!isNode(start)) break;
      offset = start.range?.[0] ?? offset;
      node = pair ? pair.value : start;
    }
    if (!near || !isNode(node)) return this.#lineAt(offset);
    const found = this.#sourceOf(node).indexOf(near.split('\n', 1)[0] as string);
    return this.#lineAt(found < 0 ? offset : (node.range?.[0] ?? 0) + found);
  }

  #scalar(node: Scalar, schema: JsonSchema): unknown {
    if (node.type !== 'PLAIN') return node.value;
    const typed = this.#sourceOf(node);
    const comment = node.comment?.split('\n', 1)[0] ?? '';
    const isOnSameLine = /^[ \t]*#/.test(this.#text.slice(node.range?.[1], node.range?.[2]));
    const value = coerce(node.value, typed, schema);
    const looksLikeText = /^[^\s#]|\{\{/.test(comment) || TOKEN.test(comment);
    if (isOnSameLine && looksLikeText && (typeof value === 'string' || typed === ''))
      this.#refuse(node, `YAML takes ${quote(`#${comment}`)} for a comment and drops it. ${IN_QUOTES}`);
    return typed === '' ? undefined : value;
  }

  #map(node: YAMLMap, schema: JsonSchema, depth: number): Record<string, unknown> {
    const entries = new Map<string, unknown>();
    for (const { key, value } of node.items) {
      const name =
        keyOf(key) ?? this.#refuse(node, `YAML takes a value that starts with {{ for keys. ${IN_QUOTES}`);
      if (entries.has(name)) this.#refuse(key, `${quote(name)} is set twice. Remove one.`);
      const read = this.#value(value, schemaAt(schema, name), depth + 1);
      if (read === undefined)
        this.#refuse(key, `${quote(name)} has no value. Write one, or null to unset an inherited one.`);
      entries.set(name, read);
    }
    return Object.fromEntries(entries);
  }

  #value(node: unknown, schema: JsonSchema, depth: number): unknown {
    if (!isNode(node)) return undefined;
    if (depth > DEEPEST) this.#refuse(node, TOO_DEEP);
    if (isAlias(node) || node.anchor || node.tag)
      this.#refuse(node, `YAML gives a value that starts with *, & or ! a meaning of its own. ${IN_QUOTES}`);
    if (isScalar(node)) return this.#scalar(node, schema);
    if (isMap(node)) return this.#map(node, schema, depth);
    if (node.flow && TOKEN.exec(this.#sourceOf(node))?.index === 0)
      this.#refuse(node, `YAML takes a value that starts with [ for a list. ${IN_QUOTES}`);
    return node.items.map((item, index) => this.#value(item, schemaAt(schema, index), depth + 1) ?? null);
  }

  has(key: string): boolean {
    return isMap(this.document.contents) && this.document.contents.has(key);
  }

  /** The file's keys and values. The schema says what an unquoted `no` or `404` means in its place. */
  read(schema: JsonSchema): Record<string, unknown> {
    const { contents } = this.document;
    if (isMap(contents)) return this.#value(contents, schema, 0) as Record<string, unknown>;
    if (contents === null || (isScalar(contents) && contents.value === null)) return {};
    return this.#refuse(
      contents,
      'a policy is made of lines such as "subject: Hello", with a space after the colon.',
    );
  }
}
