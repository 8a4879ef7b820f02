// The samples are what released versions have stored. Add new ones; never change these.
import { readFileSync } from 'node:fs';
import { jobsService } from '@mailwright/mailer';
import { queue, queueOf } from '@mailwright/queue';
import { sqliteStore } from '@mailwright/queue/sqlite';
import { redisWebhookStore } from '@mailwright/webhooks/redis';
import { sqliteWebhookStore } from '@mailwright/webhooks/sqlite';
import { Redis } from 'ioredis';
import Database from 'libsql';
import { expect, onTestFinished, test } from 'vitest';
import { startRedis } from '#support/redis';
import { describeWith } from '#support/requires';
import { createApp, OTHER, READER, temporaryFile, UNSUBSCRIBE } from './support/app.js';
import { bounceMail, TIME } from './support/payloads.js';
import { senders } from './support/senders.js';

const sample = (name) => readFileSync(new URL(`samples/${name}`, import.meta.url), 'utf8');
const STORED_EVENT = JSON.parse(sample('event-v1.json'));
const EVENT = { ...STORED_EVENT, version: undefined, time: TIME };

async function expectSampleState(store) {
  const { hooks, post, events } = createApp({ store });
  expect(await hooks.suppressions.list()).toEqual([
    { address: OTHER, category: 'news', cause: 'unsubscribed', createdAt: TIME },
    {
      address: 'gone@example.org',
      cause: 'bounced',
      note: '550 No such user',
      messageId: '<1@example.com>',
      createdAt: TIME,
    },
  ]);
  expect(await hooks.recentEvents()).toEqual([EVENT]);
  expect([await post(senders.postmark(EVENT.raw)), events]).toEqual([200, []]);
  expect(await hooks.receiveReport(bounceMail('<2@example.com>', READER))).toMatchObject([
    { confirmed: true, tags: ['receipt'], metadata: { order: '7' } },
  ]);
}

const expectTooNew = (store) =>
  expect(createApp({ store }).send()).rejects.toMatchObject({ code: 'unsupported_version', retryable: true });

test('a SQLite file of version 1 is read, and a later one is refused', async () => {
  const path = temporaryFile();
  const file = new Database(path);
  onTestFinished(() => void file.close());
  file.exec(sample('sqlite-v1.sql'));
  await expectSampleState(sqliteWebhookStore({ path }));
  file.exec('UPDATE webhook_format SET version = 2');
  await expectTooNew(sqliteWebhookStore({ path }));
});

describeWith('redis-server', 'on Redis', () => {
  test('keys of version 1 are read, and later ones are refused', async () => {
    const { url, close } = await startRedis();
    onTestFinished(close);
    const client = new Redis(url);
    onTestFinished(() => client.disconnect());
    for (const command of JSON.parse(sample('redis-v1.json'))) await client.call(...command);
    await expectSampleState(redisWebhookStore({ url }));
    await client.set('mailwright:webhooks:version', 2);
    await expectTooNew(redisWebhookStore({ url }));
  });
});

test('a queued event of version 1 reaches the handlers, and a later one waits', async () => {
  const plugins = [queue({ store: sqliteStore({ path: temporaryFile('queue.db') }), retryDelayMs: 600_000 })];
  const { mailer, events } = createApp({ mailer: { plugins } });
  for (const version of [1, 2])
    await mailer.service(jobsService).enqueue('delivery-event', { ...STORED_EVENT, version });
  await queueOf(mailer).startWorker().idle();
  expect(events).toEqual([EVENT]);
  expect(await queueOf(mailer).counts()).toMatchObject({ done: 1, scheduled: 1 });
});

test('an unsubscribe link of version 1 works, even when its category is gone', async () => {
  const { hooks } = createApp({ unsubscribe: { ...UNSUBSCRIBE, categories: { offers: {} } } });
  await hooks.handle(new Request(sample('link-v1.txt').trim(), { method: 'POST' }));
  expect(await hooks.suppressions.list()).toMatchObject([{ address: READER, category: 'news' }]);
  expect(await hooks.suppressions.remove(READER, { category: 'news' })).toBe(true);
});
