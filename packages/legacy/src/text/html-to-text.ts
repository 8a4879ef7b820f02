import { configError, fieldError, refuseUnknownOptions, resolveLimits } from '@mailwright/core/toolkit';
import { attributeOf, type Tag } from '@mailwright/html/toolkit';
import { currentContext } from '@mailwright/mailer';
import { siteOf } from '../site.js';
import { type Markup, textOf } from './markup.js';
import { type Reader, readHtml } from './read-html.js';
import { TextPage } from './text-page.js';

/** The options of {@link htmlToText}. */
export interface HtmlToTextOptions {
  /** The only tags that are shown as such. Of any other, the text remains. */
  readonly allowedTags?: readonly string[];
  /** Makes links such as `/cart` absolute. Inside a mail, the default is the setting `site.url`. */
  readonly baseUrl?: string;
}

const setOf = (names: string): ReadonlySet<string> => new Set(names.split(' '));
const BLOCKS = setOf('br p blockquote ul ol li dl dt dd h1 h2 h3 h4 h5 h6 hr');
const OTHER_BLOCKS = setOf(
  'div table tr caption pre address article aside section header footer main nav center figure figcaption form fieldset details summary',
);
const MARKS = new Map(Object.entries({ em: '/', i: '/', strong: '*', b: '*' }));
const INDENTS = new Map(
  Object.entries({ dd: '    ', h1: '======== ', h2: '-------- ', h3: '.... ', h4: '.. ' }),
);
/** For a start tag, the open elements that it ends, and those inside which it ends none. */
const IMPLIED_ENDS: Record<string, readonly [ends: string[], within: string[]]> = {
  li: [['li'], ['ul', 'ol']],
  dt: [['dt', 'dd'], ['dl']],
  dd: [['dt', 'dd'], ['dl']],
  a: [['a'], []],
};

export const isBlock = (name: string): boolean => BLOCKS.has(name) || OTHER_BLOCKS.has(name);

interface Element {
  readonly name: string;
  readonly end: () => void;
}

class Converter implements Reader {
  readonly #page = new TextPage();
  readonly #open: Element[] = [];
  /** The items so far in each open list; NaN in one without numbers. */
  readonly #lists: number[] = [];
  readonly #urls: string[] = [];
  readonly #maxDepth = resolveLimits().htmlDepth;

  constructor(
    readonly allowed: ReadonlySet<string> | undefined,
    readonly base: URL | undefined,
  ) {}

  text(text: string): void {
    this.#page.write(text);
  }

  /** Whether the tag is shown. One that is not still keeps lines and cells apart. */
  #shows(name: string): boolean {
    const isKnown = BLOCKS.has(name) || MARKS.has(name) || name === 'a';
    if (isKnown && (this.allowed?.has(name) ?? true)) return true;
    if (OTHER_BLOCKS.has(name)) this.#page.endRun();
    else if (BLOCKS.has(name) || name === 'td' || name === 'th') this.#page.separate();
    return false;
  }

  #endFrom(depth: number): void {
    while (this.#open.length > depth) this.#open.pop()?.end();
  }

  #endNearest(names: readonly string[], within: readonly string[] = []): void {
    const depth = this.#open.findLastIndex(({ name }) => names.includes(name) || within.includes(name));
    if (names.includes(this.#open[depth]?.name ?? '')) this.#endFrom(depth);
  }

  open(tag: Tag): void {
    const { name } = tag;
    if (!this.#shows(name)) return;
    const implied = IMPLIED_ENDS[name];
    if (implied) this.#endNearest(...implied);
    if (BLOCKS.has(name) && name !== 'br') this.#endNearest(['p']);
    if (BLOCKS.has(name)) this.#page.endRun();
    if (name === 'hr') {
      this.#page.line();
      this.#page.pad('-');
    }
    if (name === 'hr' || name === 'br') return;
    if (this.#open.length >= this.#maxDepth) {
      const problem = `elements nest more than ${this.#maxDepth} levels deep. Look for tags that are never closed.`;
      throw fieldError('html_too_deep', 'html', problem);
    }
    this.#open.push({ name, end: BLOCKS.has(name) ? this.#startBlock(name) : this.#startInline(tag) });
  }

  close(name: string): void {
    if (this.#shows(name)) this.#endNearest([name]);
  }

  #startInline(tag: Tag): Element['end'] {
    const mark = MARKS.get(tag.name);
    if (mark) {
      this.text(mark);
      return () => this.text(mark);
    }
    const url = attributeOf(tag, 'href')
      ?.trim()
      .replace(/[\t\r\n]/g, '');
    return () => url && this.text(` [${this.#urls.push(this.#absolute(url))}]`);
  }

  #absolute(url: string): string {
    const { base } = this;
    return base && url.startsWith('/') && URL.canParse(url, base.href) ? new URL(url, base).href : url;
  }

  #indentOf(name: string): string {
    if (name === 'blockquote') return this.#lists.length > 0 ? ' "' : '>';
    if (name !== 'li') return INDENTS.get(name) ?? '';
    const number = (this.#lists.at(-1) ?? Number.NaN) + 1;
    if (Number.isNaN(number)) return ' * ';
    this.#lists.splice(-1, 1, number);
    return ` ${number}) `;
  }

  #startBlock(name: string): Element['end'] {
    const page = this.#page;
    const firstLine = page.length;
    const isList = name === 'ul' || name === 'ol';
    const isQuoteInList = name === 'blockquote' && this.#lists.length > 0;
    page.indent(this.#indentOf(name));
    if (isList) this.#lists.push(name === 'ol' ? 0 : Number.NaN);
    return () => {
      page.endRun();
      page.outdent();
      if (isList) this.#lists.pop();
      if (isQuoteInList) page.closeQuote(firstLine);
      if ((name === 'h1' || name === 'h2') && page.length > firstLine)
        page.pad(name === 'h1' ? '=' : '-', ' ');
      if (isQuoteInList || /^(?:p|[uod]l|h\d)$/.test(name)) page.line();
    };
  }

  finish(): string {
    this.#endFrom(0);
    this.#page.endRun();
    const notes = this.#urls.map((url, index) => `[${index + 1}] ${url}\n`).join('');
    return `${this.#page}${notes && `\n${notes}`}`;
  }
}

/** HTML as plain text in Drupal's style, with links as footnotes. A list as `options` is the allowed tags. */
export function htmlToText(
  html: string | Markup,
  options?: HtmlToTextOptions | readonly string[] | null,
): string {
  const given = (Array.isArray(options) ? { allowedTags: options } : (options ?? {})) as HtmlToTextOptions;
  refuseUnknownOptions('htmlToText', given, ['allowedTags', 'baseUrl']);
  const { allowedTags, baseUrl = siteOf(currentContext()?.settings).url } = given;
  if (baseUrl !== undefined && !URL.canParse(baseUrl))
    throw configError(
      'invalid_option',
      'baseUrl must be a full web address, such as "https://example.com/".',
    );
  if (allowedTags !== undefined && !Array.isArray(allowedTags))
    throw configError('invalid_option', 'allowedTags must be a list of tag names.');
  const converter = new Converter(
    allowedTags && new Set(allowedTags),
    baseUrl ? new URL(baseUrl) : undefined,
  );
  readHtml(textOf(html, 'html'), converter);
  return converter.finish();
}
