import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { eventually, mail, outage, scripted } from '../support';

export function timingCases(apps, limited) {
  test('a mail waits for its sendAt, is dated then, and holds no other up', async () => {
    const transport = scripted();
    const app = apps()({ transport });
    await app.mailer.send(mail({ subject: 'next year' }), {
      sendAt: new Date(Date.now() + 365 * 86_400_000),
    });
    const sendAt = new Date(Date.now() + 1300);
    await app.mailer.send(mail({ subject: 'soon' }), { sendAt });
    await app.mailer.send(mail({ subject: 'overdue' }), { sendAt: new Date(0) });
    app.queue.startWorker();
    await app.finished(2);
    expect(transport.sent.toSorted()).toEqual(['overdue', 'soon']);
    const { at, message } = transport.calls.find((call) => call.message.subject === 'soon');
    expect(at).toBeGreaterThanOrEqual(sendAt.getTime());
    expect(message.date.getTime()).toBeGreaterThanOrEqual(sendAt.getTime());
    await eventually(async () =>
      expect(await app.queue.counts()).toMatchObject({ waiting: 0, scheduled: 1 }),
    );
  });

  test('an expired mail is not sent', async () => {
    const transport = scripted();
    const app = apps()({ transport });
    await app.mailer.send(mail(), { expiresInMs: 1 });
    await sleep(5);
    app.queue.startWorker();
    expect(await app.finished()).toMatchObject([{ error: { code: 'expired' } }]);
    expect(transport.calls).toEqual([]);
    expect(await app.queue.retryAll()).toBe(0);
  });

  test('a mail that expires between attempts is reported then, not at the next one', async () => {
    const app = apps()({ transport: scripted(() => Promise.reject(outage({ retryAfterMs: 3_600_000 }))) });
    app.queue.startWorker();
    await app.mailer.send(mail(), { expiresInMs: 500 });
    expect(await app.finished()).toMatchObject([{ error: { code: 'expired' } }]);
  });

  test('mails go by priority, and then by age', async () => {
    const transport = scripted();
    const app = apps()({ transport });
    const priorities = { news1: 5, news2: 5, order1: undefined, news3: 5, order2: 3, reset: 1 };
    for (const [subject, priority] of Object.entries(priorities))
      await app.mailer.send(mail({ subject }), { priority });
    app.queue.startWorker({ concurrency: 1 });
    await app.finished(6);
    expect(transport.sent).toEqual(['reset', 'order1', 'order2', 'news1', 'news2', 'news3']);
  });

  test('dead letters go after keepDeadMs', async () => {
    const app = apps()({ keepDeadMs: 200 });
    await app.mailer.send(mail(), { expiresInMs: 1 });
    await sleep(5);
    app.queue.startWorker();
    expect(await app.finished()).toMatchObject([{ error: { code: 'expired' } }]);
    await eventually(async () => expect(await app.queue.counts()).toMatchObject({ waiting: 0, dead: 0 }));
  });

  if (limited) {
    test('a shared rate limit is refused, with the alternative', () => {
      expect(() => apps()({ rateLimit: { max: 1, perMs: 1000 } })).toThrow(
        /cannot share a rate limit.*throttle/,
      );
    });
    return;
  }

  test('all workers share one rate limit', async () => {
    const open = apps();
    const transport = scripted();
    const both = [1, 2].map(() => open({ transport, rateLimit: { max: 3, perMs: 400 } }));
    for (let count = 0; count < 9; count++) await both[0].mailer.send(mail());
    const start = Date.now();
    for (const { queue } of both) queue.startWorker();
    await eventually(() => expect(transport.sent).toHaveLength(9));
    expect(transport.calls[3].at - start).toBeGreaterThanOrEqual(395);
    expect(transport.calls[6].at - start).toBeGreaterThanOrEqual(795);
  });

  test('a finished mail loses its body, and later its entry and its idempotency key', async () => {
    const open = apps();
    const app = open({ keepBodiesMs: 0 });
    const { providerId } = await app.mailer.send(mail(), { idempotencyKey: 'once' });
    const waiting = await app.mailer.send(mail(), { sendAt: new Date(Date.now() + 3_600_000) });
    expect((await app.queue.get(providerId)).message.text).toBe('Hello');
    app.queue.startWorker();
    const bare = {
      state: 'done',
      message: undefined,
      mail: { subject: 'Sample', accepted: ['ada@example.com'] },
    };
    await eventually(async () => expect(await app.queue.get(providerId)).toMatchObject(bare));
    expect((await app.mailer.send(mail(), { idempotencyKey: 'once' })).status).toBe('skipped');

    open({ keepDoneMs: 0 }).queue.startWorker();
    await eventually(async () => expect(await app.queue.get(providerId)).toBeUndefined());
    expect((await app.mailer.send(mail(), { idempotencyKey: 'once' })).status).toBe('queued');
    expect((await app.queue.get(waiting.providerId)).message.text).toBe('Hello');
  });
}
