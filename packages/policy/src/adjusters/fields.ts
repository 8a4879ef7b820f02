import { quote, suggest } from '@mailwright/core/toolkit';
import { themesService } from '@mailwright/mailer';
import { z } from 'zod';
import { looksLikeBoolean } from '../format/coerce.js';
import { DEFAULT_WEIGHT } from './adjuster.js';
import { builtIn, checkFields, textSchema } from './define-built-in.js';

const nameSchema = textSchema.min(1, 'is empty. Write a name.');

export const skipAdjuster = builtIn({
  id: 'skip',
  label: 'Skip sending',
  description: 'Sends nothing. A text is the reason that the receipt gives.',
  schema: z.union([z.boolean(), textSchema], { error: 'must be true, false or a reason.' }),
  // Ahead of the others, none of which may fail a mail that is not to be sent.
  weight: DEFAULT_WEIGHT - 1,
  compile(value, { template, refuse }) {
    if (value === false) return {};
    const text = value === true ? '' : value.trim();
    if (looksLikeBoolean(text))
      refuse(`${quote(text)} would be the reason to skip. Write true or false, unquoted.`);
    const reason = template(text);
    return {
      async prepare(mail, context) {
        const given = (await reason.text(mail, context)).trim();
        if (given || !text.includes('{%')) mail.skip(given || 'A policy skips this mail.');
      },
    };
  },
});

export const themeAdjuster = builtIn({
  id: 'theme',
  label: 'Theme',
  description: 'The theme in which the mail is rendered.',
  schema: nameSchema,
  perLocale: false,
  compile(theme, { host, refuse }) {
    const names = host.mailer.service(themesService)?.names();
    if (names && !names.includes(theme))
      refuse(`there is no theme ${quote(theme)}. ${suggest(theme, names)}`);
    return { prepare: (mail) => mail.set({ theme }) };
  },
});

export const subjectAdjuster = builtIn({
  id: 'subject',
  label: 'Subject',
  description: 'Replaces the subject.',
  schema: textSchema,
  compile(value, { template }) {
    const subject = template(value);
    return {
      build: async (mail, context) => mail.set({ subject: (await subject.text(mail, context)).trim() }),
    };
  },
});

export const priorityAdjuster = builtIn({
  id: 'priority',
  label: 'Priority',
  description: 'How urgent mail clients show the mail to be, from 1 (highest) to 5.',
  schema: z.union([z.enum(['highest', 'high', 'normal', 'low', 'lowest']), z.literal([1, 2, 3, 4, 5])], {
    error: 'must be highest, high, normal, low, lowest, or a number from 1 to 5.',
  }),
  compile: (priority) => ({ build: (mail) => mail.set({ priority }) }),
});

const HAS_ADJUSTER = /^(?:from|sender|to|cc|bcc|reply-to|subject|x-transport)$/i;

export const headersAdjuster = builtIn({
  id: 'headers',
  label: 'Headers',
  description: 'Sets headers by name, in place of those of the same name.',
  schema: z.record(z.string(), textSchema, { error: 'must be header names, each with its text.' }),
  compile(value, tools) {
    const templates = Object.entries(value).map(([name, text]) => {
      if (HAS_ADJUSTER.test(name)) tools.refuse('has an adjuster of its own. Use that.', name);
      const template = tools.template(text, name);
      // An address is a value that Return-Path takes too.
      checkFields({ headers: { [name]: template.isFixed ? text : 'sample@example.com' } }, tools, name);
      return { name, template };
    });
    return {
      async build(mail, context) {
        const headers = templates.map(async ({ name, template }) => ({
          name,
          value: await template.text(mail, context),
        }));
        mail.set({ headers: await Promise.all(headers) });
      },
    };
  },
});

export const transportAdjuster = builtIn({
  id: 'transport',
  label: 'Transport',
  description: "The name of the mailer's transport that carries the mail.",
  schema: nameSchema,
  compile(transport, { host, refuse }) {
    const { transports } = host.mailer.registries;
    // A DSN may hold a password, so it is not quoted.
    if (transport.includes('://')) refuse("takes the name of one of the mailer's transports, not a DSN.");
    const names = transports.list().map(({ id }) => id);
    if (!transports.find(transport))
      refuse(`the mailer has none named ${quote(transport)}. ${suggest(transport, names)}`);
    return { build: (mail) => mail.set({ transport }) };
  },
});
