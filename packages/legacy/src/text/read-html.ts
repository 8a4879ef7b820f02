import { scanHtml, type Tag } from '@mailwright/html/toolkit';
import { decodeHTMLStrict } from 'entities/decode';

export interface Reader {
  /** With its character references decoded. */
  text(text: string): void;
  open?(tag: Tag): void;
  close?(name: string): void;
}

const NO_TAG = /<(?![!?]|\/?[a-z](?:[a-z\d:-]{0,40}[a-z\d])?[\t\n\f\r />])/gi;
const SHOWN_AS_TEXT = ['textarea', 'xmp'];

/** Reads HTML that may really be plain text: `<bo@example.com>` and `a <b` are no tags. */
export function readHtml(source: string, reader: Reader): void {
  const tagsEnd = source.lastIndexOf('>') + 1;
  const html =
    source.slice(0, tagsEnd).replace(NO_TAG, '&lt;') + source.slice(tagsEnd).replaceAll('<', '&lt;');
  const text = (start: number, end: number): void => reader.text(decodeHTMLStrict(html.slice(start, end)));
  scanHtml(html, {
    text,
    rawText(name, start, end) {
      if (SHOWN_AS_TEXT.includes(name)) text(start, end);
    },
    open: (tag) => reader.open?.(tag),
    close: (name) => reader.close?.(name),
  });
}

/** The text alone, and the names of the tags that stood in it. */
export function stripTags(html: string): { text: string; tags: Set<string> } {
  const pieces: string[] = [];
  const tags = new Set<string>();
  readHtml(html, {
    text: (text) => pieces.push(text),
    open: ({ name }) => tags.add(name),
    close: (name) => tags.add(name),
  });
  return { text: pieces.join(''), tags };
}
