import { generateKeyPairSync } from 'node:crypto';
import { createMailer } from '@mailwright/mailer';
import { dkim } from '@mailwright/signing';
import { smtp } from '@mailwright/transport-smtp';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { addressOf, FROM } from '../../bench/mails/people.js';
import { startSink } from '../../bench/sink/sink.js';

const mailOf = (id) => ({
  from: FROM,
  to: addressOf(id),
  subject: `Grüße ${id}`,
  html: `<p>Mail ${id}</p>`,
  text: `Mail ${id}\n.\n..and dots`,
  // Longer than one read from a socket.
  attachments: [{ filename: 'a.bin', content: Buffer.alloc(100_000, id) }],
});

async function sendTo({ port }, mails, plugins = []) {
  const transport = `smtp://127.0.0.1:${port}?max_connections=1`;
  const mailer = createMailer({ transport, plugins: [smtp(), ...plugins] });
  for (const mail of mails) await mailer.send(mail);
  await mailer.close();
  return { sent: mails.length };
}

describe("the benchmark's sink", () => {
  let sink;
  beforeAll(async () => {
    sink = await startSink();
  });
  afterAll(() => sink.stop());

  const [first, second] = [mailOf(1), mailOf(2)];
  const receiveTwo = (mails, { plugins, dkimRecord } = {}) =>
    sink.receive({ count: 2, expected: mailOf, dkimRecord }, () => sendTo(sink, mails, plugins));

  test('passes the mails that it expects', async () => {
    expect(await receiveTwo([first, second])).toMatchObject({ sent: 2 });
  });

  test.each([
    ['1 of 2 mails arrived', [first]],
    ['3 of 2 mails arrived', [first, second, mailOf(3)]],
    ['more than one mail', [first, first]],
    ['wrong subject', [first, { ...second, subject: first.subject }]],
    ['wrong html', [first, { ...second, html: first.html }]],
    ['wrong text', [first, { ...second, text: first.text }]],
    ['wrong attachments', [first, { ...second, attachments: first.attachments }]],
  ])('fails a round: %s', async (problem, mails) => {
    await expect(receiveTwo(mails)).rejects.toThrow(problem);
  });

  test('verifies DKIM signatures', async () => {
    const { privateKey, publicKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
    const dkimRecord = `v=DKIM1; p=${publicKey.export({ type: 'spki', format: 'der' }).toString('base64')}`;
    const plugins = [dkim({ domain: 'example.com', selector: 'bench', privateKey })];
    expect(await receiveTwo([first, second], { dkimRecord, plugins })).toMatchObject({ sent: 2 });
    await expect(receiveTwo([first, second], { dkimRecord })).rejects.toThrow('wrong DKIM signature');
  });
});

test("the benchmark's proxy counts round trips", async ({ onTestFinished }) => {
  const sink = await startSink({ roundTripMs: 2 });
  onTestFinished(() => sink.stop());
  const { trips } = await sink.receive({ count: 3, expected: mailOf }, () =>
    sendTo(sink, [1, 2, 3].map(mailOf)),
  );
  // The greeting, EHLO and QUIT belong to the connection.
  expect(trips).toEqual({ mail: 6, connection: 3 });
});
