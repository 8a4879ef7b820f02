import { attributeOf, scanHtml } from '@mailwright/html/toolkit';
import { URL_IN_TEXT } from './links.js';
import type { Check } from './message.js';

const GMAIL_CLIPS_AT_KB = 102;
const MOST_EXAMPLES = 10;
const ABSOLUTE = /^(?:[a-z][a-z\d+.-]*:|#|$)/i;

const counted = (count: number, one: string, many: string): string => `${count} ${count === 1 ? one : many}`;

export const check = (id: Check['id'], passed: boolean, message: string, examples: string[] = []): Check => ({
  id,
  passed,
  message,
  examples: examples.slice(0, MOST_EXAMPLES).map((example) => example.slice(0, 200)),
});

function survey(html: string) {
  const found = { links: [] as string[], relative: [] as string[], withoutAlt: [] as string[] };
  scanHtml(html, {
    open(tag) {
      const href = tag.name === 'a' || tag.name === 'area' ? attributeOf(tag, 'href')?.trim() : undefined;
      const src = tag.name === 'img' ? attributeOf(tag, 'src')?.trim() : undefined;
      if (href && !href.startsWith('#')) found.links.push(href);
      for (const url of [href, src, attributeOf(tag, 'background')])
        if (url && !ABSOLUTE.test(url)) found.relative.push(url);
      // An empty alt is right for an ornament.
      if (tag.name === 'img' && attributeOf(tag, 'alt') === undefined) found.withoutAlt.push(src ?? '<img>');
    },
  });
  return found;
}

function htmlChecks(html: string, { relative, withoutAlt }: ReturnType<typeof survey>): Check[] {
  const kb = Math.ceil(Buffer.byteLength(html) / 1024);
  const fits = kb <= GMAIL_CLIPS_AT_KB;
  const size = fits
    ? `The HTML is ${kb} KB, within the ${GMAIL_CLIPS_AT_KB} KB that Gmail shows.`
    : `The HTML is ${kb} KB, and Gmail clips it at ${GMAIL_CLIPS_AT_KB} KB. Shorten it, or link to the rest.`;
  const urls = relative.length
    ? `${counted(relative.length, 'URL is', 'URLs are')} relative, and will lead nowhere. Write the full address.`
    : 'Every link and image has a full address.';
  const alt = withoutAlt.length
    ? `${counted(withoutAlt.length, 'image has', 'images have')} no alt text. Describe each, or give an ornament alt="".`
    : 'No image lacks alt text.';
  return [
    check('clipping', fits, size),
    check('relative_links', relative.length === 0, urls, relative),
    check('alt_text', withoutAlt.length === 0, alt, withoutAlt),
  ];
}

/** A mail's links, and what would trouble its readers. */
export function examine(html: string | undefined, text: string | undefined) {
  const hasText = Boolean(text?.trim());
  const advice = 'There is no text part. Some readers need one, and spam filters miss it.';
  const textCheck = check('text_part', hasText, hasText ? 'There is a text part.' : advice);
  if (html === undefined) return { links: [...new Set(text?.match(URL_IN_TEXT))], checks: [textCheck] };
  const found = survey(html);
  return { links: [...new Set(found.links)], checks: [...htmlChecks(html, found), textCheck] };
}
