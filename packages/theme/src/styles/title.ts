import { escapeHtml, htmlToText } from '@mailwright/html';

/** Gives a document that has no `<title>` its first words as one: screen readers announce it. */
export function withTitle(html: string): string {
  const headEnd = html.indexOf('</head>');
  if (headEnd === -1 || html.lastIndexOf('<title', headEnd) !== -1) return html;
  const heading = html.indexOf('<h1', headEnd);
  const opening =
    heading === -1 ? html.slice(headEnd, headEnd + 8000) : html.slice(heading, html.indexOf('</h1', heading));
  const [firstLine = ''] = htmlToText(opening, { maxDepth: Number.POSITIVE_INFINITY }).split('\n', 1);
  const title = escapeHtml([...firstLine.slice(0, 200)].slice(0, 80).join(''));
  return `${html.slice(0, headEnd)}<title>${title}</title>${html.slice(headEnd)}`;
}
