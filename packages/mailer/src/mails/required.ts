import { MailError } from '@mailwright/core';
import type { Settings } from '../compose/context.js';
import type { DraftFields } from '../compose/draft.js';
import type { Declared } from './mail-types.js';

const FIELDS = /^(?:from|sender|to|cc|bcc|replyTo|subject|body|text|html|attachments|theme|transport)$/;

const isSet = (value: unknown): boolean =>
  Array.isArray(value) ? value.length > 0 : value !== undefined && value !== null && value !== '';

function missing({ id }: Declared, name: string, advice: string): MailError {
  return new MailError(`The mail ${id} needs the setting "${name}". ${advice}`, {
    code: 'missing_setting',
    fault: 'config',
    field: name,
  });
}

/** Checked before the mail is built, since its templates read them. */
export function checkRequiredSettings(declared: Declared, settings: Settings): void {
  for (const path of declared.mail.requires ?? []) {
    const value = path.split('.').reduce<unknown>((parent, key) => Object(parent)[key], settings);
    if (!FIELDS.test(path) && !isSet(value))
      throw missing(declared, path, "Add it to the mailer's settings.");
  }
}

/** Checked after the last alteration, since anyone may set them. */
export function checkRequiredFields(declared: Declared, fields: DraftFields): void {
  for (const name of declared.mail.requires ?? []) {
    const value = name === 'body' ? fields.html || fields.text : fields[name as keyof DraftFields];
    if (FIELDS.test(name) && !isSet(value))
      throw missing(declared, name, 'Set it in a policy, or pass it when you send.');
  }
}
