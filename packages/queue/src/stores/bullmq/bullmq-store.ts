import type { Logger } from '@mailwright/mailer';
import type { Job as BullJob } from 'bullmq';
import { JOB_STATES, type JobStatus } from '../../jobs/job.js';
import { type BrokerOptions, readBroker } from '../broker/address.js';
import { Link } from '../broker/link.js';
import { storeError } from '../errors.js';
import { ALL_FEATURES, type QueueStore } from '../store.js';
import { connect, missingSettings, type RedisSession } from './connection.js';
import {
  decode,
  idsOf,
  idsStartingWith,
  inSteps,
  saveStatus,
  sectionsOf,
  toStored,
  withRecords,
} from './records.js';
import { work } from './work.js';

/** The options of `bullmqStore`. */
export interface BullmqStoreOptions extends BrokerOptions {
  /** `redis://user:password@host:6379/0`, or `rediss://` for TLS. Undefined, as an unset variable is, throws. */
  readonly url: string | undefined;
}

/** With any time to live, BullMQ holds a key past its job's end, and frees it when the job is removed. */
const CENTURY_MS = 100 * 365 * 86_400_000;
/** How far the workers' clocks may differ before a body outlives `keepBodiesMs`. */
const CLOCK_SKEW_MS = 5000;

/** BullMQ would also remove a finished job, so the job is first taken out of the line, in one step. */
async function cancel({ redis, queue }: RedisSession, id: string): Promise<boolean> {
  const replies = await redis
    .multi()
    .zrem(queue.toKey('prioritized'), id)
    .zrem(queue.toKey('delayed'), id)
    .lrem(queue.toKey('wait'), 1, id)
    .exec();
  if (!replies?.some(([, removed]) => removed === 1)) return false;
  await queue.remove(id);
  return true;
}

async function makeDue(record: BullJob, state: 'scheduled' | 'dead', status: JobStatus): Promise<boolean> {
  const isStillThere = () => (state === 'dead' ? record.isFailed() : record.isDelayed());
  if (!(await isStillThere())) return false;
  try {
    // A scheduled job keeps its status, which a worker may be about to change.
    if (state === 'scheduled') await record.promote();
    else {
      await saveStatus(record, status);
      await record.retry();
    }
  } catch (error) {
    if (await isStillThere()) throw error;
    return false;
  }
  return true;
}

async function dropPayloads({ redis, queue }: RedisSession, before: number): Promise<void> {
  const mark = queue.toKey('bodies-dropped');
  const since = Number(await redis.get(mark)) - CLOCK_SKEW_MS;
  const ids = await redis.zrangebyscore(queue.toKey('completed'), since, before);
  await withRecords(queue, ids, async (record) => {
    const { payload, ...rest } = Object(record.data);
    if (payload !== undefined) await record.updateData(rest);
  });
  await redis.set(mark, before);
}

/** A queue in Redis, run by BullMQ, which any number of machines can share. */
export function bullmqStore(options: BullmqStoreOptions): QueueStore {
  const broker = readBroker('bullmqStore', 'redis', options);
  let logger: Logger | undefined;
  let hasWarned = false;
  const link = new Link(async () => {
    const session = await connect(broker);
    const missing = hasWarned ? [] : await missingSettings(session.redis);
    if (missing.length > 0) {
      hasWarned = true;
      logger?.warn(
        `Redis at ${broker.label} can lose queued mail. Set in redis.conf: ${missing.join(', ')}.`,
      );
    }
    return session;
  });

  const store: QueueStore = {
    name: broker.label,
    features: ALL_FEATURES,
    setup(host) {
      logger = host.logger;
    },
    async add(job) {
      const { queue } = await link.open();
      const { id = job.id } = await queue
        .add(job.kind, job, {
          jobId: job.id,
          priority: job.priority,
          timestamp: job.createdAt,
          delay: job.status.runAt - job.createdAt,
          stackTraceLimit: 0,
          ...(job.key && { deduplication: { id: job.key, ttl: CENTURY_MS } }),
        })
        .catch((error: Error) => {
          // A reply, such as "out of memory", is a refusal. Silence is not.
          throw storeError(store, error, error.name === 'ReplyError' ? 'not-sent' : 'unknown');
        });
      if (id === job.id) return undefined;
      const earlier = await queue.getJob(id);
      return earlier ? decode(earlier) : { ...job, id };
    },
    work: (workOptions) => work(broker, workOptions),
    async counts() {
      const sections = await sectionsOf((await link.open()).queue);
      return Object.fromEntries(
        JOB_STATES.map((state) => [state, sections[state].reduce((sum, { count }) => sum + count, 0)]),
      );
    },
    async list(state, page) {
      const { queue } = await link.open();
      const ids = await idsOf(queue, state, page);
      return withRecords(queue, ids, async (record) => ({ ...decode(record), state, payload: undefined }));
    },
    async find(prefix) {
      const session = await link.open();
      return withRecords(session.queue, await idsStartingWith(session, prefix), toStored);
    },
    async retry(state, revise, id) {
      const { queue } = await link.open();
      const retried = await withRecords(queue, id ? [id] : await idsOf(queue, state), async (record) => {
        const status = revise(decode(record));
        return status && makeDue(record, state, status);
      });
      return retried.filter(Boolean).length;
    },
    cancel: async (id) => cancel(await link.open(), id),
    async purge(state) {
      const session = await link.open();
      const { queue } = session;
      if (state === 'done' || state === 'dead')
        return (await queue.clean(-CLOCK_SKEW_MS, 0, state === 'done' ? 'completed' : 'failed')).length;
      return (await inSteps(await idsOf(queue, state), (id) => cancel(session, id))).filter(Boolean).length;
    },
    async prune({ bodies, done, dead }) {
      const session = await link.open();
      await session.queue.clean(Date.now() - done, 0, 'completed');
      await session.queue.clean(Date.now() - dead, 0, 'failed');
      await dropPayloads(session, bodies);
    },
    close: () => link.close(),
  };
  return store;
}
