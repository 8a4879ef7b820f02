import type { AttachmentInput } from '@mailwright/core';
import { configError, fieldError, nodeModule, quote, refuseUnknownOptions } from '@mailwright/core/toolkit';
import { type HtmlProcessor, htmlProcessor } from '../processor.js';
import { isRelative, rewriteUrls } from './rewrite-urls.js';

/** Options of {@link embedImages}. */
export interface EmbedImagesOptions {
  /** The folder that image paths start from. No file outside it is ever read. */
  readonly directory: string | URL;
}

/** HTML whose local images are `cid:` links, and the inline attachments that those name. */
export interface EmbeddedImages {
  readonly html: string;
  readonly attachments: AttachmentInput[];
}

const IMAGE_FILE = /\.(?:png|apng|jpe?g|gif|webp|avif|svg|bmp|ico|tiff?|heic)$/i;

function checkEmbedOptions(owner: string, options: EmbedImagesOptions): void {
  if (typeof options === 'object') refuseUnknownOptions(owner, options ?? {}, ['directory']);
  const directory = options?.directory;
  if (directory instanceof URL ? directory.protocol === 'file:' : typeof directory === 'string' && directory)
    return;
  throw configError('invalid_option', `${owner} needs a "directory": the folder that holds the images.`);
}

function pathOf(url: string): string {
  const path = url.split(/[?#]/, 1)[0] as string;
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

/** Opens a folder, and gives a function that finds the real path of an image in it. */
async function openFolder(directory: string | URL): Promise<(url: string) => Promise<string>> {
  const [files, paths] = [nodeModule('node:fs/promises'), nodeModule('node:path')];
  if (!files || !paths) {
    throw configError(
      'needs_node',
      'This runtime cannot read files. Link the images, or attach their bytes.',
    );
  }
  const root = await files.realpath(directory).catch((error: unknown) => {
    throw configError('invalid_option', `The image directory "${directory}" does not exist.`, error);
  });
  const inside = (path: string) => path.startsWith(paths.join(root, paths.sep));

  return async (url) => {
    const refuse = (code: string, problem: string, cause?: unknown) =>
      fieldError(code, 'html', `the image ${quote(url)} ${problem}`, cause);
    const outside = () =>
      refuse('image_not_allowed', `lies outside ${root}. Move it there, or link it by URL.`);
    // Checked before the disk is touched, so that an error does not tell which files exist elsewhere.
    const named = paths.join(root, pathOf(url));
    if (!inside(named)) throw outside();
    const real = await files.realpath(named).catch((error: unknown) => {
      throw refuse('image_not_found', `is not in ${root}. Check the path.`, error);
    });
    if (!inside(real)) throw outside();
    if (IMAGE_FILE.test(real) && (await files.stat(real)).isFile()) return real;
    throw refuse('image_not_allowed', 'is not an image file. Use PNG, JPEG or GIF.');
  };
}

/**
 * Turns images with a relative path into inline attachments. `/logo.png` and `logo.png` both start at
 * `directory`. Images with a full URL stay as they are: nothing is fetched.
 */
export async function embedImages(html: string, options: EmbedImagesOptions): Promise<EmbeddedImages> {
  checkEmbedOptions('embedImages', options);
  const urls = new Set<string>();
  rewriteUrls(html, (url, image) => {
    if (image && isRelative(url) && !url.startsWith('//')) urls.add(url);
    return undefined;
  });
  if (urls.size === 0) return { html, attachments: [] };

  const find = await openFolder(options.directory);
  const attachments = new Map<string, AttachmentInput>();
  const links = new Map<string, string>();
  for (const url of urls) {
    const path = await find(url);
    const attachment = attachments.get(path) ?? { path, cid: `${crypto.randomUUID()}@mailwright` };
    attachments.set(path, attachment);
    links.set(url, `cid:${attachment.cid}`);
  }
  return {
    html: rewriteUrls(html, (url, image) => (image ? links.get(url) : undefined)),
    attachments: [...attachments.values()],
  };
}

/** Runs {@link embedImages} on every mail, at weight 900. */
export function embedImagesProcessor(options: EmbedImagesOptions): HtmlProcessor {
  checkEmbedOptions('embedImagesProcessor', options);
  return htmlProcessor('embed-images', 900, async (original, mail) => {
    const { html, attachments } = await embedImages(original, options);
    mail.add({ attachments });
    return html;
  });
}
