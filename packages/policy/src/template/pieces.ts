// A template renders to pieces that keep the author's text apart from the values put into it. Only the
// author's text is ever read as HTML or Markdown, and no value is looked at for tokens or tags.
import { Drop, type Emitter } from 'liquidjs';

/** A value in a template's output. */
export class Insert {
  constructor(
    readonly text: string,
    /** Its own markup, in place of the escaped text. */
    readonly html?: string,
  ) {}
}

/** The author's text, or a value. */
export type Piece = string | Insert;

export const piecesToText = (pieces: readonly Piece[]): string =>
  pieces.map((piece) => (typeof piece === 'string' ? piece : piece.text)).join('');

/** Pieces in a Liquid variable. Shown as they are, they keep their markup; a filter sees their text. */
export class Markup extends Drop {
  constructor(readonly pieces: readonly Piece[]) {
    super();
  }

  override valueOf(): string {
    return piecesToText(this.pieces);
  }
}

export function textOf(value: unknown): string {
  if (typeof value === 'string') return value;
  if (value === undefined || value === null || typeof value === 'function') return '';
  if (Array.isArray(value)) return value.map(textOf).join('');
  if (value instanceof Drop) return textOf(value.valueOf() === value ? '' : value.valueOf());
  if (value instanceof Date) return value.toISOString();
  if (typeof value === 'object' && [undefined, Object.prototype.toString].includes(value.toString))
    throw new Error('the value is an object, not text. Name one of its fields');
  return String(value);
}

export const tooMuchOutput = (limit: number): Error =>
  new Error(`the text renders to more than ${limit} bytes. Shorten it, or raise limits.outputBytes`);

/** Gathers a template's output, up to a size. */
export class Collector implements Emitter {
  readonly pieces: Piece[] = [];
  readonly buffer = '';
  #size = 0;

  constructor(readonly limit: number) {}

  write(output: unknown): void {
    if (Array.isArray(output)) {
      for (const piece of output) this.write(piece);
      return;
    }
    const piece = output instanceof Insert ? output : textOf(output);
    this.#size += (typeof piece === 'string' ? piece : (piece.html ?? piece.text)).length || 1;
    if (this.#size > this.limit) throw tooMuchOutput(this.limit);
    this.pieces.push(piece);
  }
}
