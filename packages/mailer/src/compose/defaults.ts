import type { Limits } from '@mailwright/core';
import { configError, type MessageFields, parseFields } from '@mailwright/core/toolkit';
import { canonicalLocale } from '../i18n/locale.js';
import type { MailerOptions } from '../options.js';

/** What every draft starts from. */
export interface Defaults {
  readonly fields: MessageFields;
  /** Those that a ready-made message, which is sent as it is, can take. */
  readonly besideRaw: MessageFields;
  readonly locale?: string;
  readonly theme?: string;
}

const PER_MAIL = [
  'messageId',
  'date',
  'type',
  'params',
  'build',
  'body',
  'html',
  'text',
  'raw',
  'user',
  'settings',
];

/** Those of the fields that a ready-made message can take. */
export function besideRaw(fields: MessageFields): MessageFields {
  const { from, sender, to, cc, bcc, envelope, headers, tags, metadata, providerOptions, transport } = fields;
  return { from, sender, to, cc, bcc, envelope, headers, tags, metadata, providerOptions, transport };
}

export function readDefaults({ defaults = {} }: MailerOptions, limits: Limits): Defaults {
  const { locale, theme, ...given } = defaults;
  const refuse = (fields: object): void => {
    const field = Object.keys(fields).find((name) => PER_MAIL.includes(name));
    if (field)
      throw configError('invalid_option', `defaults.${field} cannot be shared by all mails. Set it on each.`);
  };
  refuse(given);
  const fields = parseFields(given, limits);
  refuse(fields);
  return {
    fields,
    besideRaw: besideRaw(fields),
    locale: locale ? canonicalLocale(locale) : undefined,
    theme: theme ?? undefined,
  };
}
