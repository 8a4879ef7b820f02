import { checkString } from '../escape.js';
import { HtmlEditor } from '../parse/editor.js';
import { attributeOf, scanHtml, type Tag } from '../parse/scan.js';

/** Gives a URL's replacement, or nothing to leave it. `image` is true where a mail client shows a picture. */
export type UrlRewriter = (url: string, image: boolean) => string | undefined;

const LINK_ATTRIBUTES = ['href', 'action', 'cite'];
const SOURCE_ATTRIBUTES = ['src', 'background', 'poster'];
const NOT_IMAGES = new Set(['script', 'iframe', 'video', 'audio', 'source', 'track', 'embed']);
const NOT_IMAGE_FILE = /\.(?:woff2?|ttf|otf|eot|css|htc)(?:[?#]|$)/i;
// Comments are matched so that what is in them is passed over.
const CSS_URL = /\/\*[\s\S]*?(?:\*\/|$)|\burl\(\s*(?:"([^"\n]*)"\s*\)|'([^'\n]*)'\s*\)|([^\s"'()]+)\s*\))/gi;
// A URL may hold commas, as a data: URL does; one at its end separates candidates.
const SRCSET_CANDIDATE = /([^\s,](?:\S*[^\s,])?)([^,]*)/g;

function rewriteCss(css: string, rewrite: UrlRewriter): string {
  return css.replace(CSS_URL, (whole, double?: string, single?: string, bare?: string) => {
    const url = (double ?? single ?? bare)?.trim();
    const changed = url ? rewrite(url, !NOT_IMAGE_FILE.test(url)) : undefined;
    if (changed === undefined) return whole;
    return `url(${changed.replace(/["'()\\ <]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`)})`;
  });
}

function rewriteAttribute(tag: Tag, name: string, value: string, rewrite: UrlRewriter): string | undefined {
  if (name === 'style') return rewriteCss(value, rewrite);
  if (name === 'srcset') {
    return value.replace(
      SRCSET_CANDIDATE,
      (_, url: string, size: string) => (rewrite(url, true) ?? url) + size,
    );
  }
  const image = SOURCE_ATTRIBUTES.includes(name) && (name !== 'src' || !NOT_IMAGES.has(tag.name));
  return value.trim() === '' ? undefined : rewrite(value.trim(), image);
}

const ATTRIBUTES = ['style', 'srcset', ...LINK_ATTRIBUTES, ...SOURCE_ATTRIBUTES];

function rewriteMarkup(html: string, rewrite: UrlRewriter, inComment: boolean): string {
  const editor = new HtmlEditor(html);
  scanHtml(html, {
    open(tag) {
      for (const name of ATTRIBUTES) {
        const value = attributeOf(tag, name);
        const changed = value && rewriteAttribute(tag, name, value, rewrite);
        if (changed && changed !== value) editor.setAttribute(tag, name, changed);
      }
    },
    rawText(name, start, end) {
      if (name === 'style') editor.replace(start, end, rewriteCss(html.slice(start, end), rewrite));
    },
    comment(start, end) {
      // Outlook reads the markup in a conditional comment.
      if (inComment || !html.startsWith('[if', start)) return;
      editor.replace(start, end, rewriteMarkup(html.slice(start, end), rewrite, true));
    },
  });
  return editor.toString();
}

/** Rewrites the URLs in attributes and CSS, and leaves every other byte as it was. */
export function rewriteUrls(html: string, rewrite: UrlRewriter): string {
  checkString(html, 'html');
  return rewriteMarkup(html, rewrite, false);
}

/** False for a URL with a scheme, an anchor, and a placeholder that a provider fills in, such as `{{url}}`. */
export const isRelative = (url: string): boolean =>
  !/^(?:[a-z][a-z\d+.-]*:|#|\{|\[|\*\||%[\w.%]+%$|<%)/i.test(url);
