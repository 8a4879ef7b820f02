import type { Channel } from 'amqplib';

/**
 * RabbitMQ only expires the head of a queue, so each wait has a queue of its own: 250 ms, and four
 * times the last up to 18 hours. A job goes through as many of them as add up to its time.
 */
const WAITS_MS = Array.from({ length: 10 }, (_, step) => 250 * 4 ** step);

const waitQueue = (queue: string, waitMs: number): string => `${queue}.wait.${waitMs}`;

export const waitQueues = (queue: string): string[] => WAITS_MS.map((waitMs) => waitQueue(queue, waitMs));

export const deadQueue = (queue: string): string => `${queue}.dead`;

/** Where a job that is due at this time goes next. */
export function queueFor(queue: string, runAt: number): string {
  const left = runAt - Date.now();
  if (left <= 0) return queue;
  return waitQueue(queue, WAITS_MS.findLast((waitMs) => waitMs <= left) ?? Math.min(...WAITS_MS));
}

export async function declare(channel: Channel, queue: string): Promise<void> {
  // Classic, because only that kind has five priorities, and keeps its order when it is looked through.
  const classic = { 'x-queue-type': 'classic' };
  await channel.assertQueue(queue, { durable: true, maxPriority: 5, arguments: classic });
  await channel.assertQueue(deadQueue(queue), { durable: true, arguments: classic });
  for (const waitMs of WAITS_MS) {
    await channel.assertQueue(waitQueue(queue, waitMs), {
      durable: true,
      messageTtl: waitMs,
      deadLetterExchange: '',
      deadLetterRoutingKey: queue,
      // Any other kind of queue can lose a message that it is passing on when the broker dies.
      arguments: {
        'x-queue-type': 'quorum',
        'x-dead-letter-strategy': 'at-least-once',
        'x-overflow': 'reject-publish',
      },
    });
  }
}
