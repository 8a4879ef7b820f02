import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createMailer, outboxService } from '@mailwright/mailer';
import { createMailbox } from '@mailwright/testing';
import { conformanceCases } from '@mailwright/testing/conformance';
import { describe, expect, test } from 'vitest';
import { temporaryFolder } from '#support/temporary';
import { MAIL, orders, setUp } from './support';

test('counts by transport, including one that is not the mailbox', async () => {
  const { mailbox, mailer } = setUp();
  for (const transport of [undefined, 'bulk', 'bulk', 'elsewhere']) await mailer.send({ ...MAIL, transport });
  expect(mailbox.sent.map(({ transport }) => transport)).toEqual(['main', 'bulk', 'bulk', 'elsewhere']);
  expect(mailbox).toHaveSent({ transport: 'bulk', count: 2 });
  expect(mailbox.filter({ transport: 'main' })).toHaveLength(1);
  mailbox.clear();
  mailbox.assertSent({ count: 0 });
});

test('a queued mail is not sent until a worker sends it, and keeps its parameters', async () => {
  const jobs = [];
  const queue = {
    name: 'queue',
    setup: (host) =>
      host.provide(outboxService, {
        takes: () => true,
        async enqueue(message) {
          jobs.push(async () => host.finish({ message, receipt: await host.deliver(message) }));
          return { status: 'queued', messageId: message.messageId, accepted: [], rejected: [] };
        },
      }),
  };
  const { mailbox, mailer } = setUp({ plugins: [queue] });
  const params = { order: { id: 7 } };
  await mailer.use(orders).shipped(params, { to: MAIL.to });
  expect(mailbox).toHaveQueued({ params, count: 1 });
  expect(mailbox).not.toHaveSent();
  const waiting = mailbox.waitFor({ params }, { timeoutMs: 30_000 });
  await jobs[0]();
  expect((await waiting).subject).toBe('Order 7');
  expect(mailbox).toHaveSent({ count: 1 });
});

test('waitFor passes over other mail, and gives up listing it', async () => {
  const { mailbox, mailer } = setUp();
  const waiting = mailbox.waitFor({ subject: 'Second' }, { timeoutMs: 30_000 });
  for (const subject of ['First', 'Second']) await mailer.send({ ...MAIL, subject });
  expect((await waiting).subject).toBe('Second');
  await expect(mailbox.waitFor({ subject: 'Third' }, { timeoutMs: 5 })).rejects.toThrow("1. 'First'");
});

test('as a transport alone it captures, and says what needs the plugin', async () => {
  const mailbox = createMailbox();
  await createMailer({ transport: mailbox }).send(MAIL);
  expect(mailbox).toHaveSent({ transport: 'default', to: MAIL.to });
  expect(() => expect(mailbox).not.toHaveQueued()).toThrow("mailer's plugins");
  expect(() => mailbox.assertSent({ params: {}, count: 0 })).toThrow("mailer's plugins");
});

test('an attachment outlives its file, and a raw mail is read', async () => {
  const mailbox = createMailbox();
  const path = join(temporaryFolder(), 'a.txt');
  writeFileSync(path, 'kept');
  await mailbox.send({ ...MAIL, attachments: [{ path }] });
  rmSync(path);
  await mailbox.send({ raw: mailbox.last().copies[0].bytes, from: MAIL.from, to: MAIL.to });
  expect(mailbox).toHaveSent({
    subject: 'Test',
    text: 'Hello',
    attachment: { filename: 'a.txt', content: 'kept' },
    count: 2,
  });
});

describe('links', () => {
  async function captured(fields) {
    const mailbox = createMailbox();
    await mailbox.send({ ...MAIL, ...fields });
    return mailbox.last();
  }

  test('come from the HTML, decoded, and then from the text', async () => {
    const mail = await captured({
      html: '<!-- <a href="/no"> --><A HREF="https://example.com/reset?a=1&amp;b=2"><b>Reset</b>\n it</A> now <a href=/help>Help',
      text: 'Reset (https://example.com/reset?a=1&b=2). See https://example.com/Tea_(drink), or <https://example.com/x>.',
    });
    expect(mail.links.map(({ text, url }) => (text === url ? url : [text, url]))).toEqual([
      ['Reset it', 'https://example.com/reset?a=1&b=2'],
      ['Help', '/help'],
      'https://example.com/Tea_(drink)',
      'https://example.com/x',
    ]);
    expect([mail.link('Reset it'), mail.link(/help/)]).toEqual([
      'https://example.com/reset?a=1&b=2',
      '/help',
    ]);
    expect(() => mail.link('example.com')).toThrow('Several links fit');
    expect(() => mail.link('Unsubscribe')).toThrow("'Help': /help");
  });

  test('a link that stands twice is still the one link', async () => {
    expect((await captured({ html: '<a href="/a">Go</a><a href="/a">/a</a>' })).link()).toBe('/a');
  });
});

describe('failures on demand', () => {
  test('come in order, as often as asked, and capture nothing', async () => {
    const { mailbox, mailer } = setUp();
    mailbox.failNext('rate-limited', { times: 2 });
    mailbox.failNext('refused');
    mailbox.failNext(new Error('Mine.'));
    const outcomes = [];
    while (outcomes.length < 5) outcomes.push(await mailer.send(MAIL).catch((error) => error));
    const limited = { retryAfterMs: 1000, retryable: true };
    expect(outcomes).toMatchObject([
      limited,
      limited,
      { fault: 'message' },
      { cause: { message: 'Mine.' } },
      { status: 'sent' },
    ]);
    expect(mailbox).toHaveSent({ count: 1 });
  });

  test('end with clear, and a misspelt one is an error', async () => {
    const mailbox = createMailbox();
    mailbox.failNext('unavailable', { times: Number.POSITIVE_INFINITY });
    mailbox.refuse(MAIL.to);
    mailbox.clear();
    expect((await mailbox.send(MAIL)).accepted).toEqual([MAIL.to]);
    expect(() => mailbox.failNext('droped')).toThrow('Did you mean "dropped"?');
    expect(() => mailbox.failNext('dropped', { times: 0 })).toThrow('above zero');
  });
});

describe('conformance', () => {
  const acts = {
    'refuse-recipient': (mailbox) => mailbox.refuse('gone@example.org'),
    'defer-recipient': (mailbox) => mailbox.refuse('gone@example.org', { retryable: true }),
    unavailable: (mailbox) => mailbox.failNext(),
    drop: (mailbox) => mailbox.failNext('dropped'),
  };
  const cases = conformanceCases({
    behaviours: Object.keys(acts),
    start(behaviour) {
      const mailbox = createMailbox();
      acts[behaviour]?.(mailbox);
      const received = () =>
        mailbox.sent.flatMap(({ copies, recipients, message: { tags, metadata } }) =>
          copies.map(({ bytes, envelope }) => ({
            recipients: envelope.to.filter((to) => recipients.includes(to)),
            mime: bytes,
            extra: { tags, metadata },
          })),
        );
      return { transport: mailbox, received };
    },
  });
  for (const { name, run } of cases) test(name, run);
});
