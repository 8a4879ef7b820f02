import { type Context, defineMail, defineMails } from '@mailwright/mailer';
import * as v from 'valibot';
import { letter, partsOf } from './letter.js';
import { address, object, optionalText, text } from './params.js';
import { Facts, Quote } from './pieces.js';
import { translationsOf, wordsFor } from './words.js';

const params = object({
  to: v.optional(address),
  /** Names the form, so that each can have its own policy: `contact.message.sales`. */
  form: optionalText,
  sender: object({ address: text, name: optionalText, locale: optionalText }),
  subject: optionalText,
  message: text,
  fields: v.optional(v.record(text, text, 'must be an object of strings')),
});

type Submission = v.InferOutput<typeof params>;

const shared = {
  params,
  sample: {
    to: 'help@example.com',
    sender: { name: 'Ada Sample', address: 'ada@example.com' },
    subject: 'Gift wrapping',
    message: 'Hello,\n\ncan you wrap the teapot as a gift? It should arrive by Friday.\n\nThank you,\nAda',
  },
  entity: { kind: 'form', id: ({ form }: Submission) => form },
  variables: {
    sender: 'Who wrote: name and address',
    subject: 'Their subject',
    message: 'Their message',
    fields: 'The form’s other fields',
  },
};

/** A form sends an empty field as '', and a pasted name may hold what no header can. */
const addressOf = ({ address, name, locale }: Submission['sender']) => ({
  address,
  name: name?.replace(/[\s\p{Cc}]+/gu, ' ').trim() || undefined,
  locale: locale || undefined,
});

function submissionLetter(
  key: string,
  { sender, subject, message, fields = {} }: Submission,
  context: Context,
) {
  const say = wordsFor(context, { sender: sender.name || sender.address, subject });
  const facts = [
    [say('label.name'), sender.name],
    [say('label.address'), sender.address],
    [say('label.subject'), subject],
    ...Object.entries(fields),
  ] as const;
  return letter(say, {
    ...partsOf(say, key),
    content: (
      <>
        <Facts facts={facts} />
        <Quote text={message} />
      </>
    ),
    outro: [say(`${key}.outro`)],
  });
}

const message = defineMail({
  ...shared,
  label: 'Contact form',
  requires: ['to'],
  adjusters: ['to'],
  // The visitor is Reply-To and never From, which would fail DMARC for their domain.
  prepare: ({ to, sender }) => ({ to, replyTo: addressOf(sender) }),
  build: (submission, context) => submissionLetter('message', submission, context),
});

const copy = defineMail({
  ...shared,
  label: 'Contact form (copy to the sender)',
  prepare: ({ sender }) => ({ to: addressOf(sender) }),
  build: (submission, context) => submissionLetter('copy', submission, context),
});

/** A contact form's two mails, which take the same parameters: `contact.message` and `contact.copy`. */
export const contactMails = defineMails(
  'contact',
  { message, copy },
  { label: 'Contact form', translations: translationsOf('contact') },
);
