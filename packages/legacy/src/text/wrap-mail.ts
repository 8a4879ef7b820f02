import { type Markup, textOf } from './markup.js';

const WIDTH = 77;
/** With a space in front and a soft break behind, this is SMTP's 998. */
const LONGEST = 996;
const MIME_HEADER = /^Content-(?:Type|Transfer-Encoding|Disposition|Description): /;

export const byteLength = (text: string): number => Buffer.byteLength(text);

/** What stands under an indent on the following lines. */
export const continuationOf = (indent: string): string => indent.replace(/[^>]/g, ' ');

/** `trimEnd` for chosen characters. A pattern such as / +$/ takes quadratic time. */
export function trimEnd(text: string, characters: string): string {
  let end = text.length;
  while (end > 0 && characters.includes(text[end - 1] as string)) end--;
  return text.slice(0, end);
}

function breakAtSpaces(line: string, width: number): string[] {
  const lines: string[] = [];
  let words: string[] = [];
  let size = -1;
  for (const word of line.split(' ')) {
    const added = 1 + byteLength(word);
    if (size > 0 && size + added > width) {
      lines.push(words.join(' '));
      [words, size] = [[], -1];
    }
    words.push(word);
    size += added;
  }
  return [...lines, words.join(' ')];
}

function cutBetweenCharacters(line: string, width: number): string[] {
  if (byteLength(line) <= width) return [line];
  const pieces: string[] = [];
  let [start, end, size] = [0, 0, 0];
  for (const character of line) {
    const bytes = byteLength(character);
    if (size + bytes > width) {
      pieces.push(line.slice(start, end));
      [start, size] = [end, 0];
    }
    end += character.length;
    size += bytes;
  }
  return [...pieces, line.slice(start)];
}

/** Wraps plain text at 77 bytes as format=flowed does, with `indent` before each line. */
export function wrapMail(text: string | Markup, indent = ''): string {
  const continuation = continuationOf(textOf(indent, 'indent'));
  const [atSpace, inWord] = continuation.includes(' ') ? ['\n', '\n'] : ['  \n', ' \n'];
  // However deep the indent, a line has room for something.
  const widthOf = (most: number): number => Math.max(most - byteLength(indent), 20);
  const wrap = (line: string): string =>
    breakAtSpaces(line, widthOf(MIME_HEADER.test(line) ? LONGEST : WIDTH))
      .map((piece) => cutBetweenCharacters(piece, widthOf(LONGEST)).join(inWord))
      .join(atSpace);
  return textOf(text, 'text')
    .replaceAll('\r', '')
    .split('\n')
    .map((line, index, all) => (line === '-- ' || index === all.length - 1 ? line : trimEnd(line, ' ')))
    .flatMap((line) => wrap(line).split('\n'))
    .map(
      (line, index) =>
        (index === 0 ? indent : continuation) + (/^(?:[> ]|From)/.test(line) ? ` ${line}` : line),
    )
    .join('\n');
}
