import type { Channel, Message } from 'amqplib';
import type { Broker } from '../broker/address.js';
import type { Verdict, WorkOptions } from '../store.js';
import { Bell, drain, Tasks } from '../tasks.js';
import { AmqpSession, decode } from './connection.js';
import { deadRoute, dueQueues, routeOf } from './topology.js';

/** How soon an idle worker sees a new job. */
const POLL_MS = 100;
const RECONNECT_MS = 500;
/** How many jobs a worker asks for at once. */
const MOST_CHANNELS = 16;

/** `moves` gets each job's way from the broker and back to it, while neither side counts it. */
export function work(broker: Broker, moves: Tasks, options: WorkOptions): () => Promise<void> {
  const { concurrency, leaseMs, keepDeadMs, attempt, onError } = options;
  const attempts = new Tasks();
  const running = new Tasks();
  const bell = new Bell();
  let current: AmqpSession | undefined;
  let stopping = false;

  async function run(session: AmqpSession, channel: Channel, message: Message): Promise<void> {
    const job = decode(message);
    const { state, status, afterwards }: Verdict =
      job.status.runAt > Date.now()
        ? { state: 'scheduled', status: job.status }
        : await attempts.add(attempt(job, message.fields.redelivered));
    const next = { ...job, status };
    // The copy is confirmed before the original goes, so a crash in between doubles a job and never loses it.
    const move = async (): Promise<void> => {
      if (state === 'scheduled') await session.publish(routeOf(broker.queue, next), next);
      if (state === 'dead') await session.publish(deadRoute(broker.queue), next, keepDeadMs);
      channel.ack(message);
    };
    await moves.add(move());
    if (afterwards) await attempts.add(afterwards());
  }

  /** False when another worker was quicker. */
  async function take(session: AmqpSession, channel: Channel, queue: string): Promise<boolean> {
    const message = await moves.add(channel.get(queue));
    if (!message) return false;
    running.add(run(session, channel, message)).then(bell.ring, (error: unknown) => {
      // Closing gives the job back to the broker.
      session.isOpen = false;
      onError(error);
    });
    return true;
  }

  /**
   * Asks for jobs of the most urgent priority that has any. A subscription would push jobs of a
   * low priority at a busy worker, where they would sit until the broker timed it out.
   */
  async function fill(session: AmqpSession, channels: readonly Channel[]): Promise<boolean> {
    for (const queue of dueQueues(broker.queue)) {
      // Even a `get` that finds nothing is a write to the broker's disk.
      const { messageCount } = await session.channel.checkQueue(queue);
      if (messageCount === 0 || stopping) continue;
      const asking = channels.slice(0, Math.min(messageCount, concurrency - running.size));
      return (await Promise.all(asking.map((channel) => take(session, channel, queue)))).includes(true);
    }
    return false;
  }

  /** Until the worker stops or the connection fails. */
  async function serve(session: AmqpSession): Promise<void> {
    const length = Math.min(concurrency, MOST_CHANNELS);
    const channels = await Promise.all(Array.from({ length }, () => session.openChannel()));
    while (session.isOpen && !stopping) {
      const hasTaken = running.size < concurrency && (await fill(session, channels));
      if (!hasTaken) await bell.wait(POLL_MS);
    }
    if (session.failure) throw session.failure;
  }

  async function loop(): Promise<void> {
    while (!stopping) {
      try {
        // The broker gives up on a worker after two heartbeats.
        current = await AmqpSession.open(broker, leaseMs / 2);
        await serve(current);
      } catch (error) {
        onError(error);
      }
      await running.finished();
      await current?.close();
      if (!stopping) await bell.wait(RECONNECT_MS);
    }
  }

  const looping = loop();
  return async () => {
    stopping = true;
    bell.ring();
    await drain(attempts, looping, broker.timeoutMs);
    current?.abort();
    await looping;
  };
}
