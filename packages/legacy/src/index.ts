export type { FormattedMessage, LegacyAttachment, LegacyMessage, LegacyParams } from './array/message.js';
export type { Backend, BackendRegistration, BackendServices } from './backends/backend.js';
export { createMailManager, type MailManager } from './manager/create-mail-manager.js';
export type { BackendMapping, LegacyModule, MailManagerOptions } from './manager/options.js';
export type { Override, PolicyInput } from './overrides/override.js';
export {
  type EnableOptions,
  type ImportedPolicy,
  type KeyUsage,
  type OverrideInfo,
  type OverrideState,
  type OverridesService,
  overridesService,
} from './overrides/service.js';
export type { StateStore } from './overrides/store.js';
export { type HtmlToTextOptions, htmlToText } from './text/html-to-text.js';
export { isMarkup, type Markup, markup } from './text/markup.js';
export { t } from './text/t.js';
export { wrapMail } from './text/wrap-mail.js';
