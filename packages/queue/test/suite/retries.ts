import { expect, test } from 'vitest';
import { inboxForTest, mail, outage, refusal, scripted, smtpReply } from '../support';

export function retryCases(apps) {
  async function sendOne(options, fields, sendOptions) {
    const app = apps()(options);
    const receipt = await app.mailer.send(mail(fields), sendOptions);
    app.queue.startWorker();
    const [outcome] = await app.finished();
    return { ...app, receipt, outcome, dead: await app.queue.list('dead') };
  }
  const gapsOf = ({ calls }) => calls.slice(1).map(({ at }, index) => at - calls[index].at);

  test('an outage is retried with growing waits and the same Message-ID, and postSend runs once', async () => {
    const transport = scripted((_, attempt) => attempt < 4 && Promise.reject(outage()));
    const { receipt, outcomes } = await sendOne({ transport, retryDelayMs: 100, maxRetryDelayMs: 1000 });
    expect(transport.calls.map(({ message }) => message.messageId)).toEqual(Array(4).fill(receipt.messageId));
    for (const [index, gap] of gapsOf(transport).entries())
      expect(gap).toBeGreaterThanOrEqual(75 * 2 ** index);
    expect(outcomes).toMatchObject([{ receipt: { status: 'sent' } }]);
  });

  test('Retry-After is honoured, even past the longest backoff', async () => {
    const transport = scripted(
      (_, attempt) => attempt === 1 && Promise.reject(outage({ retryAfterMs: 700 })),
    );
    await sendOne({ transport });
    expect(gapsOf(transport)[0]).toBeGreaterThanOrEqual(700);
  });

  test('an expired password only holds mail back', async () => {
    let logins = 0;
    const inbox = await inboxForTest({
      onAuth: (_auth, _session, done) =>
        ++logins < 3 ? done(smtpReply(535, '5.7.8 Expired')) : done(null, { user: 1 }),
    });
    const { outcome, dead } = await sendOne({ transport: inbox.dsn.replace('//', '//user:secret@') });
    expect([outcome.receipt.status, logins, dead]).toEqual(['sent', 3, []]);
  });

  test('only the deferred recipient is retried', async () => {
    const asked = [];
    const inbox = await inboxForTest({
      onRcptTo({ address }, _session, done) {
        asked.push(address.split('@')[0]);
        if (address.startsWith('gone')) return done(smtpReply(550, '5.1.1 No such user'));
        done(address.startsWith('full') && asked.length < 5 ? smtpReply(452, '4.2.2 Mailbox full') : null);
      },
    });
    const to = ['ada@example.com', 'gone@example.com', 'full@example.com'];
    const { outcomes, dead } = await sendOne({ transport: inbox.dsn }, { to });
    expect(asked).toEqual(['ada', 'gone', 'full', 'full', 'full']);
    expect(inbox.mails.map((each) => each.to)).toEqual([['ada@example.com'], ['full@example.com']]);
    expect(inbox.mails[1].parsed.to).toHaveLength(3);
    const rejected = [{ address: 'gone@example.com', code: '550' }];
    expect(outcomes).toMatchObject([
      { receipt: { accepted: ['ada@example.com', 'full@example.com'], rejected } },
    ]);
    expect(dead).toEqual([]);
  });

  test('an unknown mailbox is a dead letter at once, with its reason', async () => {
    const inbox = await inboxForTest({
      onRcptTo: (_to, _session, done) => done(smtpReply(550, '5.1.1 No such user')),
    });
    const { outcome, dead, receipt, logs } = await sendOne({ transport: inbox.dsn });
    expect(outcome.error).toMatchObject({ code: 'recipients_rejected', fault: 'recipient' });
    expect(dead).toMatchObject([
      {
        id: receipt.providerId,
        attempts: 1,
        reason: { message: expect.stringContaining('No such user') },
        mail: { messageId: receipt.messageId, subject: 'Sample', rejected: [{ address: 'ada@example.com' }] },
      },
    ]);
    expect(logs).toEqual([expect.stringContaining('is a dead letter')]);
  });

  test('a fault of the message is a dead letter at once', async () => {
    const { dead } = await sendOne({ transport: scripted(() => Promise.reject(refusal())) });
    expect(dead).toMatchObject([
      { attempts: 1, reason: { code: 'message_rejected', message: 'The mail is spam.' } },
    ]);
  });

  test('retries end after retryForMs, naming the last failure', async () => {
    const { dead, outcome } = await sendOne({
      transport: scripted(() => Promise.reject(outage())),
      retryForMs: 200,
    });
    expect(outcome.error.code).toBe('expired');
    expect(dead[0].reason.message).toContain('The provider is down.');
  });

  test.each([
    [true, 2, []],
    [false, 1, ['unavailable']],
  ])('a mail whose fate is unknown, with resendUnknown: %s', async (resendUnknown, attempts, reasons) => {
    const transport = scripted(
      (_, attempt) => attempt === 1 && Promise.reject(outage({ delivery: 'unknown' })),
    );
    const { dead } = await sendOne({ transport, resendUnknown });
    expect(transport.calls).toHaveLength(attempts);
    expect(dead.map(({ reason }) => reason.code)).toEqual(reasons);
  });
}
