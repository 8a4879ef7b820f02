export { escapeHtml } from './escape.js';
export { type AbsoluteUrlsOptions, absoluteUrls, absoluteUrlsProcessor } from './links/absolute-urls.js';
export {
  type EmbeddedImages,
  type EmbedImagesOptions,
  embedImages,
  embedImagesProcessor,
} from './links/embed-images.js';
export type { DepthOptions } from './parse/depth.js';
export type { HtmlProcessor } from './processor.js';
export { htmlToText } from './text/html-to-text.js';
export { textToHtml } from './text/text-to-html.js';
