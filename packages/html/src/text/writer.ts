const NEEDS_TIDYING = /[\t\n\f\r\u00a0\u00ad\u2007\u200b-\u200f\ufeff]|\u034f| {2}/;
// Joiners and direction marks matter inside a word; after a space they are a preview's padding.
const BLANKS = /[ \t\n\f\r\u00a0\u2007](?:[ \t\n\f\r\u00a0\u2007\u200c\u200e\u200f]|\u200d)*/g;
const INVISIBLE = /[\u00ad\u200b\ufeff]|\u034f/g;
const VISIBLE = /[^\s\p{Cf}]/u;

/** Gathers lines. White space collapses as in a browser, and so do the breaks between blocks. */
export class Writer {
  readonly #lines: string[] = [];
  #line = '';
  #spaceDue = false;
  #gapDue = false;
  #afterLink = false;
  /** How the line reads if nothing is added to it. */
  #alone: string | undefined;

  /** Adds running text. */
  write(text: string): void {
    const tidy = NEEDS_TIDYING.test(text) ? text.replace(INVISIBLE, '').replace(BLANKS, ' ') : text;
    if (tidy === '') return;
    const [leading, trailing] = [tidy[0] === ' ', tidy[tidy.length - 1] === ' '];
    const words = leading || trailing ? tidy.slice(leading ? 1 : 0, trailing ? -1 : undefined) : tidy;
    if (words !== '') {
      this.#line += this.#line !== '' && (leading || this.#spaceDue) ? ` ${words}` : words;
      this.#alone = undefined;
      this.#afterLink = false;
    }
    this.#spaceDue = trailing;
  }

  /** Adds a link, which may have another form when it fills a line by itself. */
  writeLink(inSentence: string, alone = inSentence): void {
    // Buttons and linked icons follow one another with no words between them: each gets a line.
    if (this.#alone !== undefined) this.endLine();
    const first = this.#line === '';
    this.write(this.#afterLink ? ` ${inSentence}` : inSentence);
    this.#afterLink = true;
    if (first) this.#alone = alone;
  }

  /** Adds lines that are already laid out. */
  writeLines(lines: readonly string[]): void {
    this.endLine();
    for (const line of lines) this.#push(line);
  }

  endLine(): void {
    if (this.#line === '') return;
    const line = this.#alone ?? this.#line.trim();
    if (VISIBLE.test(line)) this.#push(line);
    this.#line = '';
    this.#alone = undefined;
  }

  endParagraph(): void {
    this.endLine();
    this.#gapDue = true;
  }

  /** A `<br>`: it ends the line, or leaves an empty one. */
  breakLine(): void {
    if (this.#line === '') this.#gapDue = true;
    else this.endLine();
  }

  finish(): string[] {
    this.endLine();
    return this.#lines;
  }

  #push(line: string): void {
    if (this.#gapDue && this.#lines.length > 0) this.#lines.push('');
    this.#gapDue = false;
    this.#lines.push(line);
  }
}
