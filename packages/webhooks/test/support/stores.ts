import { randomUUID } from 'node:crypto';
import { redisWebhookStore } from '@mailwright/webhooks/redis';
import { sqliteWebhookStore } from '@mailwright/webhooks/sqlite';
import { afterAll, beforeAll, describe } from 'vitest';
import { startRedis } from '#support/redis';
import { describeWith } from '#support/requires';
import { temporaryFile } from './app.js';

/** Runs a suite on each store. `emptyStore()` gives a function that connects to one and the same new store. */
export function describeStores(suite) {
  describe('on SQLite', () =>
    suite(() => {
      const path = temporaryFile();
      return () => sqliteWebhookStore({ path });
    }));

  describeWith('redis-server', 'on Redis', () => {
    let redis: Awaited<ReturnType<typeof startRedis>>;
    beforeAll(async () => {
      redis = await startRedis({ appendonly: 'no' });
    });
    afterAll(() => redis?.close());
    suite(() => {
      const prefix = randomUUID();
      return () => redisWebhookStore({ url: redis.url, prefix, timeoutMs: 30_000 });
    });
  });
}
