import { createMessage } from '@mailwright/core';
import { toMime } from '@mailwright/mime';
import { smtpTransport } from '@mailwright/transport-smtp';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { failureOf, mail, realServer, scripted, transportTo } from './support/setups.js';

const three = ['a@example.org', 'gone@example.org', 'b@example.org'];
const raw = (body) => ({ raw: `Subject: Test\r\n\r\n${body}`, envelope: { from: mail.from, to: [mail.to] } });

describe('what arrives', () => {
  test('a transport made of options sends, and the queue id is the providerId', async () => {
    const inbox = await realServer();
    const transport = smtpTransport({ host: '127.0.0.1', port: inbox.port });
    const receipt = await transport.send(mail);
    await transport.close();
    expect(receipt).toEqual({
      status: 'sent',
      messageId: inbox.mails[0].parsed.messageId,
      providerId: 'Q1',
      accepted: [mail.to],
      rejected: [],
      transport: inbox.dsn,
    });
  });

  test('any Unicode subject, name and attachment arrives as it was sent', async () => {
    const inbox = await realServer();
    const transport = transportTo(inbox);
    const words = fc.string({ unit: 'grapheme', minLength: 1 }).map((text) => `a${text.replace(/\s/g, '')}z`);
    const property = fc.asyncProperty(
      words,
      words,
      fc.uint8Array({ minLength: 1 }),
      async (subject, name, content) => {
        await transport.send({
          ...mail,
          subject,
          to: { name, address: mail.to },
          attachments: [{ filename: 'a.bin', content }],
        });
        const { parsed } = inbox.mails.at(-1);
        expect([parsed.subject, parsed.to[0].name]).toEqual([subject, name]);
        expect(new Uint8Array(parsed.attachments[0].content)).toEqual(content);
      },
    );
    await fc.assert(property, { numRuns: 40 });
  });

  test('a message of many parts, full of dots, arrives byte for byte', async () => {
    const inbox = await realServer();
    const message = await createMessage(raw(`.${'x'.repeat(70)}\r\n.\r\n..\r\n`.repeat(8000)));
    await transportTo(inbox).send(message);
    expect(inbox.mails[0].raw.equals(await toMime(message))).toBe(true);
  });

  test.each(['Einkauf, Büro Süd', 'Orders, North'])('R01: the name %s is one recipient', async (name) => {
    const inbox = await realServer();
    await transportTo(inbox).send({ ...mail, to: { name, address: mail.to } });
    expect(inbox.mails[0]).toMatchObject({ to: [mail.to], parsed: { to: [{ name, address: mail.to }] } });
  });

  test('R02: a quote and a backslash in a name survive', async () => {
    const inbox = await realServer();
    const from = { name: 'The "Best" Shop \\', address: mail.from };
    await transportTo(inbox).send({ ...mail, from });
    expect(inbox.mails[0].parsed.from).toEqual(from);
  });

  test('R03: an international domain needs no SMTPUTF8', async () => {
    const server = await scripted();
    await transportTo(server).send({ ...mail, to: 'buyer@bücher.example.org' });
    expect(server.commands).toContain('RCPT TO:<buyer@xn--bcher-kva.example.org>');
    expect(server.mails[0].text).toContain('To: buyer@xn--bcher-kva.example.org');
  });

  test('R08: no bare CR or LF reaches the wire', async () => {
    const inbox = await realServer();
    await transportTo(inbox).send({ ...mail, text: 'one\ntwo\r\nthree\rfour\n' });
    expect(inbox.mails[0].raw.toString()).not.toMatch(/\r(?!\n)|(?<!\r)\n/);
    expect(inbox.mails[0].parsed.text.trimEnd().split(/\r?\n/)).toEqual(['one', 'two', 'three', 'four']);
  });

  test('R08: nor from a raw message, where it could smuggle in a second mail', async () => {
    const server = await scripted();
    await transportTo(server).send(raw('a\n.\nb\r.\rc\r\n'));
    expect(server.mails).toMatchObject([{ text: expect.stringContaining('a\r\n.\r\nb\r\n.\r\nc\r\n') }]);
  });

  test('R09: no dot is lost or doubled', async () => {
    const inbox = await realServer();
    const transport = transportTo(inbox);
    const texts = Array.from({ length: 26 }, (_, n) => `ü${'a'.repeat(55 + n)}.\n.hidden\n.\nlast line`);
    for (const text of texts) await transport.send({ ...mail, text });
    expect(inbox.mails.map(({ parsed }) => parsed.text.replaceAll('\r', '').trimEnd())).toEqual(texts);
  });

  test('R10: no line on the wire is over 998 bytes', async () => {
    const inbox = await realServer();
    const html = `<a href="https://example.com/r/${'k'.repeat(3000)}">Open</a>`;
    await transportTo(inbox).send({ ...mail, html });
    expect(inbox.mails[0].raw.toString()).not.toMatch(/.{999}/);
    expect(inbox.mails[0].parsed.html.trimEnd()).toBe(html);
  });

  test('R11: blind copies are in the envelope alone', async () => {
    const inbox = await realServer();
    const bcc = ['audit@example.com', 'archive@example.com'];
    await transportTo(inbox).send({ ...mail, bcc });
    expect(inbox.mails[0].to).toEqual([mail.to, ...bcc]);
    expect(inbox.mails[0].raw.toString()).not.toMatch(/^bcc:|audit@|archive@/im);
  });

  test('a missing attachment fails before any connection', async () => {
    const server = await scripted();
    const error = await failureOf(
      transportTo(server).send({ ...mail, attachments: [{ path: '/no/such.pdf' }] }),
    );
    expect([error.fault, server.connections]).toEqual(['message', 0]);
  });

  test('a seal cannot put a command into the envelope', async () => {
    const server = await scripted();
    const seal = async (bytes) => [{ bytes, envelope: { from: mail.from, to: ['a@example.org>\r\nNOOP'] } }];
    expect((await failureOf(transportTo(server).send(mail, { seal }))).code).toBe('invalid_address');
    expect(server.flights).toEqual(['EHLO']);
  });
});

describe.each([
  ['with PIPELINING', ['PIPELINING']],
  ['without PIPELINING', []],
])('refused recipients, %s', (_, extensions) => {
  const refusing = (pattern) =>
    scripted((verb, { line }) => (verb === 'RCPT' && pattern.test(line) ? '550 5.1.1 unknown' : undefined), {
      extensions,
    });

  test('R12: one refused recipient does not stop the others', async () => {
    const server = await refusing(/gone/);
    const receipt = await transportTo(server).send({ ...mail, to: three });
    expect(server.mails.map(({ to }) => to)).toEqual([receipt.accepted]);
    expect(receipt.accepted).toEqual(['a@example.org', 'b@example.org']);
    expect(receipt.rejected).toEqual([
      {
        address: 'gone@example.org',
        code: '550',
        enhancedCode: '5.1.1',
        reason: '550 5.1.1 unknown',
        retryable: false,
      },
    ]);
  });

  test('R12: when all are refused, DATA is not sent and the error names them all', async () => {
    const server = await refusing(/./);
    const transport = transportTo(server);
    const error = await failureOf(transport.send({ ...mail, to: three }));
    await transport.close();
    for (const address of three) expect(error.message).toContain(address);
    expect(error).toMatchObject({ fault: 'recipient', retryable: false, delivery: 'not-sent' });
    expect(server.commands).not.toContain('DATA');
  });

  test('the connection carries the next mail', async () => {
    const server = await refusing(/gone/);
    const transport = transportTo(server);
    await failureOf(transport.send({ ...mail, to: 'gone@example.org' }));
    await transport.send(mail);
    expect(server.commands).toContain('RSET');
    expect(server.mails).toMatchObject([{ to: [mail.to], connection: 1 }]);
  });

  test('recipients past the server’s limit go in further transactions', async () => {
    const full = (verb, { to }) => (verb === 'RCPT' && to.length === 2 ? '452 4.5.3 Too many' : undefined);
    const server = await scripted(full, { extensions });
    const to = [1, 2, 3, 4, 5].map((n) => `r${n}@example.org`);
    expect(await transportTo(server).send({ ...mail, to })).toMatchObject({ accepted: to, rejected: [] });
    expect(server.mails.map((each) => each.to)).toEqual([to.slice(0, 2), to.slice(2, 4), to.slice(4)]);
  });

  test('a failure in a further transaction is reported for its recipients alone', async () => {
    const server = await scripted(
      (verb, { to }) => {
        if (verb === 'RCPT' && to.length === 2) return '452 4.5.3 Too many';
        if (verb === '.' && to.length === 1) return '451 4.3.0 Later';
      },
      { extensions },
    );
    expect(await transportTo(server).send({ ...mail, to: three })).toMatchObject({
      accepted: three.slice(0, 2),
      rejected: [{ address: three[2], retryable: true }],
    });
  });
});

describe('extensions', () => {
  test('a mail takes two round trips', async () => {
    const server = await scripted();
    const transport = transportTo(server);
    await transport.send(mail);
    await transport.send({ ...mail, to: three });
    expect(server.flights).toEqual(['EHLO', 'MAIL RCPT DATA', '.', 'MAIL RCPT RCPT RCPT DATA', '.']);
  });

  test('nothing is pipelined unless the server offers it', async () => {
    const server = await scripted(undefined, { extensions: [] });
    await transportTo(server).send(mail);
    expect(server.flights).toEqual(['EHLO', 'MAIL', 'RCPT', 'DATA', '.']);
  });

  test('R12: a server that invites a message for nobody gets none', async () => {
    const server = await scripted((verb) => ({ RCPT: '550 5.1.1 unknown', DATA: '354 Go on' })[verb]);
    const transport = transportTo(server);
    expect((await failureOf(transport.send(mail))).code).toBe('recipients_rejected');
    await failureOf(transport.send(mail));
    expect([server.mails, server.connections]).toEqual([[], 2]);
  });

  test('SIZE is declared, and a message past it is not uploaded', async () => {
    const server = await scripted(undefined, { extensions: ['SIZE 2000'] });
    const transport = transportTo(server);
    const error = await failureOf(transport.send({ ...mail, text: 'x'.repeat(3000) }));
    expect(error).toMatchObject({ code: 'message_too_large', fault: 'message', retryable: false });
    await transport.send(mail);
    expect(server.commands[1]).toBe(`MAIL FROM:<${mail.from}> SIZE=${server.mails[0].text.length}`);
  });

  test.each([
    ['plain ASCII', mail, ''],
    ['an 8-bit body', raw('Grüße\r\n'), ' BODY=8BITMIME'],
    ['a non-ASCII recipient', { ...mail, to: 'käufer@example.org' }, ' BODY=8BITMIME SMTPUTF8'],
    ['a non-ASCII blind recipient', { ...mail, bcc: 'käufer@example.org' }, ' SMTPUTF8'],
    ['a non-ASCII Reply-To', { ...mail, replyTo: 'büro@example.com' }, ' BODY=8BITMIME SMTPUTF8'],
  ])('%s asks for just what it needs', async (_, input, parameters) => {
    const server = await scripted(undefined, { extensions: ['8BITMIME', 'smtputf8'] });
    await transportTo(server).send(input);
    expect(server.commands[1]).toBe(`MAIL FROM:<${mail.from}>${parameters}`);
  });

  test.each([
    ['SMTPUTF8', { ...mail, to: 'käufer@example.org' }],
    ['8BITMIME', raw('Grüße\r\n')],
  ])('a server without %s is not given a mail that needs it', async (name, input) => {
    const server = await scripted();
    const error = await failureOf(transportTo(server).send(input));
    expect(error).toMatchObject({ code: 'unsupported_extension', fault: 'transport', retryable: false });
    expect([error.message, server.flights]).toEqual([expect.stringContaining(name), ['EHLO']]);
  });

  test('a server that does not know EHLO gets HELO', async () => {
    const server = await scripted((verb) => (verb === 'EHLO' ? '502 What?' : undefined));
    await transportTo(server, 'local_domain=shop.example.com').send(mail);
    expect(server.commands.slice(0, 2)).toEqual(['EHLO shop.example.com', 'HELO shop.example.com']);
  });
});
