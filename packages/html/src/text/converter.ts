import { LINES, PARAGRAPHS, UNSEEN } from '../parse/elements.js';
import { attributeOf } from '../parse/scan.js';
import type { Element, Node } from '../parse/tree.js';
import { isHidden } from './hidden.js';
import { targetOf, writeLink } from './link.js';
import { type Converter, writeTable } from './table.js';
import { Writer } from './writer.js';

/** Deeper lists and quotes are not indented further, or the text could dwarf its HTML. */
const MAX_INDENTS = 10;

/** Writes the visible part of a tree as plain text. */
export class TextConverter implements Converter {
  readonly #hiddenSelectors: ReadonlySet<string>;
  #indents = 0;
  #inListItem = false;

  constructor(hiddenSelectors: ReadonlySet<string>) {
    this.#hiddenSelectors = hiddenSelectors;
  }

  shows(node: Node): boolean {
    return (
      typeof node === 'string' || !(UNSEEN.has(node.tag.name) || isHidden(node.tag, this.#hiddenSelectors))
    );
  }

  write(nodes: readonly Node[], out: Writer): void {
    for (const node of nodes) {
      if (typeof node === 'string') out.write(node);
      else if (this.shows(node)) this.#writeElement(node, out);
    }
  }

  linesOf(nodes: readonly Node[]): string[] {
    const out = new Writer();
    this.write(nodes, out);
    return out.finish();
  }

  #writeElement(element: Element, out: Writer): void {
    const { tag, children } = element;
    const { name } = tag;
    if (name === 'table') writeTable(element, out, this);
    else if (name === 'a') this.#writeLink(element, out);
    else if (name === 'br') out.breakLine();
    else if (name === 'img') out.write(attributeOf(tag, 'alt') ?? '');
    else if (name === 'ul' || name === 'ol' || name === 'menu') this.#writeList(element, out);
    else if (name === 'li') this.#writeIndented(children, out, '- ', '  ');
    else if (name === 'dd') this.#writeIndented(children, out, '  ', '  ');
    else if (PARAGRAPHS.has(name)) {
      out.endParagraph();
      if (name === 'hr') out.write('---');
      else if (name === 'blockquote') this.#writeIndented(children, out, '> ', '> ');
      else if (name === 'pre') out.writeLines(preformattedLines(this.#rawText(element)));
      else this.write(children, out);
      out.endParagraph();
    } else if (LINES.has(name)) {
      out.endLine();
      this.write(children, out);
      out.endLine();
    } else {
      const [before, after] = marksOf(element);
      out.write(before);
      this.write(children, out);
      out.write(after);
    }
  }

  #writeLink({ tag, children }: Element, out: Writer): void {
    const target = targetOf(attributeOf(tag, 'href'));
    if (target === undefined) {
      this.write(children, out);
      return;
    }
    const [first, last] = [children[0], children.at(-1)];
    const block = children.some((child) => typeof child !== 'string' && isBlock(child.tag.name));
    if (block) out.endLine();
    else if (typeof first === 'string' && /^\s/.test(first)) out.write(' ');
    writeLink(this.linesOf(children), target, out);
    if (block) out.endLine();
    else if (typeof last === 'string' && /\s$/.test(last)) out.write(' ');
  }

  #writeList({ tag, children }: Element, out: Writer): void {
    const nested = this.#inListItem;
    const endBlock = () => (nested ? out.endLine() : out.endParagraph());
    const numberIn = (text = '') => (/^-?\d{1,9}$/.test(text) ? Number(text) : undefined);
    let next = numberIn(attributeOf(tag, 'start')) ?? 1;
    endBlock();
    this.#inListItem = true;
    for (const child of children) {
      if (typeof child === 'string' || child.tag.name !== 'li') this.#writeIndented([child], out, '  ', '  ');
      else if (this.shows(child)) {
        next = numberIn(attributeOf(child.tag, 'value')) ?? next;
        const marker = tag.name === 'ol' ? `${next++}. ` : '- ';
        this.#writeIndented(child.children, out, marker, ' '.repeat(marker.length));
      }
    }
    this.#inListItem = nested;
    endBlock();
  }

  #writeIndented(nodes: readonly Node[], out: Writer, first: string, rest: string): void {
    if (this.#indents >= MAX_INDENTS) {
      out.endLine();
      this.write(nodes, out);
      out.endLine();
      return;
    }
    this.#indents++;
    out.writeLines(this.linesOf(nodes).map((line, index) => ((index ? rest : first) + line).trimEnd()));
    this.#indents--;
  }

  #rawText(node: Node): string {
    if (typeof node === 'string') return node;
    if (!this.shows(node)) return '';
    const { tag, children } = node;
    if (tag.name === 'br') return '\n';
    const text = children.reduce<string>((all, child) => all + this.#rawText(child), '');
    const target = tag.name === 'a' ? targetOf(attributeOf(tag, 'href')) : undefined;
    if (target !== undefined && target !== text) return `${text} (${target})`;
    return isBlock(tag.name) ? `${text}\n` : text;
  }
}

const isBlock = (name: string) => PARAGRAPHS.has(name) || LINES.has(name);

/** What stands in for styling that carries meaning: an old price, a power, the edge of a stray cell. */
function marksOf({ tag: { name }, children: [first] }: Element): [before: string, after: string] {
  if (first !== undefined && (name === 'del' || name === 's' || name === 'strike')) return ['~', '~'];
  if (name === 'sup' && typeof first === 'string' && /^\d/.test(first)) return ['^', ''];
  if (name === 'q') return ['"', '"'];
  return name === 'td' || name === 'th' || name === 'button' ? [' ', ' '] : ['', ''];
}

function preformattedLines(text: string): string[] {
  const lines = text
    .replaceAll('\u00a0', ' ')
    .split(/\r\n?|\n/)
    .map((line) => line.trimEnd());
  return lines.slice(Math.max(0, lines.findIndex(Boolean)), lines.findLastIndex(Boolean) + 1);
}
