import type {
  Plugin as CorePlugin,
  Limits,
  Message,
  Receipt,
  Scheme,
  Seal,
  Transport,
  TransportHost,
} from '@mailwright/core';
import type { Registry, Token } from '@mailwright/registry';
import type { Settings } from '../compose/context.js';
import type { Translations } from '../i18n/translations.js';
import type { Mailer } from '../mailer.js';
import type { MailDefinition, MailGroup, MailPlace } from '../mails/define.js';
import type { Outcome, Processor } from './processor.js';
import type { Renderer } from './renderer.js';

/** Hears of what went wrong without failing a mail. `console` is one. */
export interface Logger {
  warn(message: string): void;
  error(message: string, error?: unknown): void;
}

/** Everything that a mailer looks up, for those who alter, decorate or list it. */
export interface Registries {
  readonly schemes: Registry<Scheme>;
  readonly transports: Registry<Transport>;
  readonly seals: Registry<Seal>;
  readonly renderers: Registry<Renderer>;
  readonly processors: Registry<Processor>;
  /** By `type.subtype`. */
  readonly mails: Registry<MailDefinition<never, unknown>, unknown, MailPlace>;
  readonly services: Registry;
}

/** The options of {@link Host.deliver}. */
export interface DeliverOptions {
  readonly signal?: AbortSignal;
  /** The ids of seals without which the mail must not leave. */
  readonly seals?: readonly string[];
  /** Recipients whom an earlier attempt has dealt with. They are left out after `beforeDeliver`. */
  readonly settled?: readonly string[];
}

/** What a mailer offers a plugin. All that a plugin adds has the plugin as its owner. */
export interface Host extends TransportHost {
  /** Ready for use once every plugin is set up. */
  readonly mailer: Mailer;
  readonly settings: Settings;
  readonly limits: Limits;
  readonly logger: Logger;

  addRenderer(renderer: Renderer): void;
  addProcessor(processor: Processor): void;
  addMails(group: MailGroup): void;
  /** The app's own translations win over these. */
  addTranslations(translations: Translations): void;
  /** A transport that mails can choose by name. The mailer closes it. */
  addTransport(name: string, transport: Transport): void;
  /** Offers a service, which `mailer.service(token)` then gives. */
  provide<Service>(token: Token<Service>, service: Service): void;
  /** Calls back once every plugin is set up, still inside `createMailer`. */
  onReady(callback: () => void): void;

  /** For a queue: one attempt, with `beforeDeliver` and the seals, and without `postSend`. */
  deliver(message: Message, options?: DeliverOptions): Promise<Receipt>;
  /** For a queue: runs `postSend` and the events, once the outcome is final. It never throws. */
  finish(outcome: Outcome): Promise<void>;
}

/** A plugin that needs a mailer. */
export type MailerPlugin = CorePlugin<Host>;
