import { fieldError, quote } from '@mailwright/core/toolkit';
import { absoluteUrls, textToHtml } from '@mailwright/html';
import { isBlock } from '../text/html-to-text.js';
import { isMarkup, type Markup, markup, textOf } from '../text/markup.js';
import { stripTags } from '../text/read-html.js';
import type { LegacyMessage } from './message.js';
import { headerOf } from './slots.js';

export type Part = string | Markup;
export type Content = { html: string; text?: undefined } | { text: string; html?: undefined };

const rendered = new WeakSet<Markup>();

/** HTML that the pipeline made, which goes back into it untouched. */
export function renderedPart(html: string): Markup {
  const part = markup(html);
  rendered.add(part);
  return part;
}

const isRendered = (part: Part): boolean => isMarkup(part) && rendered.has(part);

/** Hooks also assign one string, or nest lists. */
export function partsOf({ body }: LegacyMessage): Part[] {
  return ([body] as unknown[])
    .flat(8)
    .filter((part) => part !== undefined && part !== null && part !== false)
    .map((part) => (isMarkup(part) ? part : textOf(part, 'body')));
}

export function declaresHtml(message: LegacyMessage): boolean {
  const type = headerOf(message, 'content-type')?.split(';')[0]?.trim().toLowerCase() ?? 'text/plain';
  if (type === 'text/html' || type === 'text/plain') return type === 'text/html';
  const problem = `the Content-Type ${quote(type)} cannot be set by hand. Use text/plain or text/html, and put files in params.attachments.`;
  throw fieldError('invalid_header', 'headers', problem);
}

export function withAbsoluteUrls(part: Part, siteUrl: string | undefined): Part {
  return siteUrl && isMarkup(part) && !isRendered(part) ? markup(absoluteUrls(String(part), siteUrl)) : part;
}

/** Markup with no blocks of its own, as `t()` gives, was written with line breaks that are meant. */
function toHtml(part: Part): string {
  if (!isMarkup(part)) return textToHtml(part);
  const html = String(part);
  if (isRendered(part)) return html;
  const tags = [...stripTags(html).tags];
  if (tags.some((name) => name === 'html' || name === 'style' || (name !== 'br' && isBlock(name))))
    return html;
  return `<p>${tags.includes('br') ? html : html.replace(/(<[a-z][^<>]*>)|\r?\n/gi, (_, tag) => tag ?? '<br>\n')}</p>`;
}

/** What parts come to: HTML if it is declared or any markup has a tag, and otherwise text. */
export function contentOf(given: readonly Part[], isHtml: boolean, siteUrl: string | undefined): Content {
  const parts = given.map((part) =>
    withAbsoluteUrls(isHtml && !isMarkup(part) ? markup(part) : part, siteUrl),
  );
  if (isHtml) return { html: parts.join('\n\n') };
  if (parts.some((part) => isMarkup(part) && (isRendered(part) || stripTags(String(part)).tags.size > 0)))
    return { html: parts.map(toHtml).join('\n') };
  return { text: parts.map((part) => (isMarkup(part) ? stripTags(String(part)).text : part)).join('\n\n') };
}

/** What stands before, inside and after the body of a document. A fragment is all inside. */
export function splitDocument(html: string): [before: string, inside: string, after: string] {
  const open = /<body(?:\s[^<>]*)?>/i.exec(html);
  if (!open) return ['', html, ''];
  const start = open.index + open[0].length;
  const end = Math.max(start, [...html.matchAll(/<\/body\s*>/gi)].at(-1)?.index ?? html.length);
  return [html.slice(0, start), html.slice(start, end), html.slice(end)];
}
