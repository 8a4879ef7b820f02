import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findProgram } from './requires';
import { startServer } from './server-process';
import { freePort } from './temporary';

/**
 * A private, durable Redis on loopback. `config` holds redis.conf settings.
 * `kill()` is a crash and `start()` brings it back with its data; `close()` also removes the data.
 */
export async function startRedis(config = {}) {
  const dir = mkdtempSync(join(tmpdir(), 'mailwright-redis-'));
  const port = await freePort();
  const settings = { bind: '127.0.0.1', port, dir, save: '', appendonly: 'yes', appendfsync: 'always' };
  const args = Object.entries({ ...settings, ...config }).flatMap(([name, value]) => [
    `--${name}`,
    `${value}`,
  ]);
  let stop = async () => {};
  const redis = {
    port,
    url: `redis://127.0.0.1:${port}`,
    async start() {
      stop = await startServer(findProgram('redis-server'), args, { ready: /Ready to accept connections/ });
    },
    kill: () => stop(),
    async close() {
      await stop();
      rmSync(dir, { recursive: true, force: true });
    },
  };
  await redis.start();
  return redis;
}
