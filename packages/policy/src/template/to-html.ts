import { escapeHtml } from '@mailwright/html';
import { Insert, type Piece } from './pieces.js';

const STARTS_LINK = /\bhref\s*=\s*["']?$/i;
const RUNS_CODE = /^(?:javascript|vbscript|data):/i;

export function piecesToHtml(pieces: readonly Piece[]): string {
  const html = pieces.map((piece, index) => {
    if (typeof piece === 'string') return piece;
    if (piece.html !== undefined) return piece.html;
    const before = pieces[index - 1];
    const isLink = typeof before === 'string' && STARTS_LINK.test(before.slice(-20));
    return isLink && RUNS_CODE.test(piece.text.replace(/[\0- ]/g, '')) ? '#' : escapeHtml(piece.text);
  });
  return html.join('');
}

// Letters and digits alone, so that a converter takes it for a word. No author can know it.
const MARK = `mw${Math.random().toString(36).slice(2)}`;
const MARKED = new RegExp(`${MARK}(\\d+)z`);

/** The word that stands for an insert while a converter works on the text around it. */
export const markOf = (index: number): string => `${MARK}${index}z`;

/** Converted text as pieces again, with each mark replaced by its insert. */
export const unmark = (text: string, inserts: readonly Insert[]): Piece[] =>
  text.split(MARKED).map((part, index) => (index % 2 ? (inserts[Number(part)] as Insert) : part));

/** Makes a link of each value that is a web address and stands alone in the text. */
function linkAddresses(pieces: readonly Piece[]): Piece[] {
  let inTag = false;
  let inLink = false;
  return pieces.map((piece, index) => {
    if (typeof piece === 'string') {
      for (const [sign] of piece.matchAll(/<\/?(?:a|code)\b|[<>]/g)) {
        inTag = sign !== '>';
        if (sign.length > 1) inLink = sign[1] !== '/';
      }
      return piece;
    }
    if (inTag || inLink || piece.html !== undefined || !/^https?:\/\/\S+$/.test(piece.text)) return piece;
    const before = (pieces[index - 1] as string).slice(-1);
    if (!/[\s>(]/.test(before) || !/^[.,;:!?)]*[\s<]/.test(pieces[index + 1] as string)) return piece;
    const url = escapeHtml(piece.text);
    return new Insert(piece.text, `<a href="${url}">${url}</a>`);
  });
}

/** Converts the author's Markdown or text to HTML, and puts the values in afterwards. */
export function convertToHtml(pieces: readonly Piece[], convert: (source: string) => string): string {
  const inserts: Insert[] = [];
  const source = pieces.map((piece) => {
    if (typeof piece === 'string') return piece;
    return piece.text === '' && !piece.html ? '' : markOf(inserts.push(piece) - 1);
  });
  // Markup that stands alone brings its own paragraphs.
  const html = convert(source.join('')).replace(new RegExp(`<p>${MARKED.source}</p>`, 'g'), (whole, index) =>
    inserts[index]?.html?.trimStart().startsWith('<') ? markOf(index) : whole,
  );
  return piecesToHtml(linkAddresses(unmark(html, inserts)));
}
