import { jobsService } from '@mailwright/mailer';
import { expect, test } from 'vitest';
import { eventually, gate, inboxForTest, mail, outage, refusal, scripted, smtpReply } from '../support';

const inAnHour = () => ({ sendAt: new Date(Date.now() + 3_600_000) });
const subjectsOf = (entries) => entries.map((entry) => entry.mail.subject);

export function managementCases(apps, limited) {
  test('dead letters are listed in pages, looked up, and retried one or all', async () => {
    const transport = scripted((_, attempt) => attempt <= 3 && Promise.reject(refusal()));
    const { mailer, queue, finished } = apps()({ transport });
    const receipts = [];
    for (const subject of ['a', 'b', 'c']) receipts.push(await mailer.send(mail({ subject })));
    queue.startWorker({ concurrency: 1 });
    await finished(3);
    const pages = [await queue.list('dead', { limit: 2 }), await queue.list('dead', { offset: 2 })];
    expect(pages.map(({ length }) => length)).toEqual([2, 1]);
    expect(subjectsOf(pages.flat()).toSorted()).toEqual(['a', 'b', 'c']);
    const { messageId, providerId } = receipts[1];
    for (const id of [providerId, messageId, messageId.slice(1, -1)])
      expect(await queue.get(id)).toMatchObject({ state: 'dead', message: { subject: 'b', text: 'Hello' } });
    expect([await queue.get('*'), await queue.retry('<other@example.com>')]).toEqual([undefined, false]);

    expect(await queue.retry(messageId)).toBe(true);
    await finished(4);
    expect(transport.sent).toEqual(['b']);
    expect(await queue.retryAll()).toBe(2);
    await finished(6);
    expect(transport.sent.toSorted()).toEqual(['a', 'b', 'c']);
    expect(await queue.counts()).toMatchObject({ waiting: 0, dead: 0 });
  });

  test('a retried dead letter leaves out those who have the mail', async () => {
    let isFull = true;
    const inbox = await inboxForTest({
      onRcptTo: ({ address }, _session, done) =>
        done(isFull && address.startsWith('full') ? smtpReply(452, '4.2.2 Mailbox full') : null),
    });
    const { mailer, queue, finished } = apps()({ transport: inbox.dsn, retryForMs: 0 });
    await mailer.send(mail({ to: ['ada@example.com', 'full@example.com'] }));
    queue.startWorker();
    await finished();
    isFull = false;
    expect(await queue.retryAll()).toBe(1);
    await finished(2);
    expect(inbox.mails.map(({ to }) => to)).toEqual([['ada@example.com'], ['full@example.com']]);
  });

  test('purge empties one state alone', async () => {
    const { mailer, queue, finished } = apps()({ transport: scripted(() => Promise.reject(refusal())) });
    await mailer.send(mail());
    const worker = queue.startWorker();
    await finished();
    await worker.stop();
    for (const options of [{}, {}, {}, inAnHour(), inAnHour()]) await mailer.send(mail(), options);
    expect(await queue.purge('waiting')).toBe(3);
    expect(await queue.counts()).toMatchObject({ waiting: 0, scheduled: 2, dead: 1 });
    expect([await queue.purge('scheduled'), await queue.purge('dead')]).toEqual([2, 1]);
    expect(await queue.counts()).toMatchObject({ waiting: 0, scheduled: 0, dead: 0 });
  });

  if (limited) {
    test('what the engine cannot do is refused, and nothing is queued', async () => {
      const { mailer, queue } = apps()();
      for (const refused of [
        () => mailer.send(mail(), { idempotencyKey: 'once' }),
        () => mailer.service(jobsService).enqueue('event', {}, { idempotencyKey: 'once' }),
        () => queue.cancel('<a@example.com>'),
        () => queue.list('waiting'),
        () => queue.retryAll('scheduled'),
        () => queue.purge('done'),
      ])
        await expect(refused()).rejects.toMatchObject({ code: 'queue_unsupported' });
      expect(await queue.counts()).toEqual({ waiting: 0, scheduled: 0, dead: 0 });
    });
    return;
  }

  test('of many mails with one idempotency key, one is queued', async () => {
    const open = apps();
    const both = [open(), open()];
    const receipts = await Promise.all(
      [0, 1, 0, 1, 0, 1].map((index) => both[index].mailer.send(mail(), { idempotencyKey: 'order:7' })),
    );
    expect(receipts.map(({ status }) => status).toSorted()).toEqual(['queued', ...Array(5).fill('skipped')]);
    expect(new Set(receipts.map(({ messageId, providerId }) => messageId + providerId)).size).toBe(1);
    expect(await both[0].queue.counts()).toMatchObject({ waiting: 1 });
  });

  test('a mail can be cancelled until a worker takes it', async () => {
    const { passed, open } = gate();
    const transport = scripted(() => passed);
    const { mailer, queue, outcomes, finished } = apps()({ transport });
    const waiting = await mailer.send(mail(), { idempotencyKey: 'again' });
    const scheduled = await mailer.send(mail(), inAnHour());
    expect([await queue.cancel(waiting.providerId), await queue.cancel(scheduled.messageId)]).toEqual([
      true,
      true,
    ]);
    expect(outcomes).toMatchObject(
      Array(2).fill({ receipt: { status: 'skipped', reason: 'It was cancelled.' } }),
    );
    expect(await queue.get(waiting.providerId)).toBeUndefined();

    const { providerId } = await mailer.send(mail({ subject: 'kept' }), { idempotencyKey: 'again' });
    queue.startWorker();
    await eventually(() => expect(transport.calls).toHaveLength(1));
    const whileActive = [await queue.cancel(providerId), subjectsOf(await queue.list('active'))];
    open();
    expect(whileActive).toEqual([false, ['kept']]);
    await finished(3);
    expect(await queue.cancel(providerId)).toBe(false);
    expect(await queue.counts()).toEqual({ waiting: 0, scheduled: 0, active: 0, done: 1, dead: 0 });
    expect([subjectsOf(await queue.list('done')), await queue.purge('done')]).toEqual([['kept'], 1]);
  });

  test('waiting mails are listed in their order, with one whose time has come', async () => {
    const { mailer, queue } = apps()();
    await mailer.send(mail({ subject: 'second' }));
    await mailer.send(mail({ subject: 'first' }), { priority: 1 });
    await mailer.send(mail({ subject: 'third' }), { sendAt: new Date(Date.now() + 100) });
    await mailer.send(mail({ subject: 'later' }), inAnHour());
    await eventually(async () => expect(await queue.counts()).toMatchObject({ waiting: 3, scheduled: 1 }));
    expect(subjectsOf(await queue.list('waiting'))).toEqual(['first', 'second', 'third']);
    expect(subjectsOf(await queue.list('waiting', { offset: 1, limit: 1 }))).toEqual(['second']);
    expect(subjectsOf(await queue.list('waiting', { offset: 2 }))).toEqual(['third']);
    expect(subjectsOf(await queue.list('scheduled'))).toEqual(['later']);
  });

  test('retrying all scheduled mail brings retries forward, and no sendAt', async () => {
    const transport = scripted(
      (_, attempt) => attempt === 1 && Promise.reject(outage({ retryAfterMs: 3_600_000 })),
    );
    const { mailer, queue, finished } = apps()({ transport });
    const later = await mailer.send(mail({ subject: 'later' }), inAnHour());
    await mailer.send(mail({ subject: 'failed' }));
    await queue.startWorker().idle();
    expect(await queue.retryAll('scheduled')).toBe(1);
    await finished();
    expect(transport.sent).toEqual(['failed']);
    expect(await queue.retry(later.providerId)).toBe(true);
    await finished(2);
    expect(transport.sent).toEqual(['failed', 'later']);
  });
}
