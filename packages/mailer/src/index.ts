export { type Address, MailError, type Message, type Receipt, type Transport } from '@mailwright/core';
export type { EnvelopeOverride } from './builtin/envelope-override.js';
export type { MailerEvents } from './builtin/events.js';
export type { HeaderRules } from './builtin/header-rules.js';
export { type Context, currentContext, type Settings } from './compose/context.js';
export type { Draft, DraftFields } from './compose/draft.js';
export { createMailer } from './create-mailer.js';
export type { Delivery } from './deliver/delivery.js';
export type { TransportSource } from './deliver/transport-source.js';
export type { Catalog, Translate, Translations, TranslationValues } from './i18n/translations.js';
export type {
  Body,
  BuildFields,
  MailFields,
  MailInput,
  QueueOptions,
  RenderOptions,
  SendOptions,
} from './input.js';
export type { Mailer, Senders } from './mailer.js';
export {
  defineMail,
  defineMails,
  type MailDefinition,
  type MailGroup,
  type ParamsOf,
  type TypedMailGroup,
} from './mails/define.js';
export type { MailType } from './mails/mail-types.js';
export type { MailerOptions } from './options.js';
export type { DeliverOptions, Host, Logger, MailerPlugin, Registries } from './plugins/host.js';
export type { ComposeProcessor, Failure, Outcome, Processor, Success } from './plugins/processor.js';
export type { Rendered, Renderer } from './plugins/renderer.js';
export {
  type Jobs,
  jobsService,
  type Outbox,
  outboxService,
  type Themes,
  themesService,
} from './plugins/services.js';
export type { Batch, BatchItem, SendManyOptions, SendResult } from './send-many.js';
