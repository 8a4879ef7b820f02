import MarkdownIt from 'markdown-it';
import { checkString } from './escape.js';

const ALLOWED_URL =
  /^(?:(?:https?|mailto|tel|sms|cid):|data:image\/(?:gif|png|jpeg|webp);|[^:/?#]*(?:[/?#]|$))/i;

function createParser() {
  const parser = new MarkdownIt({ html: false, linkify: true });
  // "report.md" and "setup.sh" are file names more often than sites.
  parser.linkify.set({ fuzzyLink: false });
  parser.validateLink = (url) => ALLOWED_URL.test(url.trim());
  return parser;
}

let parser: ReturnType<typeof createParser> | undefined;

/**
 * CommonMark with tables and strikethrough, as an HTML fragment. Raw HTML stays text, and so does a link
 * that is not relative, `http`, `https`, `mailto`, `tel` or `sms`.
 */
export function markdownToHtml(markdown: string): string {
  checkString(markdown, 'markdown');
  parser ??= createParser();
  return parser.render(markdown.replace(/^\ufeff/, ''));
}
