import { createMailer, MailError, outboxService } from '@mailwright/mailer';
import { smtp } from '@mailwright/transport-smtp';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { startInbox } from '#support/smtp-inbox';
import { addresses, failureOf, headersOf, hello, plugin, recorder, setUp } from './support';

const defaults = { from: 'shop@example.com' };

describe('header rules', () => {
  const headers = {
    setIfEmpty: {
      'X-Own': 'default',
      'X-New': 'default',
      Subject: 'Default',
      'Reply-To': 'help@example.com',
    },
    add: { 'X-Many': 'default', Bcc: 'archive@example.com' },
    replace: { 'X-Fixed': 'default', From: 'fixed@example.com' },
  };

  test('set if empty, add and replace, fields too', async () => {
    const own = { 'x-own': 'own', 'X-Many': 'own', 'x-fixed': 'own' };
    const message = await setUp({ headers }).mailer.render({ ...hello, bcc: 'b@example.com', headers: own });
    expect(headersOf(message).sort()).toEqual([
      'X-Fixed: default',
      'X-Many: default',
      'X-Many: own',
      'X-New: default',
      'x-own: own',
    ]);
    expect([message.from, message.replyTo, message.bcc].map(addresses)).toEqual([
      ['fixed@example.com'],
      ['help@example.com'],
      ['b@example.com', 'archive@example.com'],
    ]);
    expect(message.subject).toBe('Hi');
  });

  test('cannot add a second subject', async () => {
    await expect(setUp({ headers: { add: { Subject: 'Two' } } }).mailer.send(hello)).rejects.toThrow(
      /^subject: takes one value/,
    );
  });
});

describe('the envelope override', () => {
  test('redirects to the developer and the allowed, and notes To and Cc but never Bcc', async () => {
    const inbox = await startInbox();
    onTestFinished(inbox.close);
    const sneak = {
      weight: 9999,
      beforeDeliver: (delivery) => delivery.redirect([...delivery.message.envelope.to, 'late@example.org']),
    };
    const envelope = {
      from: 'bounces@example.com',
      redirectTo: 'dev@example.com',
      allow: ['@Team.test', 'qa@example.com', /.*@staff\.test/g],
    };
    const mailer = createMailer({
      transport: inbox.dsn,
      plugins: [smtp()],
      processors: [sneak],
      defaults,
      envelope,
    });
    const cc = [
      'a@team.test',
      'a@not-team.test',
      'QA@example.com',
      'a@staff.test',
      'b@staff.test',
      'a@staff.test.example.org',
    ];
    const receipt = await mailer.send({
      ...hello,
      to: 'Adä <ada@example.org>',
      cc,
      bcc: 'hidden@example.org',
    });
    await mailer.close();
    const [{ from, to, raw, parsed }] = inbox.mails;
    expect([from, to]).toEqual([
      'bounces@example.com',
      ['dev@example.com', 'a@team.test', 'QA@example.com', 'a@staff.test', 'b@staff.test'],
    ]);
    expect(receipt.accepted).toEqual(to);
    const header = (name) => parsed.headers.find(({ key }) => key === name).value;
    expect(header('x-original-to')).toMatch(/^=\?|ada@example.org/);
    expect(header('x-original-cc')).toBe(cc.join(', '));
    expect(raw.toString()).not.toContain('hidden');
  });

  test('a fixed sender is the Sender of a mail with no From', async () => {
    const message = await setUp({ envelope: { from: 'bounces@example.com' } }).mailer.render({
      ...hello,
      from: null,
    });
    expect([addresses(message.from), message.envelope.from]).toEqual([
      ['bounces@example.com'],
      'bounces@example.com',
    ]);
  });
});

describe('excluded recipients', () => {
  const processors = [
    {
      beforeDeliver: (delivery) =>
        delivery.exclude('gone@EXAMPLE.com', { reason: 'Bounced', code: 'suppressed' }),
    },
  ];
  const gone = { address: 'gone@example.com', reason: 'Bounced', code: 'suppressed', retryable: false };

  test('show in the Receipt, which is skipped when nobody is left', async () => {
    const { mailer, sent } = setUp({ processors });
    expect(await mailer.send({ ...hello, cc: gone.address })).toMatchObject({
      status: 'sent',
      accepted: [hello.to],
      rejected: [gone],
    });
    expect(await mailer.send({ ...hello, to: gone.address })).toMatchObject({
      status: 'skipped',
      reason: 'Bounced',
      rejected: [gone],
    });
    expect(sent).toHaveLength(1);
  });

  test('show in the error when the rest fails', async () => {
    const { mailer, transport } = setUp({ processors });
    transport.send = () =>
      Promise.reject(new MailError('Busy', { code: 'busy', fault: 'transport', retryAfterMs: 5 }));
    expect(await failureOf(mailer.send({ ...hello, cc: gone.address }))).toMatchObject({
      message: 'Busy',
      retryAfterMs: 5,
      retryable: true,
      rejected: [gone],
    });
  });
});

describe('named transports', () => {
  test('are chosen by a field or by a header that never leaves; the first is the default', async () => {
    const [main, bulk] = [recorder('main'), recorder('bulk')];
    const mailer = createMailer({ transports: { main, bulk }, defaults });
    const byHeader = { ...hello, headers: { 'x-transport': 'bulk' } };
    for (const mail of [hello, { ...hello, transport: 'bulk' }, byHeader, byHeader]) await mailer.send(mail);
    expect(bulk.sent.map(headersOf)).toEqual([[], [], []]);
    expect(mailer.health()).toMatchObject({ main: { sent: 1, failed: 0 }, bulk: { sent: 3 } });
    await expect(mailer.send({ ...hello, transport: 'other' })).rejects.toThrow('Use one of: main, bulk.');
  });

  test("a function gives each tenant's DSN; a hundred stay open, and all are closed in the end", async () => {
    const made = [];
    const create = ({ host }) => made[made.push(recorder(host)) - 1];
    const mailer = createMailer({
      transport: async ({ metadata }) => metadata.tenant && `tenant://${metadata.tenant}`,
      plugins: [plugin((host) => host.addScheme({ id: 'tenant', create }))],
      defaults,
    });
    for (let index = 0; index < 150; index++) {
      for (const tenant of ['busy', `t${index}`]) await mailer.send({ ...hello, metadata: { tenant } });
    }
    expect([made.length, made[0].sent.length]).toEqual([151, 150]);
    expect(made.filter(({ close }) => close.mock.calls.length === 0)).toHaveLength(100);
    await expect(mailer.send(hello)).rejects.toMatchObject({ code: 'missing_dsn' });
    await mailer.close();
    expect(made.every(({ close }) => close.mock.calls.length === 1)).toBe(true);
  });
});

describe('an outbox', () => {
  function withOutbox(options) {
    const jobs = [];
    let host;
    const enqueue = async (message, given) => {
      jobs.push({ message, ...given });
      return { status: 'queued', messageId: message.messageId, accepted: [], rejected: [] };
    };
    const outbox = plugin((given) => {
      host = given;
      host.provide(outboxService, { takes: (type) => type === 'news', enqueue });
      host.addSeal({ id: 'stamp', seal: (copy) => [copy] });
    });
    return { ...setUp({ plugins: [outbox], ...options }), jobs, host };
  }

  test('takes its types, and what only a queue can do; postSend waits for the worker', async () => {
    const postSend = vi.fn();
    const { mailer, jobs, sent } = withOutbox({
      processors: [{ postSend, build: (mail) => mail.set({ subject: `${mail.queued}` }) }],
    });
    const queued = vi.fn();
    mailer.on('queued', queued);
    await mailer.send({ ...hello, type: 'news' }, { priority: 5 });
    await mailer.send(hello, { sendAt: new Date(0) });
    await mailer.send({ ...hello, type: 'news' }, { queue: false, expiresInMs: 5 });
    expect(jobs).toMatchObject([
      { message: { subject: 'true' }, priority: 5, seals: ['stamp'] },
      { sendAt: new Date(0) },
    ]);
    expect([sent[0].subject, postSend.mock.calls.length, queued.mock.calls.length]).toEqual(['false', 1, 2]);
  });

  test('a retry reaches nobody twice, also under a redirect, and nothing leaves without its seals', async () => {
    const { mailer, host, sent } = withOutbox({
      envelope: { redirectTo: 'dev@example.com', allow: [hello.to] },
    });
    const message = await mailer.render(hello);
    await host.deliver(message, { settled: ['dev@example.com'], seals: ['stamp'] });
    await expect(host.deliver(message, { seals: ['dkim'] })).rejects.toMatchObject({
      code: 'missing_seal',
      retryable: true,
    });
    expect(sent.map(({ envelope }) => envelope.to)).toEqual([[hello.to]]);
  });
});
