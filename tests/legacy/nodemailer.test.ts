import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import shim from '@mailwright/legacy/nodemailer';
import { createMailer } from '@mailwright/mailer';
import { smtp } from '@mailwright/transport-smtp';
import nodemailer from 'nodemailer';
import { describe, expect, onTestFinished, test } from 'vitest';
import { startInbox } from '#support/smtp-inbox';
import { freePort, temporaryFolder } from '#support/temporary';

const host = '127.0.0.1';
const base = { from: 'Shop <shop@example.com>', to: 'ada@example.com', subject: 'Hi', text: 'Hello' };
const refusal = (responseCode) => Object.assign(new Error('No'), { responseCode });
const onRcptTo = ({ address }, _, done) => done(address.startsWith('gone') ? refusal(550) : null);

async function inbox(options?) {
  const started = await startInbox({ onRcptTo, ...options });
  onTestFinished(started.close);
  return started;
}

function file(name, content) {
  const path = join(temporaryFolder(), name);
  writeFileSync(path, content);
  return path;
}

/** What a reader gets. */
function reading({ from, to, parsed }) {
  const { headers, headerLines: _, messageId: _id, date: _date, text, html, attachments, ...fields } = parsed;
  return {
    envelope: { from, to },
    ...fields,
    text: text?.trim() ?? '',
    html: html?.trim(),
    headers: headers
      .filter(({ key }) => /^(?:x-(?!msmail)|list-|bcc)/.test(key))
      .map(({ key, value }) => `${key}: ${value}`)
      .sort(),
    attachments: attachments.map(({ filename, mimeType, contentId, content }) => ({
      filename,
      mimeType,
      contentId,
      content: Buffer.from(content).toString('hex'),
    })),
  };
}

/** Does the same with nodemailer and with the shim, and gives both results. */
async function withBoth(work, server?) {
  const results = [];
  for (const library of [nodemailer, shim]) results.push(await work(library, await inbox(server)));
  return results;
}

describe('beside nodemailer', () => {
  test.each(
    Object.entries({
      addresses: () => ({
        to: ['"Sample, Ada" <ada@example.com>', { name: 'Bø', address: 'bo@example.com' }],
        cc: 'c@example.com, d@example.com',
        bcc: 'e@example.com',
        replyTo: 'help@example.com',
      }),
      'empty values': () => ({ cc: '', bcc: null, replyTo: undefined, html: '', text: '', attachments: [] }),
      'text and HTML': () => ({ subject: 'Grüße 😀', text: Buffer.from('.Grüße\n.'), html: '<p>Grüße</p>' }),
      'bodies from a file and a stream': () => ({
        text: Readable.from(['Hel', 'lo']),
        html: { path: file('a.html', '<p>Hi</p>') },
      }),
      attachments: () => ({
        attachments: [
          { filename: 'ü.bin', content: Buffer.from([0, 255]) },
          { path: file('b.pdf', '%PDF') },
          { filename: 'c.bin', content: 'AAE=', encoding: 'base64' },
          { filename: 'd.bin', content: 'ÿ', encoding: 'binary' },
          { filename: 'e.png', path: 'data:image/png;base64,AAE=' },
          { filename: 'f.bin', content: Readable.from([Buffer.from([1])]) },
        ],
      }),
      'an inline image': () => ({
        html: '<img src="cid:logo">',
        attachments: [{ filename: 'l.png', content: Buffer.from([1]), cid: 'logo' }],
      }),
      headers: () => ({
        headers: { 'X-A': ['1', '2'], 'X-B': { prepared: true, value: 'b' }, 'X-Shared': 'own' },
        xMailer: 'Shop',
        priority: 'high',
      }),
      'a thread and a list': () => ({
        inReplyTo: '<1@example.com>',
        references: ['<0@example.com>', '<1@example.com>'],
        list: { unsubscribe: 'https://example.com/stop' },
      }),
      'an envelope': () => ({ envelope: { from: 'bounce@example.com', to: 'real@example.com' } }),
      'one refused recipient': () => ({ cc: 'gone@example.com' }),
    }),
  )('%s', async (_, fields) => {
    const [theirs, ours] = await withBoth(async (library, { port, mails }) => {
      const transporter = library.createTransport(
        { host, port },
        { headers: { 'X-Shared': 'default', 'X-Other': 'kept' } },
      );
      const { messageId, envelope, accepted, rejected, rejectedErrors, response } =
        await transporter.sendMail({ ...base, ...fields() });
      expect(messageId).toBe(mails[0].parsed.messageId);
      expect(response).toMatch(/^250 .*Q1$/);
      const refusals = rejectedErrors?.map(({ recipient, responseCode }) => [recipient, responseCode]);
      return { envelope, accepted, rejected, refusals, mail: reading(mails[0]) };
    });
    expect(ours).toEqual(theirs);
  });

  const onAuth = ({ username, password, accessToken }, _, done) =>
    (password ?? accessToken) === 'p@ss' ? done(null, { user: username }) : done(refusal(535));
  const login = { onAuth, authOptional: false, authMethods: ['PLAIN', 'XOAUTH2'] };

  test.each([
    (port) => `smtp://shop:p%40ss@${host}:${port}?pool=true&maxConnections=2`,
    (port) => ({
      host,
      port: String(port),
      secure: false,
      auth: { user: 'shop', pass: 'p@ss' },
      logger: false,
      name: 'shop.test',
    }),
    (port) => ({ host, port, auth: { type: 'OAuth2', user: 'shop', accessToken: 'p@ss' } }),
    (port) => ({
      host,
      port,
      requireTLS: true,
      tls: { rejectUnauthorized: false },
      auth: { user: 'shop', pass: 'p@ss' },
    }),
  ])('logs in, verifies and calls back: %#', async (optionsFor) => {
    const results = await withBoth(
      async (library, { port, mails }) => {
        const transporter = library.createTransport(optionsFor(port), base);
        const verified = await transporter.verify();
        const [error, info] = await new Promise((resolve) =>
          transporter.sendMail({}, (...answer) => resolve(answer)),
        );
        transporter.close();
        return [verified, error, info.accepted, mails.length];
      },
      { ...login, ...(optionsFor(0).requireTLS && { disabledCommands: [] }) },
    );
    expect(results).toEqual(Array(2).fill([true, null, [base.to], 1]));
  });

  test.each([
    ['EAUTH', { auth: { user: 'shop', pass: 'wrong' } }, {}, login],
    ['EENVELOPE', {}, { to: 'gone@example.com' }],
    ['EENVELOPE', {}, { to: undefined }],
    ['ETLS', { requireTLS: true }, {}],
    ['ESOCKET', {}, {}, { disabledCommands: [] }],
    ['ESOCKET', 'closed port', {}],
    [
      'EMESSAGE',
      {},
      {},
      { onData: (stream, _, done) => stream.resume().on('end', () => done(refusal(554))) },
    ],
  ])('fails with %s: %j %j', async (code, options, fields, server = {}) => {
    const [theirs, ours] = await withBoth(async (library, { port }) => {
      const given = options === 'closed port' ? { port: await freePort() } : options;
      const error = await library
        .createTransport({ host, port, ...given })
        .sendMail({ ...base, ...fields })
        .catch((error) => error);
      return [error.code, error.rejected ?? []];
    }, server);
    expect(ours).toEqual(theirs);
    expect(ours[0]).toBe(code);
  });
});

describe('the shim', () => {
  test.each([
    [{ sendmail: true }, /transport-sendmail/],
    [{ jsonTransport: true }, /testing/],
    [{ host, dkim: { privateKey: 'secret' } }, /signing/],
    [{ host, proxy: 'socks://u:secret@127.0.0.1' }, /"proxy" cannot be honoured/],
    [{ host, auth: { user: 'a', clientId: 'b', refreshToken: 'secret' } }, /accessToken/],
    [{ host, auth: { user: 'a', pass: undefined } }, /Is a variable unset/],
    [{ hots: host }, /Did you mean "host"/],
    [{ service: 'nowhere' }, /no well-known service/],
    ['smtp://u:secret%@127.0.0.1', /percent-encoded/],
    [undefined, /got none/],
  ])('refuses the options %j', (options, advice) => {
    expect(() => shim.createTransport(options)).toThrow(advice);
    expect(() => shim.createTransport(options)).not.toThrow(/secret/);
  });

  test.each([
    [{ dsn: { notify: 'success' } }, /"dsn" cannot be honoured/],
    [{ template: 'welcome' }, /template: no such field/],
    [{ attachments: [{ href: 'https://files.test/a' }] }, /Nothing is fetched/],
    [{ attachments: [{ content: 'a', headers: { 'X-A': '1' } }] }, /headers: no such field/],
    [{ html: { path: import.meta.filename }, disableFileAccess: false }, /disableFileAccess/],
    [
      { attachments: [Object.assign(new (class Upload {})(), { path: import.meta.filename })] },
      /disableFileAccess/,
    ],
  ])('refuses the mail %#', async (fields, advice) => {
    const { port, mails } = await inbox();
    const transporter = shim.createTransport({ host, port, disableFileAccess: true });
    await expect(transporter.sendMail({ ...base, ...fields })).rejects.toThrow(advice);
    expect(mails).toEqual([]);
  });

  test('finishes its mails on close, and can be used again', async () => {
    const { port, mails } = await inbox();
    const transporter = shim.createTransport({ host, port });
    const sending = transporter.sendMail(base);
    await transporter.close();
    expect(mails).toHaveLength(1);
    await Promise.all([sending, transporter.sendMail(base)]);
    expect(mails).toHaveLength(2);
    expect(() => transporter.use('compile', () => {})).toThrow(/processor/);
  });

  test("sends through the app's mailer, and leaves it open", async () => {
    const { dsn, mails } = await inbox();
    const mailer = createMailer({
      transport: dsn,
      plugins: [smtp()],
      envelope: { redirectTo: 'dev@example.com' },
    });
    onTestFinished(mailer.close);
    const transporter = shim.createTransport(mailer);
    await transporter.sendMail(base);
    await transporter.close();
    await mailer.send(base);
    expect(mails.map(({ to }) => to)).toEqual(Array(2).fill(['dev@example.com']));
  });
});
