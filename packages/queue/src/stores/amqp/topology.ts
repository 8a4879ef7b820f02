import type { Channel } from 'amqplib';
import { type Job, PRIORITIES } from '../../jobs/job.js';

/**
 * RabbitMQ only expires the head of a queue, so each wait has a queue of its own: 250 ms, and four
 * times the last up to 18 hours. A job goes through as many of them as add up to its time.
 */
const WAITS_MS = Array.from({ length: 10 }, (_, step) => 250 * 4 ** step);

/**
 * After a crash, a classic queue hands out again what was acknowledged long before, and can lose what
 * it was passing on. A quorum queue does neither, but has no five priorities: hence a queue for each.
 */
const QUORUM = {
  'x-queue-type': 'quorum',
  // RabbitMQ 4 would drop a job after 20 deaths of a worker.
  'x-delivery-limit': 2 ** 31 - 1,
};

export interface Route {
  readonly exchange: string;
  readonly routingKey: string;
}

const dueQueue = (name: string, priority: number): string => `${name}.due.${priority}`;
const waitQueue = (name: string, waitMs: number): string => `${name}.wait.${waitMs}`;

/** The most urgent first. */
export const dueQueues = (name: string): string[] => PRIORITIES.map((priority) => dueQueue(name, priority));
export const waitQueues = (name: string): string[] => WAITS_MS.map((waitMs) => waitQueue(name, waitMs));
export const deadQueue = (name: string): string => `${name}.dead`;

export const deadRoute = (name: string): Route => ({ exchange: '', routingKey: deadQueue(name) });

/** A job that is not due goes by a wait's exchange, and keeps the routing key that it leaves the wait by. */
export function routeOf(name: string, { priority, status }: Job): Route {
  const left = status.runAt - Date.now();
  const waitMs = WAITS_MS.findLast((each) => each <= left) ?? Math.min(...WAITS_MS);
  return { exchange: left > 0 ? waitQueue(name, waitMs) : '', routingKey: dueQueue(name, priority) };
}

export async function declare(channel: Channel, name: string): Promise<void> {
  for (const queue of dueQueues(name)) await channel.assertQueue(queue, { durable: true, arguments: QUORUM });
  // Classic, because that kind keeps its order when it is looked through.
  await channel.assertQueue(deadQueue(name), { durable: true, arguments: { 'x-queue-type': 'classic' } });
  for (const waitMs of WAITS_MS) {
    const queue = waitQueue(name, waitMs);
    await channel.assertQueue(queue, {
      durable: true,
      messageTtl: waitMs,
      deadLetterExchange: '',
      arguments: { ...QUORUM, 'x-dead-letter-strategy': 'at-least-once', 'x-overflow': 'reject-publish' },
    });
    await channel.assertExchange(queue, 'fanout', { durable: true });
    await channel.bindQueue(queue, queue, '');
  }
}
