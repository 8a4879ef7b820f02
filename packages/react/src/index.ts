export { type ImageSource, useEmbeddedImage } from './images.js';
export { PlainText, useHtmlTransform } from './parts.js';
export { react } from './plugin.js';
export { type ReactOptions, type RenderElementOptions, renderElement } from './render.js';
export type { ReactServer } from './server.js';
export { useMail } from './use-mail.js';
