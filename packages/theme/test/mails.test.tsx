import { accountMails, billingMails, contactMails, notificationMails } from '@mailwright/theme/mails';
import { describe, expect, test } from 'vitest';
import { en } from '../src/mails/wording/en.js';
import { BRAND, createThemedMailer, filledWith, LOCALES, SAMPLES } from './samples';

const mailer = createThemedMailer();
const to = 'ada@example.com';
const url = 'https://example.com/go?token=s3cret';
const tagsOf = (html) => html.match(/<[a-z]\w*/gi);

test('the standard mails are all there', () => {
  expect(SAMPLES).toHaveLength(14);
  expect(
    mailer
      .mailTypes()
      .map(({ id }) => id)
      .sort(),
  ).toEqual(SAMPLES.map(([type]) => type).sort());
});

describe.each(SAMPLES)('%s', (type, params) => {
  test('is under 30 KB in each language, and reads differently in each', async () => {
    const mails = await Promise.all(LOCALES.map((locale) => mailer.render({ type, params, locale })));
    mails.forEach(({ html, text, subject }, index) => {
      const locale = LOCALES[index];
      expect(Buffer.byteLength(html)).toBeLessThan(30_000);
      expect(html).toContain(`<html lang="${locale}" dir="${locale === 'ar' ? 'rtl' : 'ltr'}">`);
      expect(`${subject} ${text}`).not.toMatch(/[{}<\u200b-\u200d]|undefined|NaN/);
    });
    expect(new Set(mails.map(({ text }) => text)).size).toBe(LOCALES.length);
  });

  test('reads whole with no settings', async () => {
    const bare = createThemedMailer({});
    for (const locale of LOCALES) {
      const { subject, text } = await bare.render({ type, params, locale });
      expect(`${subject}\n${text}`).not.toMatch(/undefined| \.| $|^---$/m);
    }
  });

  test('keeps markup in its parameters as text', async () => {
    const markup = `"'></title></a><script>x</script><img/src=x>&amp;{name}**b**`;
    const tame = await mailer.render({ type, params: filledWith('word', params) });
    const { html, text } = await mailer.render({ type, params: filledWith(markup, params) });
    expect(tagsOf(html)).toEqual(tagsOf(tame.html));
    expect(text.split(markup).length).toBe(tame.text.split(/\bword\b/).length);
    expect(text).toContain(markup);
  });
});

test('every message of every language fits its values', async () => {
  const variants = [
    accountMails.input('signIn', { to, url }),
    accountMails.input('signIn', { to, url, code: '1234', expiresInMs: 30_000 }),
    accountMails.input('invitation', { to, url, inviter: 'Sam' }),
    accountMails.input('cancelled', { to, url }),
    accountMails.input('pendingApproval', { to, url }),
    contactMails.input('message', { to, sender: { address: 'sam@example.com' }, message: 'Hi' }),
  ];
  for (const locale of LOCALES) {
    const { [locale]: wording } = await import(`../src/mails/wording/${locale}.ts`);
    const valuesIn = (part) =>
      typeof part === 'string'
        ? [...new Set(part.match(/\{(?:has[A-Z]\w+|[a-z]+)(?=\}|, (?:select|plural|date))/g))].sort()
        : Object.fromEntries(Object.entries(part).map(([key, inner]) => [key, valuesIn(inner)]));
    expect(valuesIn(wording)).toEqual(valuesIn(en));
    for (const input of variants)
      expect((await mailer.render({ ...input, locale })).text).not.toMatch(/[{}]/);
  }
});

test('the text part of a receipt reads as if written by hand', async () => {
  const { subject, text } = await mailer.render(
    billingMails.input('receipt', billingMails.mails.receipt.sample),
  );
  expect(subject).toBe('Your receipt from Sample Tea (1042)');
  expect(text).toBe(`Your receipt

Hello Ada,

Thank you for your purchase. We have received your payment.

Number     1042
Date       March 14, 2026
Paid with  Visa •••• 4242

Item               Qty  Amount
------------------------------
Sencha green tea     2  €17.00
100 g, loose leaf
Stoneware teapot     1  €39.00
0.9 l, slate blue
Tea cup              4  €24.00
              Subtotal  €80.00
              Shipping   €4.90
                 Total  €84.90

View order: https://example.com/orders/1042

Please keep this email for your records.

---

Sample Tea Ltd · https://example.com
1 Example Street, Sampletown`);
});

test('the recipient brings the language, and one that is not shipped gets English', async () => {
  const subjectIn = async (locale) =>
    (await mailer.render(accountMails.input('passwordReset', { to: { address: to, locale }, url }))).subject;
  expect(await subjectIn('de-AT')).toBe('Passwort zurücksetzen');
  expect(await subjectIn('ja')).toBe('Reset your password');
});

test('the app replaces wording, removes it, and adds a language', async () => {
  const translations = {
    en: {
      account: { greeting: '', welcome: { intro: '{name}, the kettle is on.\n\nSit down.', outro: '' } },
    },
    nl: { 'account.welcome.subject': 'Welkom bij {product}' },
  };
  const own = createThemedMailer({ product: 'Tea' }, { translations });
  const welcome = (locale) => own.render(accountMails.input('welcome', { to, name: 'Ada' }, { locale }));
  expect((await welcome('en')).text).toBe('Welcome to Tea\n\nAda, the kettle is on.\n\nSit down.');
  expect((await welcome('nl')).subject).toBe('Welkom bij Tea');
});

test('a named theme gives its product to the wording', async () => {
  const two = createThemedMailer({ ...BRAND, themes: { cafe: { product: 'Sample Café' } } });
  const { subject } = await two.render(accountMails.input('welcome', { to }, { theme: 'cafe' }));
  expect(subject).toBe('Welcome to Sample Café');
});

test.each([
  [45_000, '45 seconds'],
  [60_000, '1 minute'],
  [90_000, '90 seconds'],
  [5_400_000, '90 minutes'],
  [3_599_000, '59 minutes'],
  [86_400_000, '24 hours'],
  [172_800_000, '2 days'],
  [300_000_000, '3 days'],
])('%i ms are %s', async (expiresInMs, words) => {
  const { text } = await mailer.render(accountMails.input('verifyAddress', { to, url, expiresInMs }));
  expect(text).toContain(`The link expires in ${words}.`);
});

test('a code stays out of the subject and the preheader, which a locked screen shows', async () => {
  const { subject, html } = await mailer.render(accountMails.input('signIn', { to, code: '482913' }));
  expect(`${subject}${html}`.split('482913')).toHaveLength(2);
});

describe('a contact form', () => {
  const sender = { address: 'sam@example.org', name: 'Sam', locale: 'fr' };
  const form = {
    to: 'help@example.com',
    form: 'sales',
    sender,
    message: 'Hi',
    fields: { Phone: '555 0100' },
  };

  test('writes to the site with the visitor as Reply-To, and to the visitor in their language', async () => {
    const message = await mailer.render(contactMails.input('message', form));
    expect(message).toMatchObject({
      type: 'contact.message.sales',
      from: [{ address: 'shop@example.com' }],
      to: [{ address: 'help@example.com' }],
      replyTo: [{ address: sender.address }],
      subject: 'Message from Sam',
    });
    expect(message.text).toMatch(/Phone +555 0100/);
    expect(await mailer.render(contactMails.input('copy', form))).toMatchObject({
      to: [{ address: sender.address }],
      subject: 'Nous avons reçu votre message',
    });
  });

  test('takes a subject and a name with line breaks', async () => {
    const pasted = {
      ...form,
      subject: 'One\r\nBcc: x@example.org',
      sender: { ...sender, name: 'Sam\nSample' },
    };
    const { subject, replyTo } = await mailer.render(contactMails.input('message', pasted));
    expect(subject).toBe('Contact form: One Bcc: x@example.org');
    expect(replyTo).toMatchObject([{ name: 'Sam Sample' }]);
  });

  test('sends its copy to one address, whatever the visitor typed', async () => {
    const many = { ...form, sender: { address: 'a@example.org, b@example.org' } };
    await expect(mailer.render(contactMails.input('copy', many))).rejects.toMatchObject({
      code: 'invalid_address',
    });
  });

  test('needs someone to go to', async () => {
    await expect(mailer.render(contactMails.input('message', { sender, message: 'Hi' }))).rejects.toThrow(
      /"?to"?/,
    );
  });
});

test.each([
  [accountMails.input('passwordReset', { to }), /url.*is missing/],
  [accountMails.input('passwordReset', { to, url: 'javascript:s3cret' }), /url.*full web address/],
  [accountMails.input('passwordReset', { to, url, expires: 5 }), /expires.*unknown.*expiresInMs/],
  [accountMails.input('passwordReset', { to, url, expiresInMs: 60 }), /at least 1000/],
  [accountMails.input('signIn', { to }), /"url", a "code"/],
  [billingMails.input('receipt', { to, number: '1', currency: '€', items: [] }), /currency code/],
  [
    billingMails.input('receipt', { to, number: '1', currency: 'EUR', items: [], date: 'soon' }),
    /must be a date/,
  ],
  [
    billingMails.input('receipt', { to, number: '1', currency: 'EUR', items: [], date: '01/02/2026' }),
    /must be a date/,
  ],
  [
    billingMails.input('receipt', { to, number: '1', currency: 'EUR', items: [], date: '2026-02-30' }),
    /must be a date/,
  ],
  [notificationMails.input('general', { to, subject: 'Hi' }), /message.*is missing/],
])('wrong parameters are named, and no value is repeated (%#)', async (input, problem) => {
  const error = await mailer.render(input).catch((thrown) => thrown);
  expect(error).toMatchObject({ code: 'invalid_params', message: expect.stringMatching(problem) });
  expect(error.message).not.toContain('s3cret');
});

test('a day with no time of day is that day in every time zone', async () => {
  const west = createThemedMailer(BRAND, { timeZone: 'America/Los_Angeles' });
  const dated = (date) =>
    west.render(billingMails.input('receipt', { to, number: '1', currency: 'USD', items: [], date }));
  expect((await dated('2026-03-14')).text).toContain('March 14, 2026');
  expect((await dated('2026-03-14T01:00:00Z')).text).toContain('March 13, 2026');
});
