import { htmlToText, textToHtml } from '@mailwright/html';
import type { Draft } from '@mailwright/mailer';
import { textOf } from '../text/markup.js';
import { contentOf, declaresHtml, type Part, partsOf, renderedPart, splitDocument } from './body.js';
import { type LegacyMessage, PLAIN_TYPE } from './message.js';
import { sameItems, writeSlot } from './slots.js';

/** Keeps the parts of an array message and the HTML and text of a draft in step. */
export class BodyBridge {
  #parts: readonly Part[] = [];
  #isHtml = false;
  #plain?: Part;
  /** The draft's HTML, or else its text, when the two last agreed. */
  #content: { html?: string; text?: string } = {};
  /** The document around HTML that the pipeline made. Hooks get the inside, so that a footer lands in it. */
  #frame?: readonly [before: string, after: string];
  #isPulled = false;

  constructor(
    readonly message: LegacyMessage,
    readonly draft: Draft,
    readonly siteUrl: string | undefined,
  ) {}

  #agrees(): boolean {
    const { fields } = this.draft;
    return (
      fields.html === this.#content.html && (fields.html !== undefined || fields.text === this.#content.text)
    );
  }

  /** Whether the draft still says just what the hooks wrote. */
  get isAsWritten(): boolean {
    return !this.#isPulled && this.#agrees();
  }

  pull(): void {
    if (this.#agrees()) return;
    const { message, draft } = this;
    const { html } = draft.fields;
    this.#content = html === undefined ? { text: draft.fields.text } : { html };
    const [before, inside, after] = splitDocument(html ?? '');
    this.#frame = html === undefined ? undefined : [before, after];
    this.#parts = html === undefined ? [draft.fields.text ?? ''] : [renderedPart(inside)];
    this.#isPulled = true;
    this.#plain = undefined;
    message.body = [...this.#parts];
    delete message.plain;
    if (html !== undefined) return;
    this.#isHtml = false;
    writeSlot(message, { name: 'Content-Type', values: [PLAIN_TYPE] });
  }

  /** A text part that a template or a policy wrote, with what hooks put around the body. */
  #extendedText(parts: readonly Part[], isHtml: boolean): string | undefined {
    const at = parts.indexOf(this.#parts[0] as Part);
    if (!this.#frame || at < 0) return undefined;
    // With the HTML gone, only a text that was not derived from it remains.
    this.draft.set({ html: null });
    const { text } = this.draft.fields;
    if (text === undefined) return undefined;
    const toText = (added: readonly Part[]): string => {
      const content = contentOf(added, isHtml, this.siteUrl);
      return content.text ?? htmlToText(content.html);
    };
    return [toText(parts.slice(0, at)), text, toText(parts.slice(at + 1))]
      .map((piece) => piece.trimEnd())
      .filter(Boolean)
      .join('\n\n');
  }

  push(): void {
    const { message, draft } = this;
    const parts = partsOf(message);
    const isHtml = declaresHtml(message);
    if (sameItems(parts, this.#parts) && isHtml === this.#isHtml && message.plain === this.#plain) return;
    const plain = textOf(message.plain, 'plain') || undefined;
    const [before = '', after = ''] = this.#frame ?? [];
    // A hook that makes every mail HTML must not turn a visitor's words in a typed text into markup.
    const pulledText = isHtml && this.#isPulled && !this.#frame ? this.#content.text : undefined;
    const escaped = parts.map((part) => (part === pulledText ? renderedPart(textToHtml(pulledText)) : part));
    const { html, text } = contentOf(escaped, isHtml, this.siteUrl);
    if (html === undefined) {
      this.#content = { text: plain ?? text };
      draft.set({ body: this.#content.text, html: null, text: null });
    } else {
      const isDocument = splitDocument(html)[0] !== '';
      this.#content = { html: isDocument ? html : before + html + after };
      draft.set({ body: null, ...this.#content, text: plain ?? this.#extendedText(parts, isHtml) ?? null });
    }
    [this.#parts, this.#isHtml, this.#plain] = [parts, isHtml, message.plain];
  }
}
