import type { Message } from 'amqplib';
import type { Job } from '../../jobs/job.js';
import { type BrokerOptions, readBroker } from '../broker/address.js';
import { Link } from '../broker/link.js';
import { storeError, unsupported } from '../errors.js';
import type { QueueStore, StoredJob, StoreFeatures } from '../store.js';
import { Tasks, within } from '../tasks.js';
import { AmqpSession, decode } from './connection.js';
import { deadQueue, dueQueues, routeOf, waitQueues } from './topology.js';
import { work } from './work.js';

/** The options of `amqpStore`. */
export interface AmqpStoreOptions extends BrokerOptions {
  /** `amqp://user:password@host:5672/vhost`, or `amqps://` for TLS. Undefined, as an unset variable is, throws. */
  readonly url: string | undefined;
}

/** A broker shows a message only by handing it out, which is harmless for dead letters alone. */
const FEATURES: StoreFeatures = {
  list: ['dead'],
  retry: ['dead'],
  purge: ['waiting', 'scheduled', 'dead'],
  cancel: false,
  idempotencyKey: false,
  rateLimit: false,
};

const sum = (replies: readonly { messageCount: number }[]): number =>
  replies.reduce((total, { messageCount }) => total + messageCount, 0);

/** A queue in RabbitMQ 3.10 or later, which any number of machines can share. */
export function amqpStore(options: AmqpStoreOptions): QueueStore {
  const broker = readBroker('amqpStore', 'amqp', options);
  const { queue, timeoutMs } = broker;
  const queuesOf = {
    waiting: dueQueues(queue),
    scheduled: waitQueues(queue),
    done: [],
    dead: [deadQueue(queue)],
  };
  const link = new Link(() => AmqpSession.open(broker));
  const moves = new Tasks();
  let turn: Promise<unknown> = Promise.resolve();

  /** One after another, since the dead letters that one holds are hidden from the rest. */
  function inTurn<Result>(operation: (session: AmqpSession) => Promise<Result>): Promise<Result> {
    const result = turn.then(async () => operation(await link.open()));
    turn = result.catch(() => {});
    return result;
  }

  /** Shows `visit` the first dead letters, oldest first. Those that it does not acknowledge go back in place. */
  function browse(most: number, visit: (job: Job, message: Message, session: AmqpSession) => unknown) {
    return inTurn(async (session) => {
      const { channel } = session;
      const count = () => within(timeoutMs, channel.checkQueue(deadQueue(queue)));
      try {
        // Counted beforehand, so that a job that dies again meanwhile is not retried for ever.
        for (let left = Math.min(most, (await count()).messageCount); left > 0; left--) {
          const message = await within(timeoutMs, channel.get(deadQueue(queue)));
          if (!message) break;
          await visit(decode(message), message, session);
        }
        channel.nackAll();
        await count();
      } catch (error) {
        session.abort();
        throw error;
      }
    });
  }

  const store: QueueStore = {
    name: broker.label,
    features: FEATURES,
    async add(job) {
      const session = await link.open();
      if (session.blockedBy !== undefined) throw new Error(`RabbitMQ is ${session.blockedBy}`);
      try {
        await within(timeoutMs, session.publish(routeOf(queue, job), job));
        return undefined;
      } catch (error) {
        throw storeError(store, session.blockedBy ? `RabbitMQ is ${session.blockedBy}` : error, 'unknown');
      }
    },
    work: (workOptions) => work(broker, moves, workOptions),
    counts: () =>
      inTurn(async ({ channel }) => {
        await within(timeoutMs, moves.finishedSoFar());
        const count = async (state: keyof typeof queuesOf): Promise<number> =>
          sum(await within(timeoutMs, Promise.all(queuesOf[state].map((name) => channel.checkQueue(name)))));
        return {
          scheduled: await count('scheduled'),
          waiting: await count('waiting'),
          dead: await count('dead'),
        };
      }),
    async list(state, { limit, offset }) {
      const jobs: StoredJob[] = [];
      await browse(offset + limit, (job) => jobs.push({ ...job, state, payload: undefined }));
      return jobs.slice(offset);
    },
    async find(prefix) {
      const jobs: StoredJob[] = [];
      await browse(
        Number.POSITIVE_INFINITY,
        (job) => job.id.startsWith(prefix) && jobs.push({ ...job, state: 'dead' }),
      );
      return jobs;
    },
    async retry(_state, revise, id) {
      let count = 0;
      await browse(Number.POSITIVE_INFINITY, async (job, message, session) => {
        const status = id === undefined || id === job.id ? revise(job) : undefined;
        if (!status) return;
        const next = { ...job, status };
        await within(timeoutMs, session.publish(routeOf(queue, next), next));
        session.channel.ack(message);
        count++;
      });
      return count;
    },
    cancel: () => Promise.reject(unsupported(store, 'cancel a job')),
    purge: (state) =>
      inTurn(async ({ channel }) =>
        sum(await within(timeoutMs, Promise.all(queuesOf[state].map((name) => channel.purgeQueue(name))))),
      ),
    // A job that is done is gone, and a dead letter carries its own time to live.
    prune: async () => {},
    close: () => link.close(),
  };
  return store;
}
