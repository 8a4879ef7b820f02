import { htmlToText } from '@mailwright/html';
import { attributeOf, scanHtml } from '@mailwright/html/toolkit';
import { fits, type Pattern } from '../match/patterns.js';

/** A link in a mail. */
export interface Link {
  /** As a browser would follow it, with `&amp;` decoded. */
  readonly url: string;
  /** What the reader sees. For a link in the text part alone, the URL. */
  readonly text: string;
}

function linksInHtml(html: string): Link[] {
  const links: Link[] = [];
  let open: { url: string; start: number } | undefined;
  function finish(end: number): void {
    if (!open) return;
    const text = htmlToText(html.slice(open.start, end)).replace(/\s+/g, ' ').trim();
    links.push({ url: open.url, text });
    open = undefined;
  }
  scanHtml(html, {
    open(tag) {
      if (tag.name !== 'a') return;
      finish(tag.start);
      const url = attributeOf(tag, 'href')?.trim();
      if (url) open = { url, start: tag.end };
    },
    close(name, end) {
      if (name === 'a') finish(end);
    },
  });
  finish(html.length);
  return links;
}

/** Takes off the punctuation of the sentence around a URL, but not a bracket that the URL itself opened. */
function trimUrl(url: string): string {
  const surplus = (open: string, close: string): number => url.split(close).length - url.split(open).length;
  const unopened: Record<string, number> = { ')': surplus('(', ')'), ']': surplus('[', ']') };
  let end = url.length;
  for (; ; end--) {
    const last = url[end - 1] as string;
    const spare = unopened[last] ?? 0;
    if (spare > 0) unopened[last] = spare - 1;
    else if (!".,;:!?'".includes(last)) return url.slice(0, end);
  }
}

/** The links of the HTML in their order, then those that only the text has. */
export function linksIn(html = '', text = ''): Link[] {
  const links = linksInHtml(html);
  const seen = new Set(links.map(({ url }) => url));
  for (const [found] of text.matchAll(/https?:\/\/[^\s<>"]+/gi)) {
    const url = trimUrl(found);
    if (!seen.has(url) && !seen.has(found)) links.push({ url, text: url });
    seen.add(url);
  }
  return links;
}

export const linkFits = ({ url, text }: Link, pattern: Pattern): boolean =>
  fits(text, pattern, 'part') || fits(url, pattern, 'part');
