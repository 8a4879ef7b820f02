import type { Message } from 'amqplib';
import type { Broker } from '../broker/address.js';
import type { Verdict, WorkOptions } from '../store.js';
import { Bell, drain, Tasks } from '../tasks.js';
import { AmqpSession, decode } from './connection.js';
import { deadRoute, dueQueues, routeOf } from './topology.js';

/** How soon an idle worker sees a new job. */
const POLL_MS = 100;
const RECONNECT_MS = 500;

/** `moves` gets each job's way from the broker and back to it, while neither side counts it. */
export function work(broker: Broker, moves: Tasks, options: WorkOptions): () => Promise<void> {
  const { concurrency, leaseMs, keepDeadMs, attempt, onError } = options;
  const attempts = new Tasks();
  const running = new Tasks();
  const bell = new Bell();
  let current: AmqpSession | undefined;
  let stopping = false;

  async function run(session: AmqpSession, message: Message): Promise<void> {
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
      session.channel.ack(message);
    };
    await moves.add(move());
    if (afterwards) await attempts.add(afterwards());
  }

  /**
   * Asks for each job. A subscription would push jobs of a low priority at a busy worker,
   * where they would sit until the broker timed it out.
   */
  async function fill(session: AmqpSession): Promise<void> {
    const { channel } = session;
    let free = concurrency - running.size;
    for (const queue of dueQueues(broker.queue)) {
      // Even a `get` that finds nothing is a write to the broker's disk.
      if (free === 0 || (await channel.checkQueue(queue)).messageCount === 0) continue;
      for (; free > 0 && !stopping; free--) {
        const message = await moves.add(channel.get(queue));
        if (!message) break;
        running.add(run(session, message)).then(bell.ring, (error: unknown) => {
          // Closing gives the job back to the broker.
          session.isOpen = false;
          onError(error);
        });
      }
    }
  }

  async function loop(): Promise<void> {
    while (!stopping) {
      try {
        // The broker gives up on a worker after two heartbeats.
        current = await AmqpSession.open(broker, leaseMs / 2);
        while (current.isOpen && !stopping) {
          await fill(current);
          await bell.wait(POLL_MS);
        }
        if (current.failure) throw current.failure;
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
