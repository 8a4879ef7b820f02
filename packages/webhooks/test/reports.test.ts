import { sendmailTransport } from '@mailwright/transport-sendmail';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { describeWith } from '#support/requires';
import { startPostfix } from '../../transport-sendmail/test/support/postfix.js';
import { createApp, OTHER, READER } from './support/app.js';
import { abuseReport, bounceMail, kindOf, REASON, TIME } from './support/payloads.js';
import { reportRequest } from './support/senders.js';
import { describeStores } from './support/stores.js';

async function afterSending(fields, options) {
  const app = createApp(options);
  const { messageId } = await app.send(fields);
  const suppressed = async () => (await app.hooks.suppressions.list()).map(({ address }) => address);
  return { ...app, messageId, suppressed, receive: app.hooks.receiveReport };
}

describeStores((emptyStore) => {
  test('a bounce of our mail suppresses, once, and brings back its labels', async () => {
    const labels = { tags: ['receipt'], metadata: { order: '7' } };
    const { receive, messageId, suppressed, events } = await afterSending(labels, { store: emptyStore()() });
    const mail = bounceMail(messageId, READER);
    expect(await receive(mail)).toMatchObject([
      {
        type: 'bounced',
        hard: true,
        provider: 'report',
        recipient: READER,
        reason: REASON,
        time: TIME,
        messageId,
        ...labels,
      },
    ]);
    expect(await receive(mail)).toEqual([]);
    expect(events).toHaveLength(1);
    expect(await suppressed()).toEqual([READER]);
  });

  test('a report of a mail that we did not send there suppresses no one', async () => {
    const { receive, messageId, suppressed } = await afterSending(
      { tags: ['receipt'] },
      { store: emptyStore()() },
    );
    const mails = [
      bounceMail('<unknown@example.com>', READER),
      bounceMail('', READER),
      bounceMail(messageId, OTHER),
      abuseReport('<unknown@example.com>', { to: READER }),
      abuseReport(messageId, { to: OTHER }),
    ];
    for (const mail of mails) expect(await receive(mail)).toMatchObject([{ confirmed: false, tags: [] }]);
    expect(await suppressed()).toEqual([]);
  });

  test('the recipients of every attempt count', async () => {
    const { receive, send, messageId, suppressed } = await afterSending({}, { store: emptyStore()() });
    await send({ to: OTHER, messageId });
    await receive(bounceMail(messageId, OTHER, READER));
    expect(await suppressed()).toEqual([READER, OTHER]);
  });

  test('a send is forgotten after keepSentMs', async () => {
    const store = emptyStore()();
    const { messageId } = await afterSending({}, { store, keepSentMs: 1 });
    await expect.poll(() => store.findSent(messageId), { timeout: 30_000 }).toBeUndefined();
  });
});

test.each([
  ['failed', '5.1.2', '550 No such domain', 'hard'],
  ['failed', '5.2.1 (disabled)', '550 Disabled', 'hard'],
  ['failed', '5.4.4', 'Host not found', 'hard'],
  ['Failed', '5.0.0', '550 Unknown user', 'hard'],
  ['failed', '5.0.0', '550 5.7.1 Looks like spam', 'soft'],
  ['failed', '5.0.0', '530 Log in first', 'soft'],
  ['failed', '5.0.0', '554 Refused', 'soft'],
  ['failed', '5.1.8', '553 Bad sender', 'soft'],
  ['failed', '5.2.2', '552 Full', 'soft'],
  ['failed', '5.7.26', '550 DMARC', 'soft'],
  ['failed', '4.4.7', 'Gave up', 'soft'],
  ['delayed', '4.4.1', 'No answer', 'deferred'],
  ['delivered', '2.0.0', '250 OK', 'delivered'],
  ['relayed', '2.0.0', '250 OK', 'accepted'],
])('%s with %s and "%s" is %s', async (action, status, reply, kind) => {
  const { receive, messageId, suppressed } = await afterSending();
  expect((await receive(bounceMail(messageId, { to: READER, action, status, reply }))).map(kindOf)).toEqual([
    kind,
  ]);
  expect(await suppressed()).toEqual(kind === 'hard' ? [READER] : []);
});

test.each([
  ['with LF alone', (mail) => mail.replaceAll('\r\n', '\n')],
  ['with CR alone', (mail) => mail.replaceAll('\r\n', '\r')],
  ['with CR alone, and a last LF', (mail) => `${mail.replaceAll('\r\n', '\r')}\n`],
  ['whose LFs were made CRLF once more', (mail) => mail.replaceAll('\n', '\r\n')],
  ['as bytes', (mail) => new TextEncoder().encode(mail)],
  ['with a byte-order mark', (mail) => `\uFEFF${mail}`],
  ['in UTF-16', (mail) => Buffer.from(`\uFEFF${mail}`, 'utf16le')],
  ['from an mbox or a pipe', (mail) => `From MAILER-DAEMON Fri Jan  2 03:04:05 2026\n${mail}`],
  ['with folded fields', (mail) => mail.replaceAll(/(Message-ID:|rfc822;) /g, '$1\r\n\t')],
  ['with only the headers quoted', (mail) => mail.replace('message/rfc822', 'text/rfc822-headers')],
  [
    'in other letter case',
    (mail) =>
      mail.replace(`Final-Recipient: rfc822; ${READER}`, `FINAL-RECIPIENT: RFC822;<${READER.toUpperCase()}>`),
  ],
  ['that returns 5 MB', (mail) => mail.replace('Hello', `${'x'.repeat(78)}\r\n`.repeat(65_000))],
])('a bounce %s is read', async (_, change) => {
  const { receive, messageId, suppressed } = await afterSending();
  await receive(change(bounceMail(messageId, READER)));
  expect(await suppressed()).toEqual([READER]);
});

test('a forwarded address bounces under the name that we used', async () => {
  const { receive, messageId, suppressed } = await afterSending();
  await receive(bounceMail(messageId, { to: OTHER, more: `Original-Recipient: rfc822;${READER}\n` }));
  expect(await suppressed()).toEqual([READER]);
});

test('an international address is unescaped (RFC 6533)', async () => {
  const { receive, messageId, suppressed } = await afterSending({ to: 'jörg@example.org' });
  const mail = bounceMail(messageId, 'j\\x{F6}rg@example.org');
  await receive(mail.replace('rfc822;', 'utf-8;').replace('message/delivery', 'message/global-delivery'));
  expect(await suppressed()).toEqual(['jörg@example.org']);
});

test('a bounce of 1,000 recipients is read to its end', async () => {
  const to = Array.from({ length: 1000 }, (_, index) => `reader-${index}@example.org`);
  const { receive, messageId, hooks } = await afterSending({ to });
  const reply = `${REASON}. ${'Please check the address. '.repeat(15)}`;
  await receive(bounceMail(messageId, ...to.map((address) => ({ to: address, reply }))));
  expect(await hooks.suppressions.count()).toBe(1000);
});

test('other mail gives no events, even with a bounce attached', async () => {
  const { receive, messageId } = await afterSending();
  expect(await receive('Subject: Out of office\r\n\r\nBack soon.')).toEqual([]);
  expect(await receive(`Content-Type: message/rfc822\r\n\r\n${bounceMail(messageId, READER)}`)).toEqual([]);
  await expect(receive({})).rejects.toMatchObject({ code: 'webhook_invalid' });
});

test.each([
  ['that names the reader', [READER, OTHER], { to: READER }, 'complained', [READER]],
  ['that leaves out the only reader', [READER], {}, 'complained', [READER]],
  ['that leaves out one of two readers', [READER, OTHER], {}, 'unknown', []],
  ['of the type not-spam', [READER], { type: 'not-spam' }, 'unknown', []],
  ['of the type auth-failure', [READER], { type: 'auth-failure' }, 'unknown', []],
])('an abuse report %s', async (_, to, report, type, expected) => {
  const { receive, messageId, suppressed } = await afterSending({ to });
  expect(await receive(abuseReport(messageId, report))).toMatchObject([{ type, messageId }]);
  expect(await suppressed()).toEqual(expected);
});

test('a mail server can post a report, with its credentials', async () => {
  const { post, messageId, suppressed } = await afterSending();
  const mail = bounceMail(messageId, READER);
  expect(await post(reportRequest(mail, { wrongKey: true }))).toBe(401);
  expect(await post(reportRequest(mail))).toBe(200);
  expect(await suppressed()).toEqual([READER]);
});

test('a redirected mail is no proof against the reader who never got it', async () => {
  const { receive, messageId, suppressed } = await afterSending(
    {},
    { mailer: { envelope: { redirectTo: OTHER } } },
  );
  await receive(bounceMail(messageId, READER, OTHER));
  expect(await suppressed()).toEqual([OTHER]);
});

const describeWithPostfix = (title, body) =>
  process.getuid?.() === 0
    ? describeWith(['postfix', 'sendmail'], title, body)
    : describe.skip(`${title} (needs root)`, body);

describeWithPostfix('from Postfix', () => {
  test('a real bounce suppresses the address that failed, and no other', async () => {
    // This Postfix has no SMTP client, and so returns all mail that is not for the example domains.
    const postfix = startPostfix();
    onTestFinished(() => postfix.stop());
    const transport = sendmailTransport({ command: postfix.command('-t') });
    const gone = 'gone@nowhere.test';
    const { receive, messageId, suppressed } = await afterSending(
      { to: [READER, gone] },
      { mailer: { transport } },
    );
    const mail = await vi.waitUntil(() => postfix.delivered('multipart/report')[0], { timeout: 40_000 });
    expect(await receive(mail)).toMatchObject([
      { type: 'bounced', hard: true, recipient: gone, messageId, confirmed: true },
    ]);
    expect(await suppressed()).toEqual([gone]);
  });
});
