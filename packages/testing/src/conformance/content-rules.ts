import assert from 'node:assert/strict';
import type { MessageInput } from '@mailwright/core';
import { BUYER, type Rule } from './trial.js';

const ALL_BYTES = Uint8Array.from({ length: 256 }, (_, index) => index);
const INVITATION = 'BEGIN:VCALENDAR\r\nMETHOD:REQUEST\r\nX-MARK:mark-7\r\nEND:VCALENDAR\r\n';

const lines = (text = ''): string => text.replace(/\r\n/g, '\n').trimEnd();

/** Each of these fields either reaches the peer, which its mark shows, or is refused by name. */
const MARKED: readonly (readonly [MessageInput, RegExp])[] = [
  [{ sender: 'mark-7@example.com' }, /mark-7@example\.com/],
  [{ messageId: '<mark-7@example.com>' }, /mark-7@example\.com/],
  [{ inReplyTo: '<mark-7@example.com>' }, /<mark-7@example\.com>/],
  [{ references: ['<a@example.com>', '<mark-7@example.com>'] }, /<mark-7@example\.com>/],
  [{ date: new Date('2001-06-15T12:00:00Z') }, /Jun 2001|2001-06-1/],
  [{ priority: 1 }, /x-priority|importan/i],
  [{ tags: ['mark-7'] }, /mark-7/],
  [{ metadata: { order: 'mark-7' } }, /mark-7/],
  [{ alternatives: [{ contentType: 'text/x-amp-html', content: '<p>mark-7</p>' }] }, /mark-7/],
  [{ icalEvent: INVITATION }, /mark-7/],
  [
    {
      raw: `From: shop@example.com\r\nTo: ${BUYER}\r\nSubject: Raw\r\n\r\nmark-7\r\n`,
      subject: null,
      text: null,
    },
    /mark-7/,
  ],
];

export const contentRules: readonly Rule[] = [
  {
    name: 'carries the subject, text and HTML unchanged',
    async check(trial) {
      const subject = 'Grüße, 注文 🚚 "42"';
      const text = `Grüße 🚚\n.\n.hidden\nFrom here\n${'long '.repeat(400)}end`;
      const html = `<p>Grüße &amp; 🚚</p><a href="https://example.com/${'k'.repeat(3000)}?a=1">Open</a>`;
      for (const mail of await trial.deliver({ subject, text, html })) {
        assert.equal(mail.subject, subject);
        assert.equal(lines(mail.text), text);
        assert.equal(lines(mail.html), html);
      }
    },
  },
  {
    name: 'carries names with commas, quotes and accents',
    async check(trial) {
      const from = { name: 'The "Best" Shop \\', address: 'shop@example.com' };
      const to = { name: 'Einkauf, Büro Süd', address: BUYER };
      for (const mail of await trial.deliver({ from, to })) {
        const found = [mail.from, ...(mail.to ?? [])];
        assert.deepEqual(
          found.map((mailbox) => ({ name: mailbox?.name, address: mailbox?.address })),
          [from, to],
        );
      }
    },
  },
  {
    name: 'carries replyTo, or refuses it by name',
    async check(trial) {
      for (const mail of await trial.deliver({ replyTo: 'help@example.com' })) {
        assert.equal(mail.replyTo?.[0]?.address ?? mail.headers?.['reply-to'], 'help@example.com');
      }
    },
  },
  {
    name: 'carries headers, or refuses them by name',
    async check(trial) {
      const link = `<https://example.com/stop?k=${'x7'.repeat(120)}>`;
      for (const mail of await trial.deliver({ headers: { 'X-Order': '42', 'List-Unsubscribe': link } })) {
        assert.equal(mail.headers?.['x-order'], '42');
        assert.equal(mail.headers?.['list-unsubscribe'], link);
      }
    },
  },
  {
    name: 'carries a binary attachment, or refuses it by name',
    async check(trial) {
      const attachments = [{ filename: 'März.pdf', contentType: 'application/pdf', content: ALL_BYTES }];
      for (const mail of await trial.deliver({ attachments })) {
        const [file, ...others] = mail.attachments ?? [];
        assert.ok(file && others.length === 0, 'Exactly one attachment must arrive.');
        assert.equal(file.filename, 'März.pdf');
        // Some APIs take no type, and go by the file name.
        assert.match(file.contentType ?? 'application/pdf', /^application\/pdf/);
        assert.deepEqual(Uint8Array.from(file.content), ALL_BYTES);
      }
    },
  },
  {
    name: 'carries an inline image, or refuses it by name',
    async check(trial) {
      const attachments = [{ filename: 'logo.png', cid: 'logo', content: ALL_BYTES }];
      for (const mail of await trial.deliver({ html: '<img src="cid:logo">', attachments })) {
        const [image] = mail.attachments ?? [];
        assert.ok(image?.cid, 'The image must arrive with a content id.');
        const source = `"cid:${image.cid.replace(/^cid:|[<>]/g, '')}"`;
        assert.ok(mail.html?.includes(source), `The HTML must refer to ${source}.`);
        assert.deepEqual(Uint8Array.from(image.content), ALL_BYTES);
      }
    },
  },
  ...MARKED.map(([fields, mark]): Rule => {
    const [field] = Object.keys(fields);
    return {
      name: `carries ${field}, or refuses it by name`,
      async check(trial) {
        for (const mail of await trial.deliver(fields)) {
          assert.ok(mark.test(mail.everything), `"${field}" was dropped in silence.`);
        }
      },
    };
  }),
];
