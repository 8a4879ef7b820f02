export { escapeHtml } from './escape.js';
export { absoluteUrls } from './links/absolute-urls.js';
export { type EmbeddedImages, type EmbedImagesOptions, embedImages } from './links/embed-images.js';
export type { DepthOptions } from './parse/depth.js';
export { htmlToText } from './text/html-to-text.js';
export { textToHtml } from './text/text-to-html.js';
