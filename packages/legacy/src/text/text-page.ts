import { byteLength, continuationOf, trimEnd, wrapMail } from './wrap-mail.js';

const RULE_WIDTH = 78;
const SPACE = ' \t\n\r\0\v';

/** The text that is being written: finished lines, the run that is still open, and the indents. */
export class TextPage {
  readonly #lines: string[] = [];
  #indents: string[] = [];
  #run = '';
  #endsInSpace = true;
  #wantsSpace = false;

  write(text: string): void {
    if (text === '') return;
    if (this.#wantsSpace && !this.#endsInSpace && !SPACE.includes(text[0] as string)) this.#run += ' ';
    this.#run += text;
    this.#endsInSpace = SPACE.includes(text.at(-1) as string);
    this.#wantsSpace = false;
  }

  /** Keeps the words on either side apart. */
  separate(): void {
    this.#wantsSpace = true;
  }

  endRun(): void {
    const text = trimEnd(this.#run, SPACE).replace(/^[ \t\n\r\0\v]+/, '');
    this.#run = '';
    if (text !== '') this.line(text);
  }

  line(text = ''): void {
    for (const line of wrapMail(text, this.#indents.join('')).split('\n')) this.#lines.push(line);
    this.#indents = this.#indents.map(continuationOf);
  }

  indent(indent: string): void {
    this.#indents.push(indent);
  }

  outdent(): void {
    this.#indents.pop();
  }

  get length(): number {
    return this.#lines.length;
  }

  /** Fills the last line up to the width of a rule. */
  pad(character: string, gap = ''): void {
    const line = (this.#lines.pop() ?? '') + gap;
    this.#lines.push(line + character.repeat(Math.max(0, RULE_WIDTH - byteLength(line))));
  }

  /** Puts a quotation mark after the last words, if there are any from line `first` on. */
  closeQuote(first: number): void {
    while (this.#lines.length > first) {
      const line = trimEnd(this.#lines.pop() as string, '> ');
      if (line === '') continue;
      this.#lines.push(`${line}"`);
      return;
    }
  }

  toString(): string {
    return this.#lines.map((line) => `${line}\n`).join('');
  }
}
