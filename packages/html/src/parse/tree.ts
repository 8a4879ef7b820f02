import { decodeHTML } from 'entities/decode';
import { tooDeep } from './depth.js';
import { LINES, PARAGRAPHS, VOID } from './elements.js';
import { scanHtml, type Tag } from './scan.js';

export interface Element {
  readonly tag: Tag;
  readonly children: Node[];
}

export type Node = Element | string;

// These add nothing to the text, and bodies that were joined may repeat them.
const IGNORED = new Set(['html', 'head', 'body', 'thead', 'tbody', 'tfoot', 'colgroup']);
const HEADING = /^h[1-6]$/;

/** The elements that are open. Each look-up takes constant time, however deep they nest. */
class OpenElements {
  readonly root: Element = { tag: { name: '', attributes: [], start: 0, end: 0 }, children: [] };
  readonly #stack = [this.root];
  readonly #depths = new Map<string, number[]>();
  current = this.root;

  get depth(): number {
    return this.#stack.length - 1;
  }

  push(element: Element): void {
    const depths = this.#depths.get(element.tag.name);
    if (depths) depths.push(this.#stack.length);
    else this.#depths.set(element.tag.name, [this.#stack.length]);
    this.#stack.push(element);
    this.current = element;
  }

  depthOf(name: string): number {
    const depths = this.#depths.get(name);
    return depths?.length ? (depths[depths.length - 1] as number) : 0;
  }

  /** Closes the innermost element of that name, unless it lies outside the innermost table or `floor`. */
  close(name: string, floor = 0): void {
    const depth = this.depthOf(name);
    if (depth <= floor || depth < this.depthOf('table')) return;
    while (this.#stack.length > depth) this.#depths.get((this.#stack.pop() as Element).tag.name)?.pop();
    this.current = this.#stack[depth - 1] as Element;
  }

  /** Closes what HTML lets an author leave open before this start tag. */
  closeBefore(name: string): void {
    if (name === 'td' || name === 'th' || name === 'tr') {
      this.close('td');
      this.close('th');
      this.close('caption');
      if (name === 'tr') this.close('tr');
    } else if (name === 'li') this.close('li', Math.max(this.depthOf('ul'), this.depthOf('ol')));
    else if (name === 'dt' || name === 'dd') {
      this.close('dt', this.depthOf('dl'));
      this.close('dd', this.depthOf('dl'));
    } else if (name === 'a' || name === 'option') this.close(name);
    if (PARAGRAPHS.has(name) || LINES.has(name)) this.close('p');
  }
}

/** The elements and text of a document or fragment, and the content of its `style` elements. */
export function parseTree(html: string, maxDepth: number): { root: Element; css: string } {
  const open = new OpenElements();
  let css = '';
  const addText = (start: number, end: number) => {
    const text = html.slice(start, end);
    open.current.children.push(text.includes('&') ? decodeHTML(text) : text);
  };
  scanHtml(html, {
    open(tag) {
      const { name } = tag;
      if (IGNORED.has(name)) return;
      open.closeBefore(name);
      const element = { tag, children: [] };
      open.current.children.push(element);
      if (VOID.has(name)) return;
      // `<path/>` and Office's `<o:p/>` close themselves; `<div/>` does not.
      if (html[tag.end - 2] === '/' && (name === 'svg' || name.includes(':') || open.depthOf('svg'))) return;
      if (open.depth >= maxDepth) throw tooDeep(maxDepth);
      open.push(element);
    },
    close(name) {
      const current = open.current.tag.name;
      // Any heading's end tag ends any heading.
      open.close(name !== current && HEADING.test(name) && HEADING.test(current) ? current : name);
    },
    text: addText,
    rawText(name, start, end) {
      if (name === 'style') css += html.slice(start, end);
      else addText(start, end);
    },
  });
  return { root: open.root, css };
}
