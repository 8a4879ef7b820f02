import { sendmailTransport } from '@mailwright/transport-sendmail';
import PostalMime from 'postal-mime';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { describeWith } from '#support/requires';
import { startPostfix } from './support/postfix.js';
import { mail } from './support/stand-in.js';

const describeWithPostfix = (title, body) =>
  process.getuid?.() === 0
    ? describeWith(['postfix', 'sendmail'], title, body)
    : describe.skip(`${title} (needs root)`, body);

describeWithPostfix('through Postfix', () => {
  let postfix: ReturnType<typeof startPostfix>;
  beforeAll(() => {
    postfix = startPostfix();
  });
  afterAll(() => postfix?.stop());

  describe.each(['-t', '-bs'])('sendmail %s', (flag) => {
    async function deliver(input) {
      const receipt = await sendmailTransport({ command: postfix.command(flag) }).send(input);
      const delivered = () => postfix.delivered(receipt.messageId);
      await vi.waitUntil(() => delivered().length >= receipt.accepted.length, { timeout: 40_000 });
      const copies = await Promise.all(
        delivered().map(async (source) => ({ source, ...(await PostalMime.parse(source)) })),
      );
      return { receipt, copies, recipients: copies.map(({ deliveredTo }) => deliveredTo).sort() };
    }

    test('text with lone dots, and an attachment, arrive whole', async () => {
      const text = 'Grüße\n.\n.hidden\nlast line';
      const content = Uint8Array.from({ length: 300_000 }, (_, index) => index % 251);
      const { copies } = await deliver({
        ...mail,
        subject: 'Büro 🚚',
        text,
        attachments: [{ filename: 'a.bin', content }],
      });
      expect(copies).toMatchObject([{ subject: 'Büro 🚚', returnPath: mail.from }]);
      expect(copies[0].text.trimEnd()).toBe(text);
      expect(Buffer.from(copies[0].attachments[0].content).equals(content)).toBe(true);
    });

    test('R11: a blind recipient gets the mail, and stays hidden', async () => {
      const { copies, recipients } = await deliver({ ...mail, bcc: 'audit@example.com' });
      expect(recipients).toEqual(['audit@example.com', mail.to]);
      expect(copies.find(({ deliveredTo }) => deliveredTo === mail.to).source).not.toContain('audit');
    });

    test('a redirect holds, even to an address that starts with a dash', async () => {
      const envelope = { from: 'bounces@example.com', to: ['-bp@example.com'] };
      const { copies } = await deliver({ ...mail, envelope });
      expect(copies).toMatchObject([
        { deliveredTo: '-bp@example.com', returnPath: envelope.from, to: [{ address: mail.to }] },
      ]);
    });

    test('a mail that must never bounce has an empty Return-Path', async () => {
      const { copies } = await deliver({ ...mail, envelope: { from: '' } });
      expect(copies[0].source).toMatch(/^Return-Path: <>$/m);
    });
  });

  test('-bs can be verified, and gives the queue id', async () => {
    const transport = sendmailTransport({ command: postfix.command('-bs') });
    expect(await transport.verify()).toEqual([expect.stringContaining('answers in SMTP')]);
    expect((await transport.send(mail)).providerId).toMatch(/^[\dA-F]{8,}$/);
  });
});
