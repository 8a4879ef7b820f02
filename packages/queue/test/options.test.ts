import { join } from 'node:path';
import { MailError } from '@mailwright/core';
import { createMailer, jobsService } from '@mailwright/mailer';
import { queue, queueOf } from '@mailwright/queue';
import { amqpStore } from '@mailwright/queue/amqp';
import { bullmqStore } from '@mailwright/queue/bullmq';
import { sqliteStore } from '@mailwright/queue/sqlite';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { temporaryFolder } from '#support/temporary';
import { mail, openApp } from './support';

const newStore = () => sqliteStore({ path: join(temporaryFolder(), 'queue.db') });

test.each([
  [['order'], ['queued', 'queued', 'sent', 'sent']],
  [(type) => type !== 'order.shipped', ['queued', 'sent', 'queued', 'queued']],
])('types chooses the mails to queue: %s', async (types, statuses) => {
  const { mailer } = openApp(newStore(), { types });
  const receipts = ['order', 'order.shipped', 'orders.list', undefined].map((type) =>
    mailer.send(mail({ type })),
  );
  expect((await Promise.all(receipts)).map(({ status }) => status)).toEqual(statuses);
  expect((await mailer.send(mail({ type: 'order' }), { queue: false })).status).toBe('sent');
});

// Making a store connects to nothing.
test.each([
  [() => queue(), /queue\(\)/],
  [() => queue({}), /"store" to be a store, such as sqliteStore/],
  [() => queue({ store: newStore(), concurency: 2 }), /concurrency/],
  [() => queue({ store: newStore(), leaseMs: '30s' }), /"leaseMs" to be a whole number/],
  [() => queue({ store: newStore(), types: ['order.*'] }), /"order" covers "order.shipped"/],
  [() => queue({ store: newStore(), rateLimit: { max: 5 } }), /"perMs"/],
  [() => sqliteStore(), /sqliteStore/],
  [() => sqliteStore({ path: ':memory:' }), /the path of a file/],
  [() => bullmqStore({ url: undefined }), /"url" to be a URL/],
  [() => bullmqStore({ url: 'amqp://localhost' }), /in the form redis/],
  [() => bullmqStore({ url: 'redis://localhost/mail' }), /in the form redis/],
  [() => bullmqStore({ url: 'redis://localhost', name: 'a:b' }), /"name"/],
  [() => bullmqStore({ url: 'redis://localhost', tls: {} }), /rediss:/],
  [() => bullmqStore({ url: 'redis://:secret@redis.test' }), /unencrypted.*allowInsecureAuth/],
  [() => amqpStore({ url: 'amqp://app:secret@rabbit.test' }), /unencrypted.*allowInsecureAuth/],
  [() => amqpStore({ url: 'amqp://localhost?heartbeat=5' }), /no query/],
  [() => amqpStore({ url: 'amqps://app:12/34@rabbit.test' }), /Percent-encode/],
  [() => queueOf(createMailer({ transport: 'null://null' })), /Add queue\(\{ store \}\)/],
])('a mistake in the set-up is refused at once: %s', (setUp, message) => {
  expect(setUp).toThrow(
    expect.objectContaining({ fault: 'config', message: expect.stringMatching(message) }),
  );
});

test('a store is named without its login', () => {
  expect(bullmqStore({ url: 'rediss://app:s%40cret@redis.test:6380/2' }).name).toBe(
    'rediss://redis.test:6380/2 (mailwright)',
  );
  const options = { url: 'amqp://app:secret@rabbit.test/', name: 'shop', allowInsecureAuth: true };
  expect(amqpStore(options).name).toBe('amqp://rabbit.test (shop)');
});

test('whatever a password holds, it reaches no name and no error', () => {
  const noise = fc.string({ unit: fc.constantFrom(...'/?#@:%[]\\ 1aé'), maxLength: 5 });
  fc.assert(
    fc.property(noise, noise, (before, after) => {
      let shown: string;
      try {
        shown = amqpStore({ url: `amqps://app:${before}hunter2${after}@rabbit.test/shop` }).name;
      } catch (error) {
        expect(error).toBeInstanceOf(MailError);
        shown = error.message;
      }
      expect(shown).not.toContain('hunter2');
    }),
    { numRuns: 500 },
  );
});

test('wrong calls are refused, and so is any once the mailer is closed', async () => {
  const { mailer, queue: service } = openApp(newStore());
  const jobs = mailer.service(jobsService);
  await expect(service.list('wating')).rejects.toThrow(/waiting/);
  await expect(service.purge('active')).rejects.toThrow(/cannot purge "active"/);
  await expect(service.get('')).rejects.toThrow(/"id"/);
  await expect(jobs.enqueue('mail', {})).rejects.toThrow(/the queue's own/);
  await expect(jobs.enqueue('event', { big: 1n })).rejects.toThrow(/JSON data/);
  await mailer.close();
  await expect(service.counts()).rejects.toMatchObject({ code: 'mailer_closed' });
  expect(() => service.startWorker()).toThrow(/closed/);
});
