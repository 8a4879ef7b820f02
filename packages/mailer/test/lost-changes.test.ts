import { defineMail, defineMails } from '@mailwright/mailer';
import { toMime } from '@mailwright/mime';
import { expect, test } from 'vitest';
import { headersOf, hello, recorder, setUp } from './support';

test("a caller's headers and metadata replace only those of a typed mail that have the same name", async () => {
  const build = () => ({
    text: 'Hello',
    headers: { 'X-Kept': 'mail', 'X-Both': 'mail', 'Reply-To': 'help@example.com' },
    list: { unsubscribe: 'https://example.com/stop' },
    metadata: { kept: 'mail', both: 'mail' },
  });
  const news = defineMails('news', { weekly: defineMail({ build }) });
  const { mailer, sent } = setUp({ mails: [news] });
  await mailer.use(news).weekly(undefined, {
    to: hello.to,
    headers: { 'x-both': 'caller' },
    list: { id: 'news.example.com' },
    metadata: { both: 'caller' },
  });
  expect(headersOf(sent[0]).sort()).toEqual([
    'List-ID: <news.example.com>',
    'List-Unsubscribe: <https://example.com/stop>',
    'X-Kept: mail',
    'x-both: caller',
  ]);
  expect(sent[0].replyTo).toEqual([{ address: 'help@example.com' }]);
  expect(sent[0].metadata).toEqual({ kept: 'mail', both: 'caller' });
});

test.each([
  ['assigns', (mail) => void Object.assign(mail, { subject: 'New' })],
  ['returns', () => ({ subject: 'New' })],
])('a processor that %s a field is told to call set', async (_, build) => {
  await expect(setUp({ processors: [{ build }] }).mailer.send(hello)).rejects.toMatchObject({
    field: 'subject',
    message: expect.stringContaining('mail.set('),
  });
});

test('a push onto a list of the draft fails, and does not reach later mails', async () => {
  const { mailer, sent } = setUp({ defaults: { bcc: 'archive@example.com' } });
  const build = (mail) => mail.fields.bcc.push({ address: 'bo@example.com' });
  const pushing = mailer.send(hello, { processors: [{ build }] });
  await expect(pushing).rejects.toMatchObject({ code: 'processor_failed' });
  await mailer.send(hello);
  expect(sent.map(({ envelope }) => envelope.to)).toEqual([[hello.to, 'archive@example.com']]);
});

test('a build callback that returns a body is told to return fields', async () => {
  const sending = setUp().mailer.send({ to: hello.to, build: () => 'Hello' });
  await expect(sending).rejects.toThrow('build: must return fields');
});

test('processors for a finished message are refused', async () => {
  const { mailer } = setUp();
  const sending = mailer.send(await mailer.render(hello), { processors: [{ build() {} }] });
  await expect(sending).rejects.toMatchObject({ code: 'invalid_option' });
});

test('an entity whose id is 0 keeps it', async () => {
  const page = defineMail({ entity: { kind: 'form', id: () => 0 }, build: () => ({}) });
  const { mailer } = setUp({ mails: [defineMails('contact', { page })] });
  expect((await mailer.render({ ...hello, type: 'contact.page' })).type).toBe('contact.page.0');
});

test('envelope.allow must be a list', () => {
  const envelope = { redirectTo: 'dev@example.com', allow: '@example.com' };
  expect(() => setUp({ envelope })).toThrow('envelope.allow must be a list');
});

const writtenOut = async (message) => new TextDecoder().decode(await toMime(message));

test('X-Transport in a raw message chooses the transport, and never leaves', async () => {
  const bulk = recorder();
  const { mailer } = setUp({ transports: { bulk } });
  await mailer.send({ to: hello.to, raw: 'Subject: Hi\nX-Transport: bulk\n\nHello' });
  expect(await writtenOut(bulk.sent[0])).toMatch(/Subject: Hi\r\n\r\nHello/);
});

test("setIfEmpty leaves a raw message's own header, and what it cannot take", async () => {
  const setIfEmpty = { 'X-Own': 'rule', 'X-New': 'rule', 'Reply-To': 'help@example.com' };
  const { mailer, sent } = setUp({ headers: { setIfEmpty } });
  await mailer.send({ to: hello.to, raw: 'X-Own: raw\n\nHello' });
  expect((await writtenOut(sent[0])).match(/^X-.*/gm)).toEqual(['X-New: rule', 'X-Own: raw']);
});
