import { EventEmitter, once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { createMailer } from '@mailwright/mailer';
import { queue, queueOf } from '@mailwright/queue';
import fc from 'fast-check';
import { expect, onTestFinished } from 'vitest';
import { startInbox } from '#support/smtp-inbox';
import { eventually, startWorkerProcess } from './worker-process';

export const MAILS = Number(process.env.MAILWRIGHT_CRASH_MAILS ?? 400);
const KILLS_EACH = Math.min(Math.max(Math.round(MAILS / 1000), 2), 10);
const concurrency = Number(process.env.MAILWRIGHT_CRASH_CONCURRENCY ?? 5);
const SETTINGS = { concurrency, leaseMs: 5000, retryDelayMs: 200, maxRetryDelayMs: 1000 };

/** An SMTP server that notes the Message-ID of each copy by its recipient, and can fail or stand still. */
async function startSink() {
  const arrivals = new EventEmitter();
  const sink = { copies: new Map(), refused: 0, isFailing: false, standstill: undefined };
  const { dsn, close } = await startInbox({
    async onMailFrom(_from, _session, done) {
      await sink.standstill;
      if (!sink.isFailing) return done();
      sink.refused++;
      done(Object.assign(new Error('4.3.0 Try again later'), { responseCode: 451 }));
    },
    async onData(stream, { envelope }, done) {
      const [{ address }] = envelope.rcptTo;
      // A worker may be killed halfway through a mail.
      const chunks = await stream.toArray().catch(() => undefined);
      if (!chunks) return;
      const [, messageId] = /^Message-ID:\s+(\S+)/im.exec(Buffer.concat(chunks).toString());
      sink.copies.set(address, [...(sink.copies.get(address) ?? []), messageId]);
      arrivals.emit('mail');
      done();
    },
  });
  onTestFinished(close);
  const reached = async (count) => {
    while (sink.copies.size < count) await once(arrivals, 'mail');
  };
  return Object.assign(sink, { dsn, reached });
}

/** The mishaps in a seeded order, each at a seeded count of delivered mails. */
function plan(mishaps) {
  const minLength = mishaps.length;
  const [[order, shares]] = fc.sample(
    fc.tuple(
      fc.noBias(fc.shuffledSubarray(mishaps, { minLength })),
      fc.noBias(fc.array(fc.integer({ min: 1, max: 100 }), { minLength, maxLength: minLength })),
    ),
    1,
  );
  return order.map((mishap, index) => ({
    mishap,
    at: (0.8 * MAILS * (index + shares[index] / 100)) / minLength,
  }));
}

/** Sends many mails through two workers while all that can fail does, and gives the figures. */
export async function crashTest(target) {
  const { backend, broker, store } = target;
  const sink = await startSink();
  const mailer = createMailer({ transport: 'null://null', plugins: [queue({ store })] });
  onTestFinished(() => mailer.close());
  const queued = new Map();
  for (let start = 0; start < MAILS; start += 100) {
    const batch = Array.from({ length: Math.min(100, MAILS - start) }, async (_, index) => {
      const to = `reader${start + index}@example.com`;
      queued.set(
        to,
        (await mailer.send({ from: 'shop@example.com', to, subject: 'Sample', text: to })).messageId,
      );
    });
    await Promise.all(batch);
  }

  const startWorker = () => startWorkerProcess(target, sink.dsn, SETTINGS);
  sink.standstill = Promise.all([startWorker(), startWorker()]);
  const workers = await sink.standstill;
  let inFlight = 0;
  const killWorker = (index) => () => {
    // Or the other worker would finish a short run alone while this one starts.
    sink.standstill = workers[index].kill().then(async (noted) => {
      // RabbitMQ confirms no acknowledgement, so a worker cannot know which of its slots the broker holds open.
      inFlight += backend === 'amqp' ? SETTINGS.concurrency : noted;
      workers[index] = await startWorker();
    });
    return sink.standstill;
  };
  async function failSmtp() {
    sink.isFailing = true;
    await eventually(() => expect(sink.refused).toBeGreaterThan(MAILS / 20), 300_000);
    sink.isFailing = false;
  }
  async function crashBroker() {
    await broker.kill();
    inFlight += workers.length * SETTINGS.concurrency;
    await broker.start();
  }
  const kills = Array.from({ length: 2 * KILLS_EACH }, (_, index) => killWorker(index % 2));
  for (const { mishap, at } of plan([...kills, failSmtp, ...(broker ? [crashBroker] : [])])) {
    await sink.reached(at);
    await mishap();
  }

  // Empty for a while, since a job on its way between two of RabbitMQ's queues is counted in neither.
  for (let calm = 0; calm < 10; await sleep(200)) {
    const { waiting, scheduled, active = 0 } = await queueOf(mailer).counts();
    calm = waiting + scheduled + active === 0 ? calm + 1 : 0;
  }
  const exits = await Promise.all(workers.map((worker) => worker.stop()));
  const copies = [...sink.copies].flatMap(([to, ids]) => ids.map((id) => id === queued.get(to)));
  return {
    mails: MAILS,
    kills: kills.length,
    refused: sink.refused,
    inFlight,
    lost: [...queued.keys()].filter((to) => !sink.copies.has(to)).length,
    duplicates: copies.length - sink.copies.size,
    changedIds: copies.filter((isSame) => !isSame).length,
    dead: (await queueOf(mailer).counts()).dead,
    exitCodes: exits.map(({ code }) => code),
  };
}
