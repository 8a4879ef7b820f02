import { escapeHtml } from '../escape.js';
import { findAttribute, type Tag } from './scan.js';

/** Collects changes to HTML, in any order, and leaves every other byte as it was. */
export class HtmlEditor {
  readonly #html: string;
  readonly #edits: { start: number; end: number; text: string }[] = [];

  constructor(html: string) {
    this.#html = html;
  }

  /** Puts markup in place of a range. Ranges must not overlap. */
  replace(start: number, end: number, text: string): void {
    this.#edits.push({ start, end, text });
  }

  /** Changes or adds an attribute. The value is text, and is escaped here. */
  setAttribute(tag: Tag, name: string, value: string): void {
    const text = `${name}="${escapeHtml(value)}"`;
    const old = findAttribute(tag, name);
    const afterName = tag.start + 1 + tag.name.length;
    if (old) this.replace(old.start, old.end, text);
    else this.replace(afterName, afterName, ` ${text}`);
  }

  /** The HTML with all the changes made. */
  toString(): string {
    let result = '';
    let at = 0;
    for (const { start, end, text } of this.#edits.sort((a, b) => a.start - b.start)) {
      result += this.#html.slice(at, start) + text;
      at = end;
    }
    return result + this.#html.slice(at);
  }
}
