import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { amqpStore } from '@mailwright/queue/amqp';
import { bullmqStore } from '@mailwright/queue/bullmq';
import { sqliteStore } from '@mailwright/queue/sqlite';
import { afterAll, beforeAll } from 'vitest';
import { startRabbitmq } from '#support/rabbitmq';
import { startRedis } from '#support/redis';
import { describeWith } from '#support/requires';
import { temporaryFolder } from '#support/temporary';

export const BACKENDS = {
  sqlite: { programs: [], createStore: sqliteStore },
  bullmq: { programs: ['redis-server'], createStore: bullmqStore, start: startRedis },
  amqp: { programs: ['rabbitmq-server', 'epmd'], createStore: amqpStore, start: startRabbitmq },
};

/** Runs `body` for each back end. Its `newQueue()` gives a store on an empty queue, its options, and its broker. */
export function describeBackends(body) {
  for (const [backend, { programs, createStore, start }] of Object.entries(BACKENDS)) {
    describeWith(programs, backend, () => {
      let broker;
      beforeAll(async () => {
        broker = await start?.();
      });
      afterAll(() => broker?.close());
      body(() => {
        const where = broker
          ? { url: broker.url, name: randomUUID() }
          : { path: join(temporaryFolder(), 'queue.db') };
        const options = { ...where, timeoutMs: 40_000 };
        return { backend, options, broker, store: createStore(options) };
      });
    });
  }
}
