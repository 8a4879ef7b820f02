import { attributeOf, HtmlEditor, scanHtml, type Tag } from '@mailwright/html/toolkit';
import type { Colors } from '../settings/settings.js';
import { colorIn, darkClasses } from './dark-classes.js';

export interface InlinerSettings {
  readonly rules: ReadonlyMap<string, string>;
  readonly colors: Colors;
  readonly darkColors: Colors | undefined;
  readonly siteUrl: string | undefined;
}

const PAINTS = /(?:^|;)\s*background(?:-color|-image)?\s*:(?!\s*(?:none|transparent))/i;
const OWN_SURFACE = /\bmw-(?:page|card|box|primary)\b/;
const CELL_END = /<\/?t(?:[dhr]|able)\b|$/gi;
const LONG_WORD = /\S{18}/;
// Unless a cell needs it, breaking anywhere lets a wide column squeeze "Qty" into three lines.
const WHOLE_WORDS = 'word-break:normal';

const isLayoutTable = (tag: Tag) =>
  tag.attributes.some(({ name, raw }) =>
    name === 'role' ? raw !== 'table' : name === 'cellpadding' || name === 'cellspacing',
  );

/** One pass over a mail that inlines the theme's rules. They go by tag and class alone, so no tree is needed. */
class Inliner {
  readonly #html: string;
  readonly #settings: InlinerSettings;
  readonly #editor: HtmlEditor;
  /** The open tables: whether each holds data, and how many cells its row has had. */
  readonly #tables: { data: boolean; cells: number }[] = [];
  /** The outermost open element with a background of the author's. Dark mode leaves all in it alone. */
  #painted: { name: string; depth: number } | undefined;
  /** Rows repeat their styles, so each combination is worked out once. */
  readonly #darkClasses = new Map<string, string>();

  constructor(html: string, settings: InlinerSettings) {
    this.#html = html;
    this.#settings = settings;
    this.#editor = new HtmlEditor(html);
  }

  run(): string {
    scanHtml(this.#html, { open: (tag) => this.#open(tag), close: (name, end) => this.#close(name, end) });
    return this.#editor.toString();
  }

  #open(tag: Tag): void {
    const { rules, colors } = this.#settings;
    const own = attributeOf(tag, 'style') ?? '';
    const className = attributeOf(tag, 'class') ?? '';
    let css = this.#tagRule(tag);
    if (className) for (const name of className.split(/\s+/)) css = join(css, rules.get(`.${name}`));
    if (tag.name === 'a') this.#resolveLink(tag);

    if (this.#painted?.name === tag.name) this.#painted.depth++;
    else if (!this.#painted && this.#paints(tag, join(css, own), className)) {
      this.#painted = { name: tag.name, depth: 1 };
      if (!colorIn(css)) css = join(css, `color:${colors.text}`);
    }
    const style = join(css, own);
    if (css) this.#editor.setAttribute(tag, 'style', style);
    if (style && !this.#painted && !OWN_SURFACE.test(className)) this.#markForDarkMode(tag, style, className);
  }

  #close(name: string, end: number): void {
    if (this.#painted?.name === name && --this.#painted.depth === 0) this.#painted = undefined;
    if (name === 'table' && this.#tables.pop()?.data) this.#editor.replace(end, end, '</div>');
  }

  #tagRule(tag: Tag): string {
    const { name } = tag;
    const { rules } = this.#settings;
    const table = this.#tables.at(-1);
    if (name === 'table') {
      const data = !isLayoutTable(tag);
      this.#tables.push({ data, cells: 0 });
      if (!data) return '';
      // A table with too many columns for a phone scrolls by itself, and the mail stays put.
      this.#editor.replace(tag.start, tag.start, '<div style="overflow-x:auto" tabindex="0">');
    } else if (name === 'tr' && table) table.cells = 0;
    else if (name === 'td' || name === 'th') return table?.data ? this.#cellRule(tag, table.cells++) : '';
    return rules.get(name) ?? '';
  }

  #cellRule(tag: Tag, index: number): string {
    const { rules } = this.#settings;
    CELL_END.lastIndex = tag.end;
    const content = this.#html.slice(tag.end, CELL_END.exec(this.#html)?.index);
    const needsBreaks = LONG_WORD.test(content) && LONG_WORD.test(content.replace(/<[^<>]*>/g, ' '));
    const align = attributeOf(tag, 'align');
    let css = join(rules.get(tag.name) ?? '', needsBreaks ? '' : WHOLE_WORDS);
    if (index > 0) css = join(css, rules.get('.mw-next'));
    return align && /^\w+$/.test(align) && css.includes('text-align') ? `${css};text-align:${align}` : css;
  }

  #paints(tag: Tag, style: string, className: string): boolean {
    if (OWN_SURFACE.test(className) || /^(?:img|hr|input|col|pre)$/.test(tag.name)) return false;
    return PAINTS.test(style) || attributeOf(tag, 'bgcolor') !== undefined;
  }

  #markForDarkMode(tag: Tag, style: string, className: string): void {
    const { colors, darkColors } = this.#settings;
    if (!darkColors) return;
    const added = this.#darkClasses.get(style) ?? darkClasses(style, colors, darkColors).join(' ');
    this.#darkClasses.set(style, added);
    if (added) this.#editor.setAttribute(tag, 'class', className ? `${className} ${added}` : added);
  }

  #resolveLink(tag: Tag): void {
    const { siteUrl } = this.#settings;
    const href = attributeOf(tag, 'href');
    if (siteUrl && href?.startsWith('/') && URL.canParse(href, siteUrl)) {
      this.#editor.setAttribute(tag, 'href', new URL(href, siteUrl).href);
    }
  }
}

const join = (css: string, more: string | undefined) => (css && more ? `${css};${more}` : css || more || '');

export const inlineRules = (html: string, settings: InlinerSettings): string =>
  new Inliner(html, settings).run();
