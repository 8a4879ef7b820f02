import type { Limits } from '@mailwright/core';
import { configError, quote, refuseUnknownOptions, resolveLimits } from '@mailwright/core/toolkit';
import type { Settings } from './compose/context.js';
import { type Defaults, readDefaults } from './compose/defaults.js';
import { Routes } from './deliver/routes.js';
import { Translator } from './i18n/translator.js';
import { type MailerOptions, OPTION_NAMES } from './options.js';
import type { Logger, Registries } from './plugins/host.js';
import { Pipeline } from './plugins/pipeline.js';
import type { Success } from './plugins/processor.js';
import { createRegistries } from './plugins/registries.js';

/** What the parts of one mailer share. */
export interface Engine {
  readonly registries: Registries;
  readonly pipeline: Pipeline;
  readonly routes: Routes;
  readonly translator: Translator;
  readonly defaults: Defaults;
  readonly settings: Settings;
  readonly limits: Limits;
  readonly logger: Logger;
  readonly traceMessages: boolean;
  /** Being queued is no final outcome, so these are no part of `postSend`. */
  readonly queuedListeners: Set<(outcome: Success) => unknown>;
}

function checkOptions(options: MailerOptions): void {
  if (typeof options !== 'object' || options === null) {
    throw configError('invalid_option', 'createMailer takes an object: { transport, plugins }.');
  }
  const misplaced = ['from', 'replyTo', 'locale', 'theme'].find((field) => field in options);
  if (misplaced)
    throw configError(
      'unknown_option',
      `createMailer has no option "${misplaced}". Write defaults: { ${misplaced} }.`,
    );
  refuseUnknownOptions('createMailer', options, OPTION_NAMES);
  for (const name of ['plugins', 'mails', 'processors'] as const) {
    if (!Array.isArray(options[name] ?? [])) throw configError('invalid_option', `${name} must be a list.`);
  }
  const { timeZone } = options;
  try {
    if (timeZone !== undefined) new Intl.DateTimeFormat('en', { timeZone });
  } catch {
    throw configError(
      'invalid_option',
      `timeZone: ${quote(String(timeZone))} is not a zone such as Europe/Vienna.`,
    );
  }
}

export function createEngine(options: MailerOptions): Engine {
  checkOptions(options);
  const { logger = console, settings = {}, traceMessages = false } = options;
  const limits = resolveLimits(options.limits);
  const defaults = readDefaults(options, limits);
  const registries = createRegistries(logger);
  return {
    registries,
    pipeline: new Pipeline(registries.processors),
    routes: new Routes(registries.transports),
    translator: new Translator(options, defaults.locale ?? 'en'),
    defaults,
    settings,
    limits,
    logger,
    traceMessages,
    queuedListeners: new Set(),
  };
}
