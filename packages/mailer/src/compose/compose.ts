import { MailError, type Message } from '@mailwright/core';
import { describeError, finishMessage } from '@mailwright/core/toolkit';
import type { Engine } from '../engine.js';
import { directionOf } from '../i18n/locale.js';
import { checkRequiredFields, checkRequiredSettings } from '../mails/required.js';
import type { Step } from '../plugins/pipeline.js';
import type { ComposePhase } from '../plugins/processor.js';
import { renderedUser, requestedLocale } from './audience.js';
import { Content } from './content.js';
import { type Context, withContext } from './context.js';
import { loadHtmlTools } from './html-tools.js';
import { markLanguage } from './language.js';
import { type MailDraft, refuseReturnedFields } from './mail-draft.js';
import { renderContent } from './render.js';

/** One mail on its way from a draft to a finished message. */
class Composition {
  /** Whether a renderer wrote the HTML, rather than the sender. */
  #rendered = false;

  constructor(
    readonly engine: Engine,
    readonly draft: MailDraft,
    readonly steps: readonly Step[],
  ) {}

  async #context(locale = this.engine.translator.defaultLocale, user?: unknown): Promise<Context> {
    const { engine, draft } = this;
    const settings = draft.settings ? { ...engine.settings, ...draft.settings } : engine.settings;
    const t = await engine.translator.for(locale, draft.declared?.group);
    return Object.freeze({ locale, dir: directionOf(locale), theme: draft.theme, user, settings, t });
  }

  async #run(phase: ComposePhase, context: Context): Promise<void> {
    const { draft } = this;
    draft.phase = phase;
    for (const { id, processor } of this.steps) {
      if (draft.skipped !== undefined) return;
      if (!processor[phase]) continue;
      if (phase === 'postRender') await this.#render(context);
      try {
        const result: unknown = await processor[phase](draft, context);
        if (phase !== 'postRender') refuseReturnedFields(result);
      } catch (cause) {
        if (cause instanceof MailError) throw cause;
        const text = `The ${phase} phase of "${id}" failed: ${describeError(cause)}`;
        throw new MailError(text, { code: 'processor_failed', fault: 'message', cause });
      }
    }
  }

  /** Renders the bodies that are waiting, and gets ready to derive a text part. */
  async #render(context?: Context): Promise<void> {
    const { engine, draft } = this;
    if (draft.content.bodies.length > 0) {
      this.#rendered ||= draft.content.html === undefined;
      // Bodies without markup reach no renderer, and so need no context.
      const { html, text, subject, attachments } = await renderContent(
        engine,
        draft.content,
        context as Context,
      );
      draft.content = new Content([], html, text);
      if (subject && draft.head.subject === undefined) draft.set({ subject });
      if (attachments?.length) draft.add({ attachments });
    }
    if (draft.deriveText || draft.content.html === undefined || draft.content.text !== undefined) return;
    const { htmlToText } = await loadHtmlTools();
    const { messageBytes, htmlDepth } = engine.limits;
    // HTML past the size limit is refused in the end, so no time goes into its text.
    draft.deriveText = (html) =>
      html.length > messageBytes ? '' : htmlToText(html, { maxDepth: htmlDepth });
  }

  async #write(locale: string | undefined): Promise<void> {
    const { draft } = this;
    // AsyncLocalStorage slows every promise of the process, so a mail that runs nobody's code stays out of it.
    const hasTemplate = new Content(draft.content.bodies).hasMarkup;
    if (!hasTemplate && !this.steps.some(({ processor }) => processor.build || processor.postRender))
      return this.#render();
    const context = await this.#context(locale, renderedUser(draft));
    if (draft.declared) checkRequiredSettings(draft.declared, context.settings);
    await withContext(context, async () => {
      await this.#run('build', context);
      await this.#run('postRender', context);
      if (draft.skipped === undefined) await this.#render(context);
    });
  }

  async finish(): Promise<Message | undefined> {
    const { engine, draft } = this;
    const { defaultLocale } = engine.translator;
    if (this.steps.some(({ processor }) => processor.prepare)) {
      const context = await this.#context(requestedLocale(draft, defaultLocale));
      await withContext(context, () => this.#run('prepare', context));
    }
    const requested = requestedLocale(draft, defaultLocale);
    if (draft.skipped === undefined) await this.#write(requested);
    if (draft.skipped !== undefined) return undefined;
    if (draft.declared) checkRequiredFields(draft.declared, draft.fields);

    const text = draft.textOf(draft.content);
    const locale = requested ?? engine.defaults.locale ?? (this.#rendered ? defaultLocale : undefined);
    const { html } = draft.content;
    const marked =
      html && locale
        ? markLanguage(html, { locale, dir: directionOf(locale) }, requested !== undefined)
        : html;
    // A spread with more keys after it would give each mail a hidden class of its own, and slow every read of it.
    return finishMessage(Object.assign({}, draft.head, { html: marked, text, locale }), engine.limits);
  }
}

/** Runs the composing phases. Undefined when the mail was skipped. */
export async function compose(
  engine: Engine,
  draft: MailDraft,
  steps: readonly Step[],
): Promise<Message | undefined> {
  try {
    return await new Composition(engine, draft, steps).finish();
  } finally {
    draft.closed = true;
  }
}
