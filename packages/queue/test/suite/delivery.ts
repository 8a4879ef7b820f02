import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { jobsService } from '@mailwright/mailer';
import { expect, test } from 'vitest';
import { temporaryFolder } from '#support/temporary';
import { eventually, gate, inboxForTest, mail, scripted } from '../support';

export function deliveryCases(apps) {
  test('a mail outlives its sender and its file, and arrives as it was written', async () => {
    const open = apps();
    const inbox = await inboxForTest();
    const path = join(temporaryFolder(), 'Größe.txt');
    writeFileSync(path, 'from a file');
    const app = open({ transport: inbox.dsn });
    const subject = `Grüße 👋 '); DROP TABLE queue_jobs; --`;
    const receipt = await app.mailer.send(mail({ subject, bcc: 'bob@example.com', attachments: [{ path }] }));
    expect(receipt).toMatchObject({ status: 'queued', accepted: ['ada@example.com', 'bob@example.com'] });
    expect(await app.queue.counts()).toMatchObject({ waiting: 1, scheduled: 0, dead: 0 });
    await app.mailer.close();
    rmSync(path);
    expect([inbox.mails, app.outcomes]).toEqual([[], []]);

    const worker = open({ transport: inbox.dsn });
    worker.queue.startWorker();
    expect(await worker.finished()).toMatchObject([
      { receipt: { status: 'sent', messageId: receipt.messageId } },
    ]);
    const [{ to, parsed }] = inbox.mails;
    expect(to).toEqual(['ada@example.com', 'bob@example.com']);
    expect(parsed).toMatchObject({ subject, messageId: receipt.messageId });
    expect(Buffer.from(parsed.attachments[0].content).toString()).toBe('from a file');
  });

  test('each body comes back as it was, whatever it holds', async () => {
    const transport = scripted();
    const app = apps()({ transport });
    const bodies = [undefined, '007', '\ufeff"Grüße" 👋 \\n\r\n', 'a nul \0 inside', 'half a pair \ud83d'];
    const pairs = bodies.flatMap((html) => bodies.slice(1).map((text) => ({ html, text })));
    for (const [index, pair] of pairs.entries())
      await app.mailer.send(mail({ subject: `${index}`, ...pair }));
    app.queue.startWorker();
    await app.finished(pairs.length);
    const messages = transport.calls.map(({ message }) => message).toSorted((a, b) => a.subject - b.subject);
    expect(messages.map(({ html, text }) => ({ html, text }))).toEqual(pairs);
  });

  test('two workers send each of many mails once', async () => {
    const open = apps();
    const transport = scripted();
    const [first, second] = [open({ transport }), open({ transport })];
    const workers = [first.queue.startWorker(), second.queue.startWorker()];
    const subjects = Array.from({ length: 150 }, (_, index) => `${index}`);
    await Promise.all(subjects.map((subject) => first.mailer.send(mail({ subject }))));
    await eventually(() => expect(first.outcomes.length + second.outcomes.length).toBe(150));
    await Promise.all(workers.map((worker) => worker.idle()));
    expect(transport.sent.toSorted()).toEqual(subjects.toSorted());
    expect([...first.logs, ...second.logs]).toEqual([]);
  });

  test('a worker keeps to its concurrency, and closing finishes what is under way and leaves the rest', async () => {
    const open = apps();
    const { passed, open: release } = gate();
    const transport = scripted(() => passed);
    const app = open({ transport });
    for (let count = 0; count < 5; count++) await app.mailer.send(mail());
    app.queue.startWorker({ concurrency: 2 });
    await eventually(() => expect(transport.calls).toHaveLength(2));
    const closed = app.mailer.close();
    await sleep(100);
    release();
    await closed;
    expect([transport.calls.length, app.outcomes.length]).toEqual([2, 2]);
    expect(await open().queue.counts()).toMatchObject({ waiting: 3 });
  });

  test('a slow send keeps its lease', async () => {
    const open = apps();
    const transport = scripted(() => sleep(4500));
    const [first, second] = [open({ transport, leaseMs: 3000 }), open({ transport, leaseMs: 3000 })];
    await first.mailer.send(mail());
    first.queue.startWorker();
    await eventually(() => expect(transport.calls).toHaveLength(1));
    second.queue.startWorker();
    await first.finished();
    expect(transport.calls).toHaveLength(1);
  });

  test('a worker without the seal holds a mail back for one that has it', async () => {
    const open = apps();
    const stamp = {
      id: 'stamp',
      seal: (copy) => [{ ...copy, bytes: Buffer.concat([Buffer.from('X-Stamp: 1\r\n'), copy.bytes]) }],
    };
    const plugins = [{ name: 'stamp', setup: (host) => host.addSeal(stamp) }];
    const inbox = await inboxForTest();
    const signer = open({ transport: inbox.dsn, plugins });
    await signer.mailer.send(mail());
    const attempts = [];
    const bare = open({ transport: inbox.dsn }).queue.startWorker({
      onAttempt: (entry) => attempts.push(entry),
    });
    await eventually(() =>
      expect(attempts[0]).toMatchObject({ state: 'scheduled', reason: { code: 'missing_seal' } }),
    );
    await bare.stop();
    signer.queue.startWorker();
    await signer.finished();
    expect(inbox.mails.map(({ raw }) => raw.toString().slice(0, 10))).toEqual(['X-Stamp: 1']);
  });

  test('beforeDeliver runs in the worker, and its veto is a skipped mail', async () => {
    const open = apps();
    await open().mailer.send(mail());
    const transport = scripted();
    const worker = open({
      transport,
      processors: [{ beforeDeliver: (delivery) => delivery.skip('Opted out.') }],
    });
    worker.queue.startWorker();
    expect(await worker.finished()).toMatchObject([{ receipt: { status: 'skipped', reason: 'Opted out.' } }]);
    expect(transport.calls).toEqual([]);
  });

  test("a plugin's job waits for its handler, and is tried until that succeeds", async () => {
    const app = apps()();
    const jobs = app.mailer.service(jobsService);
    await jobs.enqueue('event', { id: 7, text: 'nul \0 and half a pair \ud83d' });
    const codes = [];
    app.queue.startWorker({ onAttempt: ({ reason }) => codes.push(reason?.code ?? 'done') });
    await eventually(() => expect(codes).toContain('unknown_job'));
    const seen = [];
    jobs.handle('event', (payload) => {
      if (seen.push(payload) === 1) throw new Error('Not yet.');
    });
    await eventually(() => expect(codes.slice(-2)).toEqual(['job_failed', 'done']));
    expect(seen).toEqual(Array(2).fill({ id: 7, text: 'nul \0 and half a pair \ud83d' }));
  });
}
