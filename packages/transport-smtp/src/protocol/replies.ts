/** What a server answered. The text is not to be trusted: show it only through `Channel.show`. */
export interface Reply {
  readonly code: number;
  /** The text of each line, without the code, as Latin-1. */
  readonly lines: readonly string[];
}

/** Far above any honest reply: RFC 5321 allows 512 bytes a line. */
export const LONGEST_REPLY = 64 * 1024;

/** What a server sent is not SMTP. */
export class MalformedReply extends Error {
  constructor(
    problem: string,
    readonly line?: string,
  ) {
    super(problem);
  }
}

const LINE = /^[2-5]\d\d(?:[ -]|$)/;

/** The enhanced status code (RFC 3463), if there is one that agrees with the reply code. */
export function enhancedCodeOf({ code, lines }: Reply): string | undefined {
  const found = /^[245]\.\d{1,3}\.\d{1,3}(?=\s|$)/.exec(lines[0] ?? '')?.[0];
  return found?.[0] === String(code)[0] ? found : undefined;
}

/** Cuts a stream of bytes into replies, in bounded memory. */
export class ReplyParser {
  #partial = '';
  #lines: string[] = [];
  #code = 0;
  #size = 0;

  /** Whether a reply has begun and not ended. */
  get midReply(): boolean {
    return this.#size > 0;
  }

  /** Calls back with each reply that `chunk` completes, for as long as the callback gives true. */
  feed(chunk: Buffer, onReply: (reply: Reply) => boolean): void {
    const text = chunk.toString('latin1');
    for (let start = 0; start < text.length; ) {
      const end = text.indexOf('\n', start) + 1 || text.length;
      this.#size += end - start;
      if (this.#size > LONGEST_REPLY) throw new MalformedReply('a reply of more than 64 KB');
      this.#partial += text.slice(start, end);
      start = end;
      const reply = text[end - 1] === '\n' && this.#endLine();
      if (reply && !onReply(reply)) return;
    }
  }

  #endLine(): Reply | undefined {
    const line = this.#partial.trimEnd();
    this.#partial = '';
    if (!LINE.test(line)) throw new MalformedReply('something that is not SMTP', line);
    const code = Number(line.slice(0, 3));
    if (this.#lines.length > 0 && code !== this.#code) {
      throw new MalformedReply('a reply whose lines have different codes', line);
    }
    this.#code = code;
    const lines = this.#lines;
    lines.push(line.slice(4));
    if (line[3] === '-') return undefined;
    this.#lines = [];
    this.#size = 0;
    return { code, lines };
  }
}
