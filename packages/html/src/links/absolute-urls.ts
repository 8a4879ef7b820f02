import { configError, refuseUnknownOptions } from '@mailwright/core/toolkit';
import { type HtmlProcessor, htmlProcessor } from '../processor.js';
import { isRelative, rewriteUrls } from './rewrite-urls.js';

function readBaseUrl(baseUrl: string | URL): string {
  const text = String(baseUrl);
  if (/^https?:\/\//i.test(text) && URL.canParse(text)) return text;
  throw configError('invalid_option', 'baseUrl must be a full web address, such as "https://example.com/".');
}

function resolve(html: string, base: string, images: boolean): string {
  return rewriteUrls(html, (url, image) =>
    isRelative(url) && (images || !image || url.startsWith('//')) && URL.canParse(url, base)
      ? new URL(url, base).href
      : undefined,
  );
}

/** Resolves the relative URLs in links, images and CSS, as a browser would on the page at `baseUrl`. */
export function absoluteUrls(html: string, baseUrl: string | URL): string {
  return resolve(html, readBaseUrl(baseUrl), true);
}

/** Options of {@link absoluteUrlsProcessor}. */
export interface AbsoluteUrlsOptions {
  readonly baseUrl: string | URL;
  /** `false` leaves local images for `embedImagesProcessor`, which runs later. Default: true. */
  readonly images?: boolean;
}

/** Runs {@link absoluteUrls} on every mail, at weight 700. */
export function absoluteUrlsProcessor(options: AbsoluteUrlsOptions): HtmlProcessor {
  const given = typeof options === 'object' && options !== null ? options : { baseUrl: '' };
  refuseUnknownOptions('absoluteUrlsProcessor', given, ['baseUrl', 'images']);
  const base = readBaseUrl(given.baseUrl);
  return htmlProcessor('absolute-urls', 700, (html) => resolve(html, base, options.images ?? true));
}
