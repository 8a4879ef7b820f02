import { defineMail, defineMails } from '@mailwright/mailer';
import * as v from 'valibot';
import { LineItems } from '../components/line-items.js';
import { letter, partsOf } from './letter.js';
import { number, object, optionalText, prepare, recipient, SAMPLE_RECIPIENT, text, url } from './params.js';
import { Facts } from './pieces.js';
import { type Say, translationsOf, wordsFor } from './words.js';

const DAY = /^\d{4}-\d\d-\d\d$/;

/** Whether it is an ISO date that exists. `Date` would guess at "01/02/2026", and move February 30 to March. */
function isIsoDate(value: unknown): boolean {
  if (typeof value !== 'string' || Number.isNaN(Date.parse(value))) return false;
  const day = value.slice(0, 10);
  return DAY.test(day) && new Date(day).toJSON()?.startsWith(day) === true;
}

/** A string too, since parameters for previews travel as JSON. */
const date = v.custom<Date | string>(
  (value) => (value instanceof Date ? !Number.isNaN(value.getTime()) : isIsoDate(value)),
  'must be a date, such as "2026-03-14"',
);

/** A day with no time is the same in every time zone. */
const sayDate = (say: Say, date: Date | string, locale: string) =>
  typeof date === 'string' && DAY.test(date)
    ? new Date(date).toLocaleDateString(locale, { dateStyle: 'long', timeZone: 'UTC' })
    : say('receipt.dateValue', { date: new Date(date) });

const item = object({ name: text, description: optionalText, quantity: v.optional(number), price: number });
const adjustment = object({ label: text, amount: number, included: v.optional(v.boolean()) });

const receipt = defineMail({
  label: 'Receipt',
  params: object({
    ...recipient,
    number: text,
    date: v.optional(date),
    paymentMethod: optionalText,
    currency: v.pipe(text, v.regex(/^[a-z]{3}$/i, 'must be a currency code, such as "EUR"')),
    items: v.array(item, 'must be a list'),
    adjustments: v.optional(v.array(adjustment, 'must be a list')),
    total: v.optional(number),
    url: v.optional(url),
  }),
  sample: {
    ...SAMPLE_RECIPIENT,
    number: '1042',
    date: '2026-03-14T12:00:00Z',
    paymentMethod: 'Visa •••• 4242',
    currency: 'EUR',
    items: [
      { name: 'Sencha green tea', description: '100 g, loose leaf', quantity: 2, price: 8.5 },
      { name: 'Stoneware teapot', description: '0.9 l, slate blue', quantity: 1, price: 39 },
      { name: 'Tea cup', quantity: 4, price: 6 },
    ],
    adjustments: [{ label: 'Shipping', amount: 4.9 }],
    url: 'https://example.com/orders/1042',
  },
  variables: {
    name: 'The recipient’s name',
    number: 'The receipt’s number',
    items: 'What was bought',
    url: 'Where the button leads',
  },
  prepare,
  build({ name, number, date, paymentMethod, url, currency, items, adjustments, total }, context) {
    const say = wordsFor(context, { name, number });
    const facts = [
      [say('receipt.number'), number],
      [say('receipt.date'), date && sayDate(say, date, context.locale)],
      [say('receipt.paymentMethod'), paymentMethod],
    ] as const;
    return letter(say, {
      ...partsOf(say, 'receipt'),
      greeting: say('greeting'),
      content: (
        <>
          <Facts facts={facts} />
          <LineItems currency={currency} items={items} adjustments={adjustments} total={total} />
        </>
      ),
      action: url ? { label: say('receipt.action'), url } : undefined,
      outro: [say('receipt.outro')],
    });
  },
});

/** Mails about money: `billing.receipt`. */
export const billingMails = defineMails(
  'billing',
  { receipt },
  { label: 'Billing', translations: translationsOf('billing') },
);
