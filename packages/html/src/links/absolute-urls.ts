import { configError } from '@mailwright/core/toolkit';
import { isRelative, rewriteUrls } from './rewrite-urls.js';

export function readBaseUrl(baseUrl: string | URL): string {
  const text = String(baseUrl);
  if (/^https?:\/\//i.test(text) && URL.canParse(text)) return text;
  throw configError('invalid_option', 'baseUrl must be a full web address, such as "https://example.com/".');
}

/** Resolves the relative URLs in links, images and CSS, as a browser would on the page at `baseUrl`. */
export function absoluteUrls(html: string, baseUrl: string | URL): string {
  const base = readBaseUrl(baseUrl);
  return rewriteUrls(html, (url) =>
    isRelative(url) && URL.canParse(url, base) ? new URL(url, base).href : undefined,
  );
}
