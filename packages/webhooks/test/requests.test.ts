import * as entry from '@mailwright/webhooks';
import { redisWebhookStore } from '@mailwright/webhooks/redis';
import { sqliteWebhookStore } from '@mailwright/webhooks/sqlite';
import { expect, test } from 'vitest';
import { createApp, READER, toRequest, UNSUBSCRIBE } from './support/app.js';
import { hardBounces } from './support/payloads.js';
import { LOGIN, PROVIDERS, senders } from './support/senders.js';

const MEGABYTE = 1024 * 1024;
const bounce = (provider = 'postmark') => senders[provider](hardBounces[provider](READER));

test('a body of 10 MB is taken, and one more byte is not', async () => {
  const { post, hooks } = createApp();
  const request = bounce();
  expect(await post({ ...request, body: request.body.padEnd(10 * MEGABYTE) })).toBe(200);
  const tooLarge = { ...request, body: request.body.padEnd(10 * MEGABYTE + 1) };
  const response = await hooks.handle(toRequest(tooLarge));
  expect([response.status, await response.text()]).toEqual([413, expect.stringContaining('maxBodyBytes')]);
  expect(await createApp({ maxBodyBytes: 11 * MEGABYTE }).post(tooLarge)).toBe(200);
});

test.each(PROVIDERS)('%s: an endless body is read no further than the limit', async (provider) => {
  const { post } = createApp();
  const request = bounce(provider);
  let megabytes = 0;
  const pull = (controller) => {
    megabytes++;
    controller.enqueue(new Uint8Array(MEGABYTE));
  };
  const endless = () => new ReadableStream({ pull }, { highWaterMark: 0 });
  const headers = { ...request.headers, 'content-length': `${11 * MEGABYTE}` };
  expect([await post({ ...request, headers, body: endless() }), megabytes]).toEqual([413, 0]);
  expect([await post({ ...request, body: endless() }), megabytes]).toEqual([413, 11]);
});

test.each([
  ['an empty body', { body: '' }, 400],
  ['broken JSON', { body: '{"RecordType":' }, 400],
  ['deep JSON', { body: '['.repeat(100_000) + ']'.repeat(100_000) }, 400],
  [
    'a body that breaks off',
    { body: new ReadableStream({ pull: (stream) => stream.error(new Error('reset')) }) },
    400,
  ],
  ['an unknown path', { path: 'constructor' }, 404],
  ['PUT', { method: 'PUT' }, 405],
  ['a longer prefix, a slash and a query', { path: 'v1/hooks/postmark/?a=b' }, 200],
])('%s is answered', async (_, change, status) => {
  const { post, errors } = createApp();
  expect(await post({ ...bounce(), ...change })).toBe(status);
  expect(errors).toEqual([]);
});

test.each(['mailgun', 'ses'])('%s: millions of unsigned values are refused unparsed', async (path) => {
  const response = await createApp().hooks.handle(
    toRequest({ path, body: `[${'{},'.repeat(3_000_000)}{}]` }),
  );
  expect([response.status, await response.text()]).toEqual([400, expect.stringContaining('20000 values')]);
});

const withUnsubscribe = (options) => createApp({ unsubscribe: { ...UNSUBSCRIBE, ...options } });

test.each([
  [/needs a "store"/, () => entry.webhooks({})],
  [/"providers"/, () => createApp({ provider: [] })],
  [/"providers" must be a list/, () => createApp({ providers: [entry.mailgunWebhook] })],
  [/Two webhooks/, () => createApp({ providers: [entry.brevoWebhook(LOGIN), entry.brevoWebhook(LOGIN)] })],
  [/needs the queue\(\) plugin/, () => createApp({ queue: true })],
  [/"maxBodyBytes" must be a whole number/, () => createApp({ maxBodyBytes: '10mb' })],
  [/"signingKey".*variable/, () => entry.mailgunWebhook({ signingKey: undefined })],
  [/"token".*variable/, () => entry.postmarkWebhook({ token: ' ' })],
  [/"username"/, () => entry.mailjetWebhook({})],
  [/whsec_/, () => entry.resendWebhook({ secret: 're_sample' })],
  [/MFkw/, () => entry.sendgridWebhook({ publicKey: 'SG.sample' })],
  [/not the ARN/, () => entry.sesWebhook({ topics: 'mail-events' })],
  [/"topics"/, () => entry.sesWebhook({ topics: [] })],
  [/Anyone can sign/, () => entry.mandrillWebhook({ key: 'test-webhook', url: 'https://example.com' })],
  [/https URL/, () => withUnsubscribe({ url: 'http://example.com/stop' })],
  [/32 characters/, () => withUnsubscribe({ secret: 'short' })],
  [/needs "categories"/, () => withUnsubscribe({ categories: ['news'] })],
  [/in both/, () => withUnsubscribe({ categories: { news: {}, more: { types: ['news'] } } })],
  [/not a mail type/, () => withUnsubscribe({ categories: { news: { types: ['news.*'] } } })],
  [/page must be a function/, () => withUnsubscribe({ page: '<p>Bye</p>' })],
  [/redis:\/\//, () => redisWebhookStore({ url: 'localhost:6379' })],
  [/"path"/, () => sqliteWebhookStore({ path: undefined })],
])('a mistake in the set-up is refused with %s', (message, setUp) => {
  expect(setUp).toThrow(message);
});

test('a plugin that belongs to no mailer says so', async () => {
  const hooks = entry.webhooks({ store: sqliteWebhookStore({ path: ':memory:' }) });
  await expect(hooks.receiveReport('')).rejects.toThrow(/createMailer/);
});

test('the mailer gives the service to tools', async () => {
  const { mailer, hooks } = createApp();
  expect(mailer.service(entry.webhooksService).suppressions).toBe(hooks.suppressions);
});
