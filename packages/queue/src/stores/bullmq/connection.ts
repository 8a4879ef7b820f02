import { isIP } from 'node:net';
import { Queue } from 'bullmq';
import { Redis, type RedisOptions } from 'ioredis';
import type { Broker } from '../broker/address.js';
import type { Session } from '../broker/link.js';
import { within } from '../tasks.js';

export interface RedisSession extends Session {
  readonly redis: Redis;
  readonly queue: Queue;
}

export function createClient(broker: Broker, options: RedisOptions): Redis {
  const { host, port, username, password, path, tls, timeoutMs } = broker;
  return new Redis({
    host,
    port,
    username,
    password,
    db: Number(path),
    tls: tls && { servername: isIP(host) ? undefined : host, ...tls },
    connectTimeout: timeoutMs,
    // Its timer would keep a finished process alive for two seconds.
    disconnectTimeout: 100,
    ...options,
  });
}

export async function connect(broker: Broker): Promise<RedisSession> {
  const redis = createClient(broker, {
    lazyConnect: true,
    retryStrategy: null,
    enableOfflineQueue: false,
    commandTimeout: broker.timeoutMs,
  });
  // `connect` itself only ever says that the connection is closed, and takes no notice of a bad database.
  let failure: unknown;
  redis.on('error', (error) => {
    failure ??= error;
  });
  try {
    await within(broker.timeoutMs, redis.connect());
    if (failure) throw failure;
    // Nothing here reads BullMQ's events, and they name recipients.
    const queue = new Queue(broker.queue, { connection: redis, streams: { events: { maxLen: 100 } } });
    // Each failure also rejects the command that it hits.
    queue.on('error', () => {});
    await queue.waitUntilReady();
    return {
      redis,
      queue,
      get isOpen() {
        return redis.status === 'ready';
      },
      async close() {
        await queue.close().catch(() => {});
        redis.disconnect();
      },
    };
  } catch (error) {
    redis.disconnect();
    throw failure ?? error;
  }
}

/** The settings that this Redis needs, and lacks, to keep every job through a crash or a full memory. */
export async function missingSettings(redis: Redis): Promise<string[]> {
  // Hosted services often forbid CONFIG, and what cannot be seen is not held against them.
  const [info, fsync] = await Promise.all([
    redis.info().catch(() => ''),
    redis.config('GET', 'appendfsync').catch(() => []) as Promise<string[]>,
  ]);
  return [
    /^aof_enabled:0/m.test(info) && 'appendonly yes',
    (fsync[1] ?? 'always') !== 'always' && 'appendfsync always',
    /^maxmemory_policy:(?!noeviction)/m.test(info) && 'maxmemory-policy noeviction',
  ].filter((setting) => setting !== false);
}
