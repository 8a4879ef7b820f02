import { AssertionError } from 'node:assert';
import { expect, test } from 'vitest';
import { orders, setUp } from './support';

const { mailbox, mailer } = setUp();
await mailer.use(orders).shipped(
  { order: { id: 42, items: ['tea'], at: new Date(0) } },
  {
    to: ['Ada Sample <ada@bücher.example>', 'bo@example.org'],
    cc: 'desk@example.org',
    bcc: 'audit@example.com',
    replyTo: 'help@example.com',
    locale: 'de',
    text: 'On its way.',
    html: '<a href="https://example.com/track?a=1&amp;b=2">Track it</a>',
    headers: { 'X-Note': 'Grüße' },
    attachments: [{ filename: 'items.csv', content: 'tea,2' }],
    tags: ['order'],
    metadata: { shop: 'north' },
  },
);

test.each([
  ['type', 'order', 'ord'],
  ['type', 'order.shipped', 'order.shipped.7'],
  ['params', { order: { id: 42, at: new Date(0) } }, { order: { at: new Date(1) } }],
  ['params', { order: { items: [expect.any(String)] } }, { order: { items: [] } }],
  ['transport', 'main', 'bulk'],
  ['locale', 'de', 'en'],
  ['from', 'shop@EXAMPLE.com', 'op@example.com'],
  ['to', ['Ada Sample <ada@bücher.example>', /^bo@/], 'Bo <bo@example.org>'],
  ['to', 'bo@example.org', ''],
  ['cc', 'desk@example.org', 'bo@example.org'],
  ['bcc', 'audit@example.com', 'bo@example.org'],
  ['replyTo', 'help@example.com', 'bo@example.org'],
  ['recipient', 'audit@example.com', 'help@example.com'],
  ['subject', 'Order 42', 'Order'],
  ['subject', /order/gi, (subject) => subject.length > 10],
  ['text', ['On', 'way'], ['On', 'late']],
  ['html', expect.stringContaining('Track'), '<table'],
  ['headers', { 'x-note': 'Grüße', 'Message-ID': /@/, Bcc: null }, { 'X-Note': null }],
  ['attachment', 'items.csv', /pdf$/],
  [
    'attachment',
    { contentType: /^text\/csv/, content: 'tea' },
    { filename: 'items.csv', content: Buffer.from('tea') },
  ],
  ['link', ['Track it', '?a=1&b=2'], '/reset'],
  ['tag', 'order', 'ord'],
  ['metadata', { shop: 'north' }, { shop: 'south' }],
])('%s tells a fit from a miss (%#)', (key, fit, miss) => {
  expect(mailbox).toHaveSent({ [key]: fit });
  expect(mailbox.last()).toMatchMail({ [key]: fit });
  expect(mailbox).not.toHaveSent({ [key]: miss });
  expect(() => mailbox.assertSent({ [key]: miss })).toThrow(`but ${key} is`);
});

test('a failed match lists what was sent, and how it differs', () => {
  const query = { type: 'order', subject: 'Order 7' };
  const message = [
    "Expected a sent mail like { type: 'order', subject: 'Order 7' }, but found 0.",
    'What was sent:',
    "  1. 'Order 42' to ada@xn--bcher-kva.example, bo@example.org, desk@example.org, audit@example.com (order.shipped)",
    "     but subject is 'Order 42'",
  ].join('\n');
  expect(() => expect(mailbox).toHaveSent(query)).toThrow(message);
  expect(() => mailbox.last(query)).toThrow(message);
  expect(() => mailbox.assertSent(query)).toThrow(AssertionError);
  expect(() => expect(mailbox).not.toHaveSent()).toThrow('Expected no sent mail, but found 1.');
  expect(() => mailbox.assertSent({ count: 2 })).toThrow('Expected 2 sent mails, but found 1.');
  expect(() => mailbox.assertQueued()).toThrow('Nothing was queued.');
});

test.each([
  [() => expect(mailbox).not.toHaveSent({ subjet: 'x' }), 'Did you mean "subject"?'],
  [() => expect(mailbox).toHaveSent({ to: undefined }), '"to" is undefined'],
  [() => expect(mailbox).toHaveSent({ headers: { 'X-Note': undefined } }), 'not a pattern'],
  [() => expect(mailbox).toHaveSent({ subject: 42 }), 'not a pattern'],
  [() => expect(mailbox).toHaveSent(5), '{ count: 2 }'],
  [() => expect(mailbox).toHaveSent({ attachment: { name: 'x' } }), 'no option "name"'],
  [() => expect(mailer).not.toHaveSent(), 'createMailbox()'],
  [() => expect(mailbox.sent[5]).not.toMatchMail({}), 'a captured mail'],
])('a mistake in a test never passes (%#)', (check, advice) => {
  expect(check).toThrow(advice);
});
