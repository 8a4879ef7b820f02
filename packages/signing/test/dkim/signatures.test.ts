import { dkim } from '@mailwright/signing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { describeWith } from '#support/requires';
import { deliveryWith } from '../delivery.js';
import { dkimpyVerdicts, ed25519, mailauthVerdicts, rsa } from './support.js';

const numRuns = Number(process.env.TEST_RUNS ?? 30);
const FORMS = ['relaxed', 'simple'];
const everyKind = [rsa, ed25519].flatMap((key) =>
  FORMS.flatMap((headerCanonicalization) =>
    FORMS.map((bodyCanonicalization) => ({ ...key, headerCanonicalization, bodyCanonicalization })),
  ),
);
const passes = (keys) => keys.map(({ selector, domain }) => `${selector} ${domain} pass`).sort();

const textOf = (...pieces) => fc.string({ unit: fc.constantFrom(...pieces), maxLength: 25, size: 'max' });
const line = textOf(' ', '  ', '\t', 'word', ':', ';', 'ü', '🚚', 'x'.repeat(30));
const body = textOf(' ', '  ', '\t', '\n', '\r\n', '\n\n', '.', 'word', 'à', '🚚', 'x'.repeat(30));
const mails = fc.oneof(
  fc.record(
    {
      subject: line,
      text: body,
      html: body,
      headers: fc.record({ 'X-Note': fc.array(line, { maxLength: 3 }), 'X-Odd;Name': line }),
      attachments: fc.array(fc.record({ content: fc.uint8Array() }), { maxLength: 1 }),
    },
    { requiredKeys: ['text'] },
  ),
  // Only a raw message keeps white space at the ends of lines, and 8-bit bytes.
  fc.record({
    raw: fc
      .tuple(textOf(' ', '\t', 'word', 'ü', '\n x'), body)
      .map(([subject, text]) => `From: shop@example.com\nSUBJECT:${subject}\n\n${text}`),
  }),
);

test('mailauth passes every kind of signature on any mail', async () => {
  const { send } = await deliveryWith(dkim(everyKind));
  const property = fc.asyncProperty(mails, async (mail) => {
    const [{ raw }] = await send(mail);
    expect(await mailauthVerdicts(raw, [rsa, ed25519])).toEqual(passes(everyKind));
  });
  await fc.assert(property, { numRuns });
});

describeWith('dkimverify', 'dkimpy', () => {
  test('passes every kind of signature on any mail', async () => {
    const { send, mails: arrived } = await deliveryWith(dkim(everyKind));
    const samples = [
      ...fc.sample(mails, numRuns),
      { raw: 'From: shop@example.com\nSubject: voilà\n\n \n\t\n' },
      { raw: `From: shop@example.com\n\n${'a  b \t c \n'.repeat(20_000)}` },
    ];
    for (const mail of samples) await send(mail);
    const verdicts = dkimpyVerdicts(
      arrived.map(({ raw }) => raw),
      [rsa, ed25519],
    );
    expect(verdicts).toEqual(samples.map(() => everyKind.map(() => true)));
  });
});

test.each([
  ['HTML', { text: undefined, html: '<p>Hi</p>' }],
  ['text and HTML', { html: '<p>Hi</p>' }],
  ['both and an attachment', { html: '<p>Hi</p>', attachments: [{ content: new Uint8Array(100_000) }] }],
])('R28: the signature holds for %s', async (_, mail) => {
  const { send } = await deliveryWith(dkim(rsa));
  const [{ raw }] = await send(mail);
  expect(await mailauthVerdicts(raw, [rsa])).toEqual(passes([rsa]));
});

test.each([
  ['a changed body', (wire) => wire.replace('Hello', 'Hallo')],
  ['a changed subject', (wire) => wire.replace('Subject: Test', 'Subject: Other')],
  ['a second subject', (wire) => `Subject: Other\r\n${wire}`],
])('%s breaks the signature', async (_, change) => {
  const { send } = await deliveryWith(dkim(rsa));
  const [{ raw }] = await send();
  const verdicts = await mailauthVerdicts(Buffer.from(change(raw.toString())), [rsa]);
  expect(verdicts).toEqual([expect.stringMatching(/fail|neutral/)]);
});

test('an ignored header may change, and an expiry is written', async () => {
  const { send } = await deliveryWith(
    dkim({ ...rsa, ignoreHeaders: ['Message-ID'], expiresInMs: 3_600_000 }),
  );
  const wire = (await send({ messageId: 'ours@example.com' }))[0].raw.toString();
  expect(await mailauthVerdicts(Buffer.from(wire.replace('ours@', 'theirs@')), [rsa])).toEqual(passes([rsa]));
  expect(/ x=(\d+);/.exec(wire)[1] - / t=(\d+);/.exec(wire)[1]).toBe(3600);
});

test('a mail with only Bcc recipients is signed, and names none of them', async () => {
  const { send } = await deliveryWith(dkim(rsa));
  const [{ raw }] = await send({ to: undefined, bcc: 'audit@example.org' });
  expect(await mailauthVerdicts(raw, [rsa])).toEqual(passes([rsa]));
  expect(raw.toString()).not.toMatch(/audit@|bcc:/i);
});

const news = { ...ed25519, domain: 'news.example.com' };
const books = { ...rsa, domain: 'bücher.test' };

test.each([
  [{ from: 'a@EXAMPLE.com' }, passes([rsa, ed25519])],
  [{ from: 'a@shop.example.com' }, passes([rsa, ed25519])],
  [{ from: 'a@news.example.com', sender: 'b@example.com' }, passes([news])],
  [{ from: 'a@bücher.test' }, ['rsa xn--bcher-kva.test pass']],
  [{ raw: 'From: "b@example.com"\n <a@news.example.com>\n\nHello' }, passes([news])],
  [{ from: 'a@notexample.com.test' }, []],
])('the From domain chooses the keys for %j', async (mail, expected) => {
  const keys = [rsa, ed25519, news, books];
  const { send } = await deliveryWith(dkim(keys));
  expect(await mailauthVerdicts((await send(mail))[0].raw, keys)).toEqual(expected);
});

test('a key for * signs what no other key does', async () => {
  const { send } = await deliveryWith(dkim([news, { ...rsa, fromDomains: ['*'] }]));
  expect(await mailauthVerdicts((await send({ from: 'a@other.test' }))[0].raw, [rsa])).toEqual(passes([rsa]));
  expect(await mailauthVerdicts((await send({ from: 'a@news.example.com' }))[0].raw, [news])).toEqual(
    passes([news]),
  );
});

test('a raw message with no From header is refused', async () => {
  const { send, mails: arrived } = await deliveryWith(dkim(rsa));
  await expect(send({ raw: 'Subject: Hi\n\nHello' })).rejects.toMatchObject({ code: 'missing_sender' });
  expect(arrived).toEqual([]);
});
