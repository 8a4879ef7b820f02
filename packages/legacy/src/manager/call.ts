import { MailError, type Receipt } from '@mailwright/core';
import type { ComposeProcessor, Context, Draft, MailInput, SendOptions } from '@mailwright/mailer';
import { Bridge } from '../array/bridge.js';
import type { LegacyMessage } from '../array/message.js';
import { HANDOVER, type Handover } from '../backends/backends.js';
import { siteOf } from '../site.js';
import { bridgeTo, HOOK_WEIGHT, managed, runAlterHooks, runHook, settle } from './alter.js';
import { DEFAULT_BACKEND, type Modules } from './modules.js';

const MAIL_WEIGHT = 300;

/** Drupal's codes for "no language" leave the choice to the mailer. */
export const localeOf = (langcode: unknown): string | undefined =>
  !langcode || ['und', 'zxx', 'x-default'].includes(langcode as string) ? undefined : (langcode as string);

/** What one call of the manager is about. */
export interface CallPlan {
  readonly module: string;
  readonly key: string;
  /** The caller's array. A typed mail that has none gets one when it has been rendered. */
  readonly message?: LegacyMessage;
  /** Whether the module's hook writes the mail. Otherwise `input` does. */
  readonly runsHook: boolean;
  readonly input: MailInput;
}

/** One mail on its way through the pipeline, as processors of that mail alone. */
export class Call {
  readonly backend: string;
  readonly #ticket = crypto.randomUUID();
  #bridge?: Bridge;
  #sends = true;
  siteUrl?: string;
  /** Present once the mail is on its way to an old back end. */
  handover?: Handover;
  /** The subject as it left, which is plain text. */
  subject?: string;

  constructor(
    readonly modules: Modules,
    readonly plan: CallPlan,
  ) {
    modules.backends.publish();
    this.backend = modules.backendFor(plan.module, plan.key);
  }

  async #prepare(draft: Draft, context: Context): Promise<void> {
    const { module, key, message, runsHook, input } = this.plan;
    const site = siteOf(context.settings);
    this.siteUrl = site.url;
    if (this.backend !== DEFAULT_BACKEND && !input.transport)
      draft.set({ transport: this.modules.backends.transportFor(this.backend) });
    if (!message) return;
    const [author, other] = draft.fields.from ?? [];
    const address = author?.address ?? site.mail;
    if (address && !other) draft.set({ from: { address, name: author?.name ?? site.name } });
    this.#bridge = new Bridge(message, draft, site, input.attachments === undefined);
    if (!runsHook) return;
    this.#bridge.open();
    const { langcode } = message;
    await runHook(module, 'mail', () =>
      this.modules.installed.get(module)?.mail?.(key, message, message.params),
    );
    if (message.langcode !== langcode) draft.set({ locale: localeOf(message.langcode) });
    this.#bridge.push();
  }

  async #alter(draft: Draft, context: Context): Promise<void> {
    this.#bridge ??= bridgeTo(draft, context);
    await runAlterHooks(this.modules, this.#bridge);
    if (this.#sends) settle(this.#bridge);
    else draft.skip('It was only to be written.');
  }

  #handOver(draft: Draft): void {
    const { fields } = draft;
    const bridge = this.#bridge as Bridge;
    const keepsBody = this.plan.runsHook && bridge.body.isAsWritten;
    // Old code may send a subject alone.
    if (this.plan.runsHook && fields.html === undefined && fields.text === undefined) draft.set({ text: '' });
    this.subject = fields.subject ?? '';
    const { backends } = this.modules;
    if (!backends.isBackend(fields.transport)) return;
    bridge.pull();
    this.handover = { message: bridge.message, keepsBody, siteUrl: this.siteUrl };
    backends.handovers.set(this.#ticket, this.handover);
    draft.set({ metadata: { [HANDOVER]: this.#ticket } });
  }

  #processors(): ComposeProcessor[] {
    return [
      { id: 'legacy-start', weight: -Number.MAX_VALUE, prepare: (draft) => managed.add(draft) },
      {
        id: 'legacy-mail',
        // Just before a typed mail, whose own choices win.
        weight: MAIL_WEIGHT - 1,
        prepare: (draft, context) => this.#prepare(draft, context),
        build: () => this.plan.runsHook && this.#bridge?.push(),
      },
      {
        id: 'legacy-alter',
        weight: HOOK_WEIGHT,
        postRender: (draft, context) => this.#alter(draft, context),
      },
      { id: 'legacy-end', weight: Number.MAX_VALUE, postRender: (draft) => this.#handOver(draft) },
    ];
  }

  async send(options: SendOptions = {}): Promise<Receipt> {
    const { mailer, registry, handovers } = this.modules.backends;
    // The queue stores no params, which an old back end may read, and its answer is the caller's result.
    const queue =
      options.queue ??
      (registry.find(this.backend) && !options.sendAt && !options.idempotencyKey ? false : undefined);
    const processors = [...this.#processors(), ...(options.processors ?? [])];
    try {
      return await mailer.send(this.plan.input, { ...options, queue, processors });
    } finally {
      handovers.delete(this.#ticket);
    }
  }

  /** Runs the hooks and sends nothing. */
  async write(): Promise<void> {
    this.#sends = false;
    await this.modules.backends.mailer
      .render(this.plan.input, { processors: this.#processors() })
      .catch((error) => {
        if (!(error instanceof MailError && error.code === 'mail_skipped')) throw error;
      });
  }
}
