import { configError, describeError, fieldError, toBase64 } from '@mailwright/core/toolkit';
import { currentCollector } from './collector.js';

/** An image to embed: a file's path or `file:` URL, or bytes with a name whose ending tells their type. */
export type ImageSource = string | URL | { readonly content: Uint8Array; readonly filename: string };

const SUBTYPES: Readonly<Record<string, string>> = { jpg: 'jpeg', svg: 'svg+xml' };

function readFile(path: string): Uint8Array {
  const files = globalThis.process?.getBuiltinModule?.('node:fs');
  if (!files) throw configError('needs_node', 'This runtime cannot read files. Give the image as bytes.');
  try {
    return files.readFileSync(/^file:/i.test(path) ? new URL(path) : path);
  } catch (error) {
    throw fieldError('image_not_found', 'body', `an image cannot be read: ${describeError(error)}`, error);
  }
}

function dataUrl(name: string, bytes: Uint8Array): string {
  const ending = name.slice(name.lastIndexOf('.') + 1).toLowerCase();
  return `data:image/${SUBTYPES[ending] ?? ending};base64,${toBase64(bytes)}`;
}

/**
 * Attaches an image to the mail, once however often it is asked for, and gives the URL for its `src`.
 * Under another renderer, such as react-email's preview, that is a `data:` URL.
 */
export function useEmbeddedImage(source: ImageSource): string {
  const file = typeof source === 'object' && 'content' in source ? source : { path: String(source) };
  const images = currentCollector()?.images;
  if (!images)
    return 'path' in file ? dataUrl(file.path, readFile(file.path)) : dataUrl(file.filename, file.content);
  const key = 'path' in file ? file.path : file.content;
  const image = images.get(key) ?? { ...file, cid: `${crypto.randomUUID()}@mailwright` };
  images.set(key, image);
  return `cid:${image.cid}`;
}
