import { randomUUID } from 'node:crypto';
import { bullmqStore } from '@mailwright/queue/bullmq';
import { Queue } from 'bullmq';
import { Redis } from 'ioredis';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { startRedis } from '#support/redis';
import { describeWith } from '#support/requires';
import { describeStore } from './suite';
import { outageCases } from './suite/outage';
import { eventually, mail, openApp } from './support';

describeWith('redis-server', 'bullmqStore', () => {
  let redis;
  beforeAll(async () => {
    redis = await startRedis();
  });
  afterAll(() => redis?.close());

  function newQueue(name = randomUUID()) {
    return (options) => bullmqStore({ url: redis.url, name, ...options });
  }

  async function appOn(config) {
    const server = await startRedis(config);
    onTestFinished(server.close);
    return openApp(bullmqStore({ url: server.url }));
  }

  describeStore(newQueue);
  outageCases(newQueue, () => redis);

  test('a Redis that can lose mail is warned of once, with the settings to change', async () => {
    const { mailer, logs } = await appOn({ appendonly: 'no', appendfsync: 'everysec' });
    await mailer.send(mail());
    await mailer.send(mail());
    expect(logs).toEqual([
      expect.stringMatching(/can lose queued mail.*appendonly yes, appendfsync always\.$/),
    ]);
  });

  test('a full Redis refuses the mail', async () => {
    const { mailer } = await appOn({ maxmemory: 1 });
    await expect(mailer.send(mail())).rejects.toMatchObject({
      code: 'queue_unavailable',
      delivery: 'not-sent',
      message: expect.stringContaining('OOM'),
    });
  });

  test('the database in the URL is used, and one that does not exist is an error', async () => {
    const store = newQueue();
    await openApp(store({ url: `${redis.url}/3` })).mailer.send(mail());
    expect(await openApp(store()).queue.counts()).toMatchObject({ waiting: 0 });
    await expect(openApp(store({ url: `${redis.url}/99` })).mailer.send(mail())).rejects.toThrow(/DB index/);
  });

  test("another program's job becomes a dead letter", async () => {
    const connection = new Redis(redis.url);
    const foreign = new Queue('shared', { connection });
    await foreign.add('resize', { width: 10 });
    await foreign.close();
    connection.disconnect();
    const { queue } = openApp(newQueue('shared')());
    queue.startWorker();
    await eventually(async () =>
      expect(await queue.list('dead')).toMatchObject([
        { kind: 'unreadable', reason: { code: 'invalid_field' } },
      ]),
    );
  });
});
