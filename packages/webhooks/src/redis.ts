import { configError, refuseUnknownOptions } from '@mailwright/core/toolkit';
import { readCount, readStrings } from './read-options.js';
import { Connection } from './store/connection.js';
import { mergeAttempts, parseSuppression } from './store/records.js';
import { connectRedis } from './store/redis-client.js';
import * as scripts from './store/redis-scripts.js';
import type { WebhookStore } from './store/store.js';

/** The options of {@link redisWebhookStore}. */
export interface RedisWebhookStoreOptions {
  /** Such as `redis://:password@host:6379/0`, or `rediss://…` for TLS. */
  readonly url: string | undefined;
  /** What every key starts with. Default: `mailwright:webhooks`. */
  readonly prefix?: string;
  /** How long a connection or a command may take. Default: 5 seconds. */
  readonly timeoutMs?: number;
}

/** A store in Redis, for many machines. It needs the `ioredis` package. */
export function redisWebhookStore(options: RedisWebhookStoreOptions): WebhookStore {
  refuseUnknownOptions('redisWebhookStore', options, ['url', 'prefix', 'timeoutMs']);
  const [url] = readStrings('redisWebhookStore', 'url', options.url);
  const [prefix] = readStrings('redisWebhookStore', 'prefix', options.prefix ?? 'mailwright:webhooks');
  const timeoutMs = readCount('timeoutMs', options.timeoutMs, 5000);
  if (!/^rediss?:\/\//.test(url) || !URL.canParse(url)) {
    throw configError(
      'invalid_option',
      'The "url" of redisWebhookStore must look like redis://:password@host:6379.',
    );
  }
  const connection = new Connection(
    `Redis at ${new URL(url).host}`,
    () => connectRedis(url, prefix, timeoutMs),
    (redis) => redis.disconnect(),
  );

  const index = `${prefix}:suppressions`;
  const recent = `${prefix}:events`;
  const entriesOf = (address: string): string => `${prefix}:suppression:${address}`;
  const markOf = (id: string): string => `${prefix}:event:${id}`;
  const attemptsOf = (messageId: string): string => `${prefix}:sent:${messageId}`;
  const run = <Result = void>(script: string, keys: string[], ...values: (string | number)[]) =>
    connection.use(
      async (redis) => ((await redis.eval(script, keys.length, ...keys, ...values)) ?? undefined) as Result,
    );

  return {
    async addSuppression(entry) {
      const { address, category = '', createdAt } = entry;
      const values = [category, JSON.stringify(entry), createdAt.getTime(), `${address}\n${category}`];
      return parseSuppression(
        await run<string>(scripts.ADD_SUPPRESSION, [entriesOf(address), index], ...values),
      );
    },
    removeSuppression: async (address, category = '') =>
      (await run<number>(
        scripts.REMOVE_SUPPRESSION,
        [entriesOf(address), index],
        category,
        `${address}\n${category}`,
      )) > 0,
    findSuppressions: (addresses) =>
      connection.use(async (redis) => {
        const found = await Promise.all(addresses.map((address) => redis.hvals(entriesOf(address))));
        return found.flatMap((entries) =>
          entries.map(parseSuppression).sort((a, b) => ((a.category ?? '') < (b.category ?? '') ? -1 : 1)),
        );
      }),
    listSuppressions: (limit, offset) =>
      connection.use(async (redis) => {
        const members = limit === 0 ? [] : await redis.zrevrange(index, offset, offset + limit - 1);
        const pairs = members.map((member) => member.split('\n') as [string, string]);
        const entries = await Promise.all(
          pairs.map(([address, category]) => redis.hget(entriesOf(address), category)),
        );
        return entries.flatMap((json) => (json === null ? [] : [parseSuppression(json)]));
      }),
    countSuppressions: () => connection.use((redis) => redis.zcard(index)),

    claimEvent: async (id, claimMs) =>
      (await run<'busy' | 'seen' | undefined>(scripts.MARK_ONCE, [markOf(id)], 'busy', claimMs)) ?? 'claimed',
    releaseEvent: (id) => run(scripts.RELEASE_EVENT, [markOf(id)]),
    finishEvent: (id, entry, { keepSeenMs, keepEvents }) =>
      run(scripts.FINISH_EVENT, [markOf(id), recent], keepSeenMs, entry, keepEvents),
    recentEvents: (limit) =>
      connection.use((redis) => (limit === 0 ? [] : redis.lrange(recent, 0, limit - 1))),
    bindOnce: async (key, value, keepMs) =>
      (await run<string | undefined>(scripts.MARK_ONCE, [`${prefix}:bound:${key}`], value, keepMs)) ?? value,

    recordSent: (messageId, mail, keepMs) =>
      run(scripts.RECORD_SENT, [attemptsOf(messageId)], JSON.stringify(mail), keepMs),
    findSent: (messageId) =>
      connection.use(async (redis) => mergeAttempts(await redis.smembers(attemptsOf(messageId)))),

    close: () => connection.close(),
  };
}
