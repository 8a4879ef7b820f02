import { createMessage, MailError } from '@mailwright/core';
import { isMessage, withHeaders, withRecipients } from '@mailwright/core/toolkit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { errorOf, messageOf } from '../support';

const [A, B] = ['a@example.org', 'b@example.org'];

test('a finished message is frozen, complete, and not checked twice', async () => {
  const message = await messageOf();
  expect(message.messageId).toMatch(/^<[\da-f-]{36}@example\.com>$/);
  expect(message.generated).toEqual(['messageId', 'date']);
  expect([message, message.to, message.to[0], message.envelope.to].every(Object.isFrozen)).toBe(true);
  expect(await createMessage(message)).toBe(message);
  expect(isMessage({ ...message })).toBe(false);
  expect((await createMessage({ ...message, date: null })).generated).toEqual(['messageId', 'date']);
});

test.each([
  [{ to: [A, 'a@EXAMPLE.org'], cc: A, bcc: B }, { envelope: { from: 'shop@example.com', to: [A, B] } }],
  [{ sender: A }, { envelope: { from: A } }],
  [{ from: [A, B] }, { sender: { address: A } }],
  [{ envelope: { from: '<>', cc: B } }, { envelope: { from: '', to: [B] } }],
  [
    { to: 'undisclosed-recipients:;', bcc: A },
    { to: [], undisclosed: 'undisclosed-recipients' },
  ],
  [{ subject: `Hi\r\n Bcc: ${A}` }, { subject: `Hi Bcc: ${A}`, bcc: [] }],
  [
    { subject: null, text: Buffer.from('Grüße') },
    { subject: undefined, text: 'Grüße' },
  ],
  [{ text: '' }, { text: '' }],
  [{ priority: 'high' }, { priority: 1 }],
  [{ priority: 4 }, { priority: 4 }],
  [{ messageId: 'x@example.com' }, { messageId: '<x@example.com>', generated: ['date'] }],
  [{ date: 'Thu, 31 Jan 2030 10:00:00 +0100' }, { date: new Date('2030-01-31T09:00:00Z') }],
  [
    { inReplyTo: 'a@b', references: ['<a@b><c@d>', 'e@f'] },
    { inReplyTo: '<a@b>', references: ['<a@b>', '<c@d>', '<e@f>'] },
  ],
  [
    { metadata: { id: 7, ok: true }, locale: 'de_at' },
    { metadata: { id: '7', ok: 'true' }, locale: 'de-AT' },
  ],
  [
    { headers: { 'X-A': [1, 'b\nc'] } },
    {
      headers: [
        { name: 'X-A', value: '1' },
        { name: 'X-A', value: 'b c' },
      ],
    },
  ],
  [{ headers: [{ key: 'X-A', value: 'b' }] }, { headers: [{ name: 'X-A', value: 'b' }] }],
  [
    { headers: { BCC: A, 'Return-Path': `<${B}>`, 'X-Transport': 'bulk' } },
    { headers: [], transport: 'bulk', envelope: { from: B, to: ['buyer@example.org', A] } },
  ],
  [
    {
      list: {
        unsubscribe: ['https://example.com/stop', A],
        id: { url: 'news.example.com', comment: 'News' },
      },
    },
    {
      headers: [
        { name: 'List-Unsubscribe', value: `<https://example.com/stop>, <mailto:${A}>` },
        { name: 'List-ID', value: '"News" <news.example.com>' },
      ],
    },
  ],
])('reads %j', async (fields, expected) => {
  expect(await messageOf(fields)).toMatchObject(expected);
});

test.each([
  [{ from: null }, 'missing_sender', 'from'],
  [{ to: [] }, 'missing_recipient', 'to'],
  [{ envelope: { to: [] } }, 'missing_recipient', 'envelope.to'],
  [{ text: undefined }, 'missing_body', 'body'],
  [{ reply_to: A }, 'unknown_field', 'reply_to'],
  [{ constructor: A }, 'unknown_field', 'constructor'],
  [{ body: 'Hi' }, 'unknown_field', 'body'],
  [{ sender: [A, B] }, 'invalid_field', 'sender'],
  [{ to: `Team:;, ${A}` }, 'invalid_address', 'to'],
  [{ subject: 7 }, 'invalid_field', 'subject'],
  [{ html: Promise.resolve('') }, 'invalid_field', 'html'],
  [{ headers: Promise.resolve({}) }, 'invalid_field', 'headers'],
  [{ headers: new Map() }, 'invalid_field', 'headers'],
  [{ text: Buffer.from('Grüße', 'latin1') }, 'invalid_field', 'text'],
  [{ priority: 0 }, 'invalid_field', 'priority'],
  [{ date: '01/02/2030' }, 'invalid_field', 'date'],
  [{ date: new Date(8e15) }, 'invalid_field', 'date'],
  [{ date: new Date(Number.NaN) }, 'invalid_field', 'date'],
  [{ messageId: 'a\r\nb' }, 'invalid_field', 'messageId'],
  [{ locale: 'not a tag' }, 'invalid_field', 'locale'],
  [{ tags: 'one' }, 'invalid_field', 'tags'],
  [{ metadata: { a: {} } }, 'invalid_field', 'metadata.a'],
  [{ providerOptions: { a: 1n } }, 'invalid_field', 'providerOptions'],
  [{ list: { help: 'not a link' } }, 'invalid_field', 'list.help'],
  [{ headers: { 'X-A\r\nBcc': A } }, 'invalid_header', 'headers'],
  [{ headers: [{ name: Object.create(null), value: '' }] }, 'invalid_header', 'headers'],
  [{ headers: { 'Content-Type': 'text/html' } }, 'invalid_header', 'headers'],
  [{ headers: { Subject: 'Again' } }, 'invalid_header', 'subject'],
  [{ headers: { Cc: `${A}\r\n${B}` } }, 'invalid_address', 'cc'],
])('refuses bad input (%#): $1 in $2', async (fields, code, field) => {
  expect(await errorOf(() => messageOf(fields))).toMatchObject({ code, field, fault: 'message' });
});

test('withRecipients and withHeaders check what they set', async () => {
  const message = await messageOf();
  expect(withRecipients(message, [A, A])).toEqual({
    ...message,
    envelope: { from: 'shop@example.com', to: [A] },
  });
  expect(() => withRecipients(message, [`${A}>\r\nRCPT TO:<${B}`])).toThrow('envelope.to');
  expect(withHeaders(message, [{ name: 'X-A', value: 'b\nc' }]).headers).toEqual([
    { name: 'X-A', value: 'b c' },
  ]);
  expect(() => withHeaders(message, [{ name: 'Bcc', value: A }])).toThrow('cannot be added');
});

test('any value in any field gives a message or a MailError', async () => {
  const fields = Object.keys(await messageOf()).concat('list');
  const key = fc.constantFrom(
    'address',
    'name',
    'value',
    'content',
    'encoding',
    'cid',
    'url',
    'to',
    'from',
    'method',
  );
  const values = fc.anything({
    key,
    maxDepth: 2,
    withBigInt: true,
    withDate: true,
    withMap: true,
    withNullPrototype: true,
    withTypedArray: true,
  });
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...fields), values, async (field, value) => {
      const outcome = await messageOf({ [field]: value }).catch((error) => error);
      if (!isMessage(outcome)) expect(outcome).toBeInstanceOf(MailError);
    }),
    { numRuns: 4000 },
  );
});

test('a copy with other people gets a new envelope, but for what was given', async () => {
  const mail = { from: 'shop@example.com', to: 'ada@example.com', text: 'Hi' };
  const copyOf = async (input) =>
    createMessage({ ...(await createMessage(input)), from: 'news@example.com', to: 'bo@example.com' });
  expect((await copyOf(mail)).envelope).toEqual({ from: 'news@example.com', to: ['bo@example.com'] });
  expect((await copyOf({ ...mail, envelope: { from: '<>' } })).envelope).toEqual({
    from: '',
    to: ['bo@example.com'],
  });
  expect((await copyOf({ ...mail, envelope: { to: 'cy@example.com' } })).envelope.to).toEqual([
    'cy@example.com',
  ]);
});
