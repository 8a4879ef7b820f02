import { configError } from '@mailwright/core/toolkit';
import type { Redis } from 'ioredis';
import { checkVersion, FORMAT_VERSION } from './version.js';

async function loadDriver(): Promise<typeof Redis> {
  try {
    return (await import('ioredis')).Redis;
  } catch (cause) {
    throw configError('missing_package', 'redisWebhookStore needs ioredis. Run: npm install ioredis', cause);
  }
}

export async function connectRedis(url: string, prefix: string, timeoutMs: number): Promise<Redis> {
  const Driver = await loadDriver();
  // A send must not wait for long on a Redis that is away: it fails, and a queue tries it again.
  const redis = new Driver(url, {
    lazyConnect: true,
    connectTimeout: timeoutMs,
    commandTimeout: timeoutMs,
    maxRetriesPerRequest: 1,
    // The socket may be closed already, and then nothing would end the wait for that.
    disconnectTimeout: 0,
  });
  // Commands report only that the connection is closed; the event has the cause.
  let failure: unknown;
  redis.on('error', (error) => {
    failure = error;
  });
  try {
    await redis.connect();
    await redis.setnx(`${prefix}:version`, FORMAT_VERSION);
    checkVersion(await redis.get(`${prefix}:version`), `The webhook store "${prefix}" in Redis`);
    return redis;
  } catch (error) {
    redis.disconnect();
    throw failure ?? error;
  }
}
