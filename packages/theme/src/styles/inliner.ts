import { attributeOf, HtmlEditor, scanHtml, type Tag } from '@mailwright/html/toolkit';
import type { Cascade } from './cascade.js';

const CELL_END = /<\/?t(?:[dhr]|able)\b|$/gi;
const LONG_WORD = /\S{18}/;

const isLayoutTable = (tag: Tag) =>
  tag.attributes.some(({ name, raw }) =>
    name === 'role' ? raw !== 'table' : name === 'cellpadding' || name === 'cellspacing',
  );

/** One pass over a mail that inlines the theme's rules. They go by tag and class alone, so no tree is needed. */
class Inliner {
  readonly #html: string;
  readonly #cascade: Cascade;
  readonly #siteUrl: string | undefined;
  readonly #editor: HtmlEditor;
  /** The open tables: whether each holds data, and how many cells its row has had. */
  readonly #tables: { data: boolean; cells: number }[] = [];
  /** The outermost open element with a background of the author's. */
  #painted: { name: string; depth: number } | undefined;

  constructor(html: string, cascade: Cascade, siteUrl: string | undefined) {
    this.#html = html;
    this.#cascade = cascade;
    this.#siteUrl = siteUrl;
    this.#editor = new HtmlEditor(html);
  }

  run(): string {
    scanHtml(this.#html, { open: (tag) => this.#open(tag), close: (name, end) => this.#close(name, end) });
    return this.#editor.toString();
  }

  #open(tag: Tag): void {
    if (tag.name === 'a') this.#resolveLink(tag);
    if (this.#painted?.name === tag.name) this.#painted.depth++;
    const selectors = this.#selectorsOf(tag);
    if (tag.attributes.length === 0 && !this.#cascade.rules.has(tag.name)) return;

    const unpainted = attributeOf(tag, 'bgcolor') === undefined ? 'theme' : 'bgcolor';
    const { style, className, paints } = this.#cascade.lookOf(
      {
        selectors,
        className: attributeOf(tag, 'class') ?? '',
        align: attributeOf(tag, 'align') ?? '',
        surface: this.#painted ? 'painted' : unpainted,
      },
      attributeOf(tag, 'style') ?? '',
    );
    if (style !== undefined) this.#editor.setAttribute(tag, 'style', style);
    if (className !== undefined) this.#editor.setAttribute(tag, 'class', className);
    if (paints) this.#painted = { name: tag.name, depth: 1 };
  }

  #close(name: string, end: number): void {
    if (this.#painted?.name === name && --this.#painted.depth === 0) this.#painted = undefined;
    if (name === 'table' && this.#tables.pop()?.data) this.#editor.replace(end, end, '</div>');
  }

  /** The rules that fit a tag. Those for tables are for data alone, and leave a layout's as it is. */
  #selectorsOf(tag: Tag): string {
    const { name } = tag;
    const table = this.#tables.at(-1);
    if (name === 'table') {
      const data = !isLayoutTable(tag);
      this.#tables.push({ data, cells: 0 });
      if (!data) return '';
      // A table with too many columns for a phone scrolls by itself, and the mail stays put.
      this.#editor.replace(tag.start, tag.start, '<div style="overflow-x:auto" tabindex="0">');
    } else if (name === 'tr' && table) table.cells = 0;
    else if (name === 'td' || name === 'th') {
      if (!table?.data) return '';
      return `${name}${table.cells++ > 0 ? ' .mw-next' : ''}${this.#hasLongWord(tag) ? '' : ' .mw-whole'}`;
    }
    return name;
  }

  #hasLongWord(cell: Tag): boolean {
    CELL_END.lastIndex = cell.end;
    const content = this.#html.slice(cell.end, CELL_END.exec(this.#html)?.index);
    return LONG_WORD.test(content) && LONG_WORD.test(content.replace(/<[^<>]*>/g, ' '));
  }

  #resolveLink(tag: Tag): void {
    const href = attributeOf(tag, 'href');
    if (this.#siteUrl && href?.startsWith('/') && URL.canParse(href, this.#siteUrl)) {
      this.#editor.setAttribute(tag, 'href', new URL(href, this.#siteUrl).href);
    }
  }
}

export const inlineRules = (html: string, cascade: Cascade, siteUrl: string | undefined): string =>
  new Inliner(html, cascade, siteUrl).run();
