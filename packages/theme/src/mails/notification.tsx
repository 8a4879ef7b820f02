import { defineMail, defineMails } from '@mailwright/mailer';
import * as v from 'valibot';
import { letter } from './letter.js';
import { object, optionalText, prepare, recipient, SAMPLE_RECIPIENT, text, url } from './params.js';
import { translationsOf, wordsFor } from './words.js';

const general = defineMail({
  label: 'Notification',
  params: object({
    ...recipient,
    subject: text,
    heading: optionalText,
    message: text,
    action: v.optional(
      object({
        label: text,
        url,
        color: v.optional(v.picklist(['primary', 'success', 'danger', 'neutral'])),
      }),
    ),
    outro: optionalText,
  }),
  sample: {
    ...SAMPLE_RECIPIENT,
    subject: 'Your export is ready',
    message: 'The export of your orders has finished. You can download it for the next seven days.',
    action: { label: 'Download export', url: 'https://example.com/exports/7' },
  },
  variables: {
    name: 'The recipient’s name',
    subject: 'The subject',
    message: 'The message',
    action: 'The button: label and url',
  },
  prepare,
  build({ name, subject, heading = subject, message, action, outro }, context) {
    const say = wordsFor(context, { name });
    return letter(say, {
      subject,
      heading,
      greeting: say('greeting'),
      intro: message,
      action,
      outro: [outro],
      spellsOutLink: true,
      typed: true,
    });
  },
});

/** A message in your own words, with an optional button: `notification.general`. */
export const notificationMails = defineMails(
  'notification',
  { general },
  { label: 'Notification', translations: translationsOf() },
);
