import { checkString, escapeHtml } from '../escape.js';

const URL_IN_TEXT = /(\bhttps?:\/\/[^\s<>"]+)/i;

/** The URL without the punctuation of the sentence around it. */
function trimUrl(url: string): string {
  let unopened = url.split(')').length - url.split('(').length;
  let end = url.length;
  while (".,;:!?']".includes(url[end - 1] as string) || (url[end - 1] === ')' && unopened-- > 0)) end--;
  return url.slice(0, end);
}

function linkToHtml(found: string): string {
  const url = trimUrl(found);
  return `<a href="${escapeHtml(url)}">${escapeHtml(url)}</a>${escapeHtml(found.slice(url.length))}`;
}

function lineToHtml(line: string): string {
  return line
    .replaceAll('\t', '    ')
    .split(URL_IN_TEXT)
    .map((piece, index) => (index % 2 ? linkToHtml(piece) : escapeHtml(piece)))
    .join('')
    .replace(/^ | (?= )/g, '&nbsp;');
}

/** Plain text as HTML paragraphs. Line breaks and indents are kept, and web addresses become links. */
export function textToHtml(text: string): string {
  checkString(text, 'text');
  return text
    .split(/\r\n?|\n/)
    .map((line) => lineToHtml(line.trimEnd()))
    .join('\n')
    .trim()
    .split(/\n{2,}/)
    .filter(Boolean)
    .map((paragraph) => `<p>${paragraph.replaceAll('\n', '<br>\n')}</p>`)
    .join('\n');
}
