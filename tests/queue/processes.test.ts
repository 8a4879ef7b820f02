import { createMailer } from '@mailwright/mailer';
import { queue, queueOf } from '@mailwright/queue';
import { bullmqStore } from '@mailwright/queue/bullmq';
import { expect, onTestFinished, test } from 'vitest';
import { startRedis } from '#support/redis';
import { describeWith } from '#support/requires';
import { startInbox } from '#support/smtp-inbox';
import { describeBackends } from './backends';
import { crashTest, MAILS } from './crash';
import { eventually, startWorkerProcess } from './worker-process';

const MAIL = { from: 'shop@example.com', to: 'ada@example.com', subject: 'Sample', text: 'Hello' };

async function setUp({ store }, inboxOptions) {
  const inbox = await startInbox(inboxOptions);
  const mailer = createMailer({ transport: 'null://null', plugins: [queue({ store })] });
  onTestFinished(() => Promise.all([mailer.close(), inbox.close()]));
  return { inbox, mailer };
}

describeBackends((newQueue) => {
  test(
    'crashes lose no mail, and double none but those in flight',
    async () => {
      const target = newQueue();
      const figures = await crashTest(target);
      if (process.env.MAILWRIGHT_CRASH_MAILS) console.log(target.backend, JSON.stringify(figures));
      expect(figures).toMatchObject({ lost: 0, changedIds: 0, dead: 0, exitCodes: [0, 0] });
      expect(figures.duplicates).toBeLessThanOrEqual(figures.inFlight);
    },
    240_000 + MAILS * 200,
  );

  test('R29: a binary attachment is queued, and sent by another process', async () => {
    const target = newQueue();
    const { inbox, mailer } = await setUp(target);
    const bytes = Uint8Array.from({ length: 256 }, (_, index) => index);
    const file = { filename: 'all.bin', contentType: 'application/x-sample' };
    await mailer.send({
      ...MAIL,
      attachments: [bytes, Buffer.from(bytes)].map((content) => ({ ...file, content })),
    });
    await startWorkerProcess(target, inbox.dsn);
    await eventually(() => expect(inbox.mails).toHaveLength(1));
    const received = inbox.mails[0].parsed.attachments;
    expect(
      received.map(({ filename, mimeType, content }) => [filename, mimeType, new Uint8Array(content)]),
    ).toEqual(Array(2).fill(['all.bin', 'application/x-sample', bytes]));
  });

  test("with resendUnknown off, a killed worker's mail is a dead letter until someone retries it", async () => {
    const target = newQueue();
    let copies = 0;
    const { inbox, mailer } = await setUp(target, {
      // The first copy is taken, and never answered.
      onData: (stream, _session, done) => stream.resume().on('end', () => ++copies > 1 && done()),
    });
    const settings = { resendUnknown: false, leaseMs: 2000 };
    await mailer.send(MAIL);
    const first = await startWorkerProcess(target, inbox.dsn, settings);
    await eventually(() => expect(copies).toBe(1));
    await first.kill();
    await startWorkerProcess(target, inbox.dsn, settings);
    await eventually(async () =>
      expect(await queueOf(mailer).list('dead')).toMatchObject([{ reason: { code: 'interrupted' } }]),
    );
    expect(copies).toBe(1);
    expect(await queueOf(mailer).retryAll()).toBe(1);
    await eventually(() => expect(copies).toBe(2));
  }, 120_000);

  test('a mail that kills every worker becomes a dead letter, and the mails beside it are sent', async () => {
    const target = newQueue();
    const { inbox, mailer } = await setUp(target);
    const settings = { maxInterruptions: 2, leaseMs: 2000, concurrency: 1 };
    await mailer.send({ ...MAIL, type: 'fatal' });
    await mailer.send({ ...MAIL, to: 'bob@example.com' });
    for (let deaths = 0; deaths < 2; deaths++)
      await (await startWorkerProcess(target, inbox.dsn, settings)).done;
    const survivor = await startWorkerProcess(target, inbox.dsn, settings);
    const reason = { code: 'interrupted', message: expect.stringContaining('2 times in a row') };
    await eventually(async () => {
      expect(await queueOf(mailer).list('dead')).toMatchObject([{ reason, mail: { type: 'fatal' } }]);
      expect(inbox.mails.at(-1)?.to).toEqual(['bob@example.com']);
    });
    expect(await survivor.stop()).toMatchObject({ code: 0 });
  }, 120_000);
});

describeWith(['redis-server'], 'while Redis is away', () => {
  test('a worker that is stopped lets its process end', async () => {
    const redis = await startRedis();
    onTestFinished(() => redis.close());
    const { inbox, mailer } = await setUp({ store: bullmqStore({ url: redis.url }) });
    await mailer.send(MAIL);
    const options = { url: redis.url, timeoutMs: 3000 };
    const worker = await startWorkerProcess({ backend: 'bullmq', options }, inbox.dsn);
    await eventually(async () => expect(await queueOf(mailer).counts()).toMatchObject({ done: 1 }));
    await redis.kill();
    await eventually(() => expect(worker.output.stderr).toContain(redis.url));
    expect(await worker.stop()).toMatchObject({ code: 0 });
  }, 60_000);
});
