import { htmlToText } from '@mailwright/html';
import { scanHtml } from '@mailwright/html/toolkit';

// What react-email writes, so that a template looks as it did in that preview.
const DOCTYPE =
  '<!DOCTYPE html PUBLIC "-//W3C//DTD XHTML 1.0 Transitional//EN" "http://www.w3.org/TR/xhtml1/DTD/xhtml1-transitional.dtd">';
// The empty comment of Outlook's `<!--[if !mso]><!-- -->` has to stay.
const FOR_BROWSERS =
  /<!--(?:\/?\$|html|head|body)-->|(?<!\]>)<!-- -->|<link rel="preload" as="image"[^<>]*>/g;

/** Removes what React adds for hydration, and the null bytes with which React 18 pads its chunks. */
export function tidyMarkup(markup: string): string {
  const html = markup
    .replaceAll('\0', '')
    .replace(FOR_BROWSERS, '')
    .replace(/^<!DOCTYPE html>/, '');
  return html.startsWith('<html') ? DOCTYPE + html : html;
}

/** The text of the document's `<title>`. That of an SVG image does not count. */
export function titleOf(html: string): string | undefined {
  const last = html.lastIndexOf('</title>');
  if (last === -1) return undefined;
  let title: string | undefined;
  let openImages = 0;
  scanHtml(html.slice(0, last), {
    open({ name }) {
      if (name === 'svg') openImages++;
    },
    close(name) {
      if (name === 'svg') openImages--;
    },
    rawText(name, start, end) {
      if (name === 'title' && openImages === 0) title ||= htmlToText(html.slice(start, end));
    },
  });
  return title || undefined;
}
