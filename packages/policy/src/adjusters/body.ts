import { htmlToText, textToHtml } from '@mailwright/html';
import { type Context, type Draft, themesService } from '@mailwright/mailer';
import { z } from 'zod';
import { Insert, Markup, type Piece, piecesToText } from '../template/pieces.js';
import type { Template } from '../template/template.js';
import { convertToHtml, markOf, piecesToHtml, unmark } from '../template/to-html.js';
import { builtIn, textSchema } from './define-built-in.js';
import { splitDocument } from './document.js';

const formats = z.enum(['markdown', 'html', 'text'], { error: 'must be markdown, html or text.' });
const content = textSchema.regex(/\S/, 'is empty. Write the body, or remove it.');
type Format = z.infer<typeof formats>;

let markdown: Promise<typeof import('@mailwright/html/markdown')> | undefined;

class Body {
  /** The author's text alone, with marks for the values, so it carries nothing from one mail to the next. */
  #last?: { readonly source: string; readonly html: string };

  constructor(
    readonly template: Template,
    readonly format: Format,
  ) {}

  async #html(pieces: readonly Piece[]): Promise<string> {
    if (this.format === 'html') return this.template.withinLimit(piecesToHtml(pieces));
    if (this.format === 'markdown') markdown ??= import('@mailwright/html/markdown');
    const convert = (this.format === 'markdown' && (await markdown)?.markdownToHtml) || textToHtml;
    const html = convertToHtml(pieces, (source) => {
      if (this.#last?.source !== source) this.#last = { source, html: convert(source) };
      return this.#last.html;
    });
    return this.template.withinLimit(html);
  }

  async replace(mail: Draft, context: Context): Promise<void> {
    const { template } = this;
    if (this.format === 'text') return mail.set({ body: null, text: await template.text(mail, context) });
    mail.set({ body: null, html: await this.#html(await template.pieces(mail, context)), text: null });
  }

  async wrap(mail: Draft, context: Context): Promise<void> {
    const { html } = mail.fields;
    // With the HTML gone, what remains is a text part that the code wrote itself.
    mail.set({ html: null });
    const { text } = mail.fields;
    const coded = splitDocument(html ?? textToHtml(text ?? ''));
    const { htmlDepth: maxDepth } = this.template.environment.host.limits;
    const body = new Insert((text ?? htmlToText(coded.inside, { maxDepth })).trimEnd(), coded.inside);
    const pieces = await this.template.pieces(mail, context, { body: new Markup([body]) });

    if (this.format === 'text') mail.set({ text: this.template.withinLimit(piecesToText(pieces)) });
    else if (text !== undefined) {
      const around = await this.#html(pieces.map((piece) => (piece === body ? ownParagraph : piece)));
      mail.set({ text: piecesToText(unmark(htmlToText(around, { maxDepth }), [body])) });
    }
    if (this.format === 'text' && html === undefined) return;
    const themed = coded.isCard ? await this.#themed(pieces, body, context) : undefined;
    mail.set({ html: coded.around(themed ?? (await this.#html(pieces))) });
  }

  /** The author's text with the theme's styles, around a coded body that has them already. */
  async #themed(pieces: readonly Piece[], body: Insert, context: Context): Promise<string | undefined> {
    const html = await this.#html(pieces.map((piece) => (piece === body ? ownBlock : piece)));
    const wrapped = await this.template.environment.host.mailer.service(themesService)?.wrap(html, context);
    const { inside, isCard } = splitDocument(wrapped?.html ?? '');
    return isCard ? piecesToHtml(unmark(inside, [body])) : undefined;
  }
}

const ownBlock = new Insert(' ', `<div>${markOf(0)}</div>`);
const ownParagraph = new Insert(' ', `<p>${markOf(0)}</p>`);

export const bodyAdjuster = builtIn({
  id: 'body',
  label: 'Body',
  description: 'Replaces the body. {{ body }} stands for the one that the code wrote.',
  schema: z.union(
    [
      content.meta({ contentMediaType: 'text/markdown' }),
      z.strictObject({
        format: formats.default('markdown'),
        content: content.meta({ contentMediaType: 'text/plain' }),
      }),
    ],
    { error: 'must be Markdown text, or { format, content } with the format markdown, html or text.' },
  ),
  compile(value, { template }) {
    const body =
      typeof value === 'string'
        ? new Body(template(value), 'markdown')
        : new Body(template(value.content, 'content'), value.format);
    // A body that is replaced is never rendered, and one that is wrapped must have been.
    return body.template.usesBody ? { postRender: body.wrap.bind(body) } : { build: body.replace.bind(body) };
  },
});

export const textAdjuster = builtIn({
  id: 'text',
  label: 'Text part',
  description: 'Replaces the plain-text part. {{ body }} stands for the text as it was.',
  schema: content.meta({ contentMediaType: 'text/plain' }),
  compile(value, tools) {
    const template = tools.template(value);
    const { usesBody } = template;
    return {
      async postRender(mail, context) {
        const extra = usesBody ? { body: mail.fields.text?.trimEnd() } : undefined;
        mail.set({ text: await template.text(mail, context, extra) });
      },
    };
  },
});
