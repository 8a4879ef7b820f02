import type { Limits } from '@mailwright/core';
import type { EnvelopeOverride } from './builtin/envelope-override.js';
import type { HeaderRules } from './builtin/header-rules.js';
import type { Settings } from './compose/context.js';
import type { TransportSource } from './deliver/transport-source.js';
import type { Translations, TranslatorFactory } from './i18n/translations.js';
import type { MailFields } from './input.js';
import type { MailGroup } from './mails/define.js';
import type { Logger, MailerPlugin } from './plugins/host.js';
import type { Processor } from './plugins/processor.js';

/** The options of `createMailer`. */
export interface MailerOptions {
  /** The default transport, whose name is `default`. */
  readonly transport?: TransportSource;
  /** Transports that a mail can choose by name. Without `transport`, the first is the default. */
  readonly transports?: Readonly<Record<string, TransportSource>>;
  readonly plugins?: readonly MailerPlugin[];
  /** The app's declared mails. */
  readonly mails?: readonly MailGroup[];
  readonly processors?: readonly Processor[];
  /** What every mail starts from, such as `from`. Its `locale` (default: `en`) yields to a recipient's. */
  readonly defaults?: Omit<
    MailFields,
    'messageId' | 'date' | 'body' | 'html' | 'text' | 'raw' | 'user' | 'settings'
  >;
  readonly headers?: HeaderRules;
  readonly envelope?: EnvelopeOverride;
  readonly settings?: Settings;
  readonly translations?: Translations;
  /** Translates every key that `translations` and the packages' catalogs lack. */
  readonly translator?: TranslatorFactory;
  /** The zone in which `t()` shows dates, such as `Europe/Vienna`. Default: the machine's. */
  readonly timeZone?: string;
  readonly limits?: Partial<Limits>;
  /** Default: `console`. */
  readonly logger?: Logger;
  /** Puts mails, receipts and errors in traces whole, with their addresses and bodies. Default: false. */
  readonly traceMessages?: boolean;
}

export const OPTION_NAMES: readonly (keyof MailerOptions)[] = [
  'transport',
  'transports',
  'plugins',
  'mails',
  'processors',
  'defaults',
  'headers',
  'envelope',
  'settings',
  'translations',
  'translator',
  'timeZone',
  'limits',
  'logger',
  'traceMessages',
];
