import { writeFileSync } from 'node:fs';
import { inspect } from 'node:util';
import { queue, queueOf } from '@mailwright/queue';
import { sqliteStore } from '@mailwright/queue/sqlite';
import { smtp } from '@mailwright/transport-smtp';
import { redisWebhookStore } from '@mailwright/webhooks/redis';
import { sqliteWebhookStore } from '@mailwright/webhooks/sqlite';
import { expect, onTestFinished, test, vi } from 'vitest';
import { startRedis } from '#support/redis';
import { describeWith } from '#support/requires';
import { startInbox } from '#support/smtp-inbox';
import { createApp, OTHER, READER, temporaryFile, UNSUBSCRIBE } from './support/app.js';
import { hardBounces, REASON } from './support/payloads.js';
import { senders } from './support/senders.js';
import { describeStores } from './support/stores.js';

const bounce = (to, own) => senders.postmark(hardBounces.postmark(to, own));
const newQueue = () => queue({ store: sqliteStore({ path: temporaryFile('queue.db') }), retryDelayMs: 20 });

async function smtpApp(store, ...plugins) {
  const inbox = await startInbox();
  onTestFinished(inbox.close);
  const app = createApp({
    store,
    unsubscribe: UNSUBSCRIBE,
    mailer: { transport: inbox.dsn, plugins: [smtp(), ...plugins] },
  });
  return { ...app, delivered: () => inbox.mails.flatMap(({ to }) => to) };
}

describeStores((emptyStore) => {
  test('a bounce in one process holds back mail in another, and shows in the Receipt', async () => {
    const connect = emptyStore();
    await createApp({ store: connect() }).post(
      bounce(READER, { Metadata: { mailwright_id: '<1@example.com>' } }),
    );
    const { send, delivered, hooks } = await smtpApp(connect());
    const rejected = [
      { address: READER, code: 'suppressed', reason: 'Suppressed after a hard bounce', retryable: false },
    ];
    expect(await send()).toMatchObject({ status: 'skipped', accepted: [], rejected });
    expect(await send({ to: OTHER, bcc: READER })).toMatchObject({
      status: 'sent',
      accepted: [OTHER],
      rejected,
    });
    expect(delivered()).toEqual([OTHER]);
    expect(await hooks.suppressions.list()).toEqual([
      {
        address: READER,
        cause: 'bounced',
        note: REASON,
        messageId: '<1@example.com>',
        createdAt: expect.any(Date),
      },
    ]);
  });

  test('mail that was queued before the bounce or the unsubscribe is held back', async () => {
    const { send, post, hooks, mailer, delivered } = await smtpApp(emptyStore()(), newQueue());
    for (const fields of [{}, { to: OTHER, type: 'news.weekly' }, { to: OTHER, type: 'user.password' }])
      expect(await send(fields)).toMatchObject({ status: 'queued' });
    await post(bounce(READER));
    await hooks.handle(new Request(hooks.unsubscribeUrl(OTHER, 'news'), { method: 'POST' }));
    await queueOf(mailer).startWorker().idle();
    expect(delivered()).toEqual([OTHER]);
    expect(await queueOf(mailer).counts()).toMatchObject({ done: 3, dead: 0 });
  });

  test.each([
    ['Reader@EXAMPLE.org', READER],
    [READER, 'READER@example.org'],
    ['reader@bücher.test', 'reader@xn--bcher-kva.test'],
    ['JO\u0308RG@example.org', 'jörg@example.org'],
    [` Sample <${READER}> `, READER],
    ["o'reader@example.org", "o'reader@example.org"],
    ['"a reader"@example.org', '"a reader"@example.org'],
  ])('an entry for %s covers %s', async (listed, to) => {
    const { hooks, send } = createApp({ store: emptyStore()() });
    const { address } = await hooks.suppressions.add(listed);
    expect(await send({ to })).toMatchObject({ status: 'skipped' });
    expect(await send({ to: 'reader+tag@example.org' })).toMatchObject({ status: 'sent' });
    expect(await hooks.suppressions.remove(address)).toBe(true);
    expect(await send({ to })).toMatchObject({ status: 'sent' });
  });

  test('the list keeps the first entry, pages, and removes one scope at a time', async () => {
    const { suppressions } = createApp({ store: emptyStore()(), unsubscribe: UNSUBSCRIBE }).hooks;
    const all = await suppressions.add(OTHER, { note: 'first \u0000 🚚' });
    expect(await suppressions.add(OTHER, { note: 'second' })).toEqual(all);
    const news = await suppressions.add(OTHER, { category: 'news' });
    const newest = await suppressions.add(READER);
    expect(await suppressions.list()).toEqual([newest, news, all]);
    expect(await suppressions.list({ limit: 1, offset: 1 })).toEqual([news]);
    expect(await suppressions.list({ limit: 0 })).toEqual([]);
    expect(await suppressions.find(OTHER)).toEqual([all, news]);
    expect([await suppressions.remove(OTHER), await suppressions.remove(OTHER)]).toEqual([true, false]);
    expect([await suppressions.find(OTHER), await suppressions.count()]).toEqual([[news], 2]);
  });
});

test('a recipient that a processor brings in is checked too', async () => {
  const processor = { id: 'forward', beforeDeliver: (delivery) => delivery.redirect([OTHER]) };
  const { hooks, send } = createApp({
    mailer: { plugins: [{ name: 'forward', setup: (host) => host.addProcessor(processor) }] },
  });
  await hooks.suppressions.add(OTHER);
  expect(await send()).toMatchObject({ status: 'skipped' });
});

test('bad input to the list is refused', async () => {
  const { suppressions } = createApp({ unsubscribe: UNSUBSCRIBE }).hooks;
  for (const address of ['', 'nobody', `${READER}, ${OTHER}`, undefined, 7])
    await expect(suppressions.add(address)).rejects.toMatchObject({ code: 'invalid_address' });
  for (const change of [suppressions.add, suppressions.remove]) {
    await expect(change(READER, { category: 'new' })).rejects.toMatchObject({ code: 'unknown_category' });
    await expect(change(READER, { reason: 'why' })).rejects.toMatchObject({ code: 'unknown_option' });
  }
  await expect(suppressions.list({ limit: -1 })).rejects.toMatchObject({ code: 'invalid_option' });
  expect(await suppressions.count()).toBe(0);
});

test('a file that is no database stops the mail, and the provider is asked to send again', async () => {
  const path = temporaryFile();
  writeFileSync(path, 'This is no database. '.repeat(100));
  const { send, post } = createApp({ store: sqliteWebhookStore({ path }) });
  await expect(send()).rejects.toMatchObject({
    code: 'webhook_store_failed',
    message: expect.stringContaining(path),
    retryable: true,
    delivery: 'not-sent',
  });
  expect(await post(bounce(READER))).toBe(500);
});

describeWith('redis-server', 'when Redis fails', () => {
  test('queued mail waits until the list is back', async () => {
    const redis = await startRedis();
    onTestFinished(redis.close);
    const { hooks, send, mailer, delivered } = await smtpApp(
      redisWebhookStore({ url: redis.url }),
      newQueue(),
    );
    await hooks.suppressions.add(READER);
    await redis.kill();
    await send({ to: [READER, OTHER] });
    const attempt = await new Promise((onAttempt) => queueOf(mailer).startWorker({ onAttempt }));
    expect(attempt).toMatchObject({ reason: { code: 'webhook_store_failed' } });
    expect(delivered()).toEqual([]);
    await redis.start();
    await vi.waitUntil(() => delivered().length > 0, { timeout: 40_000 });
    expect(delivered()).toEqual([OTHER]);
  });

  test('a wrong password is named, and not shown', async () => {
    const redis = await startRedis({ requirepass: 'right' });
    onTestFinished(redis.close);
    const store = redisWebhookStore({ url: `redis://:planted-secret@127.0.0.1:${redis.port}` });
    const error = await createApp({ store })
      .send()
      .catch((thrown) => thrown);
    expect(error.message).toContain('WRONGPASS');
    expect(inspect([error, store], { depth: 20, showHidden: true })).not.toContain('planted-secret');
  });
});
