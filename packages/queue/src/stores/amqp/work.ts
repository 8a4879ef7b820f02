import type { Message } from 'amqplib';
import type { Broker } from '../broker/address.js';
import type { Verdict, WorkOptions } from '../store.js';
import { Bell, drain, Tasks } from '../tasks.js';
import { AmqpSession, decode } from './connection.js';
import { deadQueue, queueFor } from './topology.js';

const RECONNECT_MS = 500;

/** `moves` gets each job's way from its verdict to its next queue, when the broker counts it nowhere. */
export function work(broker: Broker, moves: Tasks, options: WorkOptions): () => Promise<void> {
  const { concurrency, leaseMs, keepDeadMs, attempt, onError } = options;
  const { queue } = broker;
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
    // The copy is confirmed before the original goes, so a crash in between doubles a job and never loses it.
    const move = async (): Promise<void> => {
      if (state === 'scheduled') await session.publish(queueFor(queue, status.runAt), { ...job, status });
      if (state === 'dead') await session.publish(deadQueue(queue), { ...job, status }, keepDeadMs);
      session.channel.ack(message);
    };
    await moves.add(move());
    if (afterwards) await attempts.add(afterwards());
  }

  /** Until the worker stops or the connection fails. */
  async function consume(session: AmqpSession): Promise<void> {
    const { channel } = session;
    let failure: unknown;
    const fail = (error: unknown): void => {
      failure ??= error;
      bell.ring();
    };
    session.ended.then(fail);
    await channel.prefetch(Math.min(concurrency, 0xffff));
    const { consumerTag } = await channel.consume(queue, (message) => {
      if (message) running.add(run(session, message)).catch(fail);
      else fail(new Error(`its queue ${queue} has been deleted`));
    });
    while (!stopping && !failure) await bell.wait(60_000);
    if (session.isOpen) await channel.cancel(consumerTag);
    await running.finished();
    if (failure) throw failure;
  }

  async function loop(): Promise<void> {
    while (!stopping) {
      try {
        // The broker gives up on a worker after two heartbeats.
        current = await AmqpSession.open(broker, leaseMs / 2);
        if (!stopping) await consume(current);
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
