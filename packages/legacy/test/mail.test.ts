import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createMailManager, markup, t } from '@mailwright/legacy';
import { createMailer } from '@mailwright/mailer';
import { describe, expect, test } from 'vitest';
import { temporaryFolder } from '#support/temporary';
import { ADA, headersOf, sendWith, setUp, shop } from './support';

const setHeaders = (headers) => (message) => Object.assign(message.headers, headers);

describe('the array', () => {
  test('starts with the old keys and defaults', async () => {
    let seen;
    const mail = (key, message, params) => {
      seen = structuredClone({ key, message, params });
    };
    const { manager, mails } = await setUp({ modules: { shop: { mail } } });
    const { result } = await manager.mail('shop', 'receipt', ADA, 'de', { id: 7 }, 'help@example.com');
    expect(seen).toEqual({
      key: 'receipt',
      params: { id: 7 },
      message: {
        id: 'shop_receipt',
        module: 'shop',
        key: 'receipt',
        to: ADA,
        from: 'shop@example.com',
        'reply-to': 'help@example.com',
        langcode: 'de',
        params: { id: 7 },
        send: true,
        subject: '',
        body: [],
        headers: {
          'MIME-Version': '1.0',
          'Content-Type': 'text/plain; charset=utf-8; format=flowed; delsp=yes',
          'Content-Transfer-Encoding': '8Bit',
          'X-Mailer': 'Drupal',
          'Return-Path': 'shop@example.com',
          Sender: 'shop@example.com',
          From: 'Shop <shop@example.com>',
          'Reply-to': 'help@example.com',
        },
      },
    });
    expect(result).toBe(true);
    expect(mails[0].parsed.replyTo[0].address).toBe('help@example.com');
  });

  test('goes through the mail hook, then each alter hook once and in order', async () => {
    const adds = (text) => ({ mailAlter: async (message) => message.body.push(await text) });
    const { manager, mails } = await setUp({ modules: { b: adds('B'), shop: shop(), a: adds('A') } });
    const message = await manager.mail('shop', 'receipt', ADA, 'en');
    expect(message).toMatchObject({ result: true, subject: 'Receipt', body: 'Thanks\n\nB\n\nA' });
    expect(mails[0].parsed.text.trim()).toBe('Thanks\n\nB\n\nA');
    expect(mails[0].parsed.html).toBeUndefined();
  });

  test('takes the site from the settings', async () => {
    const settings = { site: { name: 'Site', mail: 'site@example.com', url: 'https://site.test/' } };
    const { parsed } = await sendWith((m) => m.body.push(markup('<a href="/cart">Cart</a>')), {
      defaults: {},
      settings,
    });
    expect(parsed.from).toEqual({ name: 'Site', address: 'site@example.com' });
    expect(parsed.html).toContain('href="https://site.test/cart"');
  });

  test('is in the language of each of several mails at once', async () => {
    const write = async (message) => {
      message.subject = t('Hello @name', { '@name': 'A & B' }, { langcode: message.langcode });
      if (message.params.switchTo) message.langcode = message.params.switchTo;
    };
    const translations = { de: { 'Hello @name': 'Hallo @name' } };
    const { manager } = await setUp({ modules: { shop: shop(write) } }, { translations });
    const calls = [['de'], ['en'], ['und'], ['en', { switchTo: 'de' }]];
    const messages = await Promise.all(calls.map((rest) => manager.mail('shop', 'hi', ADA, ...rest)));
    expect(messages.map(({ subject }) => subject)).toEqual([
      'Hallo A & B',
      'Hello A & B',
      'Hello A & B',
      'Hallo A & B',
    ]);
  });
});

describe('result', () => {
  test('is absent when the send argument is false, even with nobody to send to', async () => {
    const modules = { shop: shop(undefined, { mailAlter: (m) => m.body.push('Bye') }) };
    const { manager, mails, logged } = await setUp({ modules });
    const message = await manager.mail('shop', 'receipt', 'nobody', 'en', {}, null, false);
    expect(message).toMatchObject({ send: true, body: 'Thanks\n\nBye' });
    expect(message).not.toHaveProperty('result');
    expect([mails, logged]).toEqual([[], []]);
  });

  test('is null, with nothing logged, when a hook cancels', async () => {
    const { message, mails, logged } = await sendWith((m) => Object.assign(m, { send: false, to: 'bad' }));
    expect(message).toMatchObject({ result: null, body: 'Thanks' });
    expect([mails, logged]).toEqual([[], []]);
  });

  test('an alter hook may undo a cancellation and mend an address', async () => {
    const mailAlter = (m) => Object.assign(m, { send: true, to: `${m.to}@example.com` });
    const { manager, mails } = await setUp({
      modules: { shop: shop((m) => Object.assign(m, { send: false }), { mailAlter }) },
    });
    expect((await manager.mail('shop', 'receipt', 'bo', 'en')).result).toBe(true);
    expect(mails[0].to).toEqual(['bo@example.com']);
  });

  test.each([
    [() => Promise.reject(new Error('no order')), /mail hook of "shop" failed: no order/],
    [(m) => Object.assign(m, { to: 'nobody' }), /to: "nobody" is not a valid address/],
    [setHeaders({ Cc: 'a@example.com\r\nBcc: b@example.com' }), /cc: .* not a valid address/],
    [setHeaders({ 'Content-Type': 'multipart/mixed; boundary=x' }), /params.attachments/],
    [(m) => m.body.push({ '#markup': 'x' }), /body: must be a string or markup/],
    [(m) => Object.assign(m.params, { attachments: [{ filepath: '/no/such/file' }] }), /no such file/],
    [(m) => Object.assign(m.params, { attachments: [{ filecontent: 'x', filenam: 'x' }] }), /"filename"/],
  ])('is false, with the cause logged once: %#', async (hook, cause) => {
    const { message, mails, logged } = await sendWith(hook);
    expect([message.result, mails]).toEqual([false, []]);
    expect(logged).toEqual([expect.stringMatching(cause)]);
  });

  test('a refusal gives the user a notice, and a partial one a warning', async () => {
    const notices = [];
    const onRcptTo = ({ address }, _, done) => done(address === ADA ? null : new Error('Unknown'));
    const { manager, logged } = await setUp(
      { onFailure: (text) => notices.push(text) },
      { server: { onRcptTo } },
    );
    for (const _error_message of [undefined, 'Sorry', false])
      expect((await manager.mail('x', 'y', 'bo@example.com', 'en', { _error_message })).result).toBe(false);
    expect(notices).toEqual([expect.stringContaining('could not be sent'), 'Sorry']);
    expect((await manager.mail('x', 'y', `${ADA}, bo@example.com`, 'en')).result).toBe(true);
    expect(logged.slice(-2)).toEqual([
      expect.stringContaining('did not reach bo@example.com'),
      expect.stringContaining('"x_y" was sent with no subject and no body'),
    ]);
  });
});

describe('headers', () => {
  test('R33: a ready-made From is one mailbox, of which only the name is encoded', async () => {
    const { mail, parsed } = await sendWith(setHeaders({ From: 'Café Nørd <cafe@example.com>' }));
    expect(mail.raw.toString().match(/^From:.*/gim)).toEqual([
      expect.stringMatching(/^From: =\?[!-~]+\?= <cafe@example.com>$/),
    ]);
    expect(parsed.from).toEqual({ name: 'Café Nørd', address: 'cafe@example.com' });
  });

  test('T12: from counts, and a quoted comma splits nothing', async () => {
    const { mail, parsed } = await sendWith((m) => {
      m.from = 'visitor@elsewhere.test';
      m.to = '"Sample, Ada" <ada@example.com>, bo@example.com';
    });
    expect(parsed.from.address).toBe('visitor@elsewhere.test');
    expect(parsed.sender.address).toBe('shop@example.com');
    expect(mail).toMatchObject({ from: 'shop@example.com', to: [ADA, 'bo@example.com'] });
  });

  test('count in any letter case, and Bcc stays hidden', async () => {
    const headers = {
      cc: 'a@example.com',
      CC: 'b@example.com',
      BCC: 'c@example.com',
      'REPLY-TO': 'new@example.com',
    };
    const more = {
      'Return-Path': 'bounce@example.com',
      'X-Order': 7,
      'X-None': null,
      'Message-ID': '<1@example.com>',
    };
    const { mail, parsed } = await sendWith(setHeaders({ ...headers, ...more }), {}, {}, 'old@example.com');
    expect(mail).toMatchObject({
      from: 'bounce@example.com',
      to: [ADA, 'a@example.com', 'b@example.com', 'c@example.com'],
    });
    expect(mail.raw.toString()).not.toMatch(/c@example.com|old@|X-None|Drupal/);
    expect(parsed.replyTo).toMatchObject([{ address: 'new@example.com' }]);
    expect([parsed.messageId, ...headersOf(mail, 'x-order')]).toEqual(['<1@example.com>', '7']);
  });

  test('an alter hook can remove them', async () => {
    const mailAlter = ({ headers }) =>
      ['Bcc', 'Reply-to', 'X-A', 'Return-Path'].map((name) => delete headers[name]);
    const hook = setHeaders({ Bcc: 'b@example.com', 'X-A': '1', 'Return-Path': 'b@example.com' });
    const { manager, mails } = await setUp({ modules: { shop: shop(hook, { mailAlter }) } });
    await manager.mail('shop', 'receipt', ADA, 'en', {}, 'help@example.com');
    expect(mails[0]).toMatchObject({ from: 'shop@example.com', to: [ADA] });
    expect(mails[0].raw.toString()).not.toMatch(/help@|X-A/);
  });

  test('the subject loses its tags and its line breaks, and keeps its text', async () => {
    const subject = '<b>Tea</b> &amp; jam for <bo@example.com>\r\nBcc: x@example.com';
    const { mail, message } = await sendWith((m) => Object.assign(m, { subject }));
    expect(mail.parsed.subject).toBe('Tea & jam for <bo@example.com> Bcc: x@example.com');
    expect([message.subject, mail.to]).toEqual([mail.parsed.subject, [ADA]]);
  });
});

describe('the body', () => {
  test('a string is text, and t() without tags leaves the mail plain', async () => {
    const { parsed } = await sendWith((m) =>
      m.body.push('<b>1</b> &amp;', t('Hi @n,\nbye', { '@n': 'A & <B>' })),
    );
    expect([parsed.html, parsed.text.trim()]).toEqual([
      undefined,
      'Thanks\n\n<b>1</b> &amp;\n\nHi A & <B>,\nbye',
    ]);
  });

  test('markup stays HTML, with its line breaks, and strings beside it are escaped', async () => {
    const { parsed } = await sendWith((m) => m.body.push(t('Hi %n,\nbye', { '%n': 'Ada' }), '<script>'));
    expect(parsed.html).toContain(
      '<p>Thanks</p>\n<p>Hi <em class="placeholder">Ada</em>,<br>\nbye</p>\n<p>&lt;script&gt;</p>',
    );
    expect(parsed.text).toContain('<script>');
  });

  test('an HTML Content-Type makes strings HTML, and plain is the text part', async () => {
    const { parsed } = await sendWith((m) => {
      m.headers['content-type'] = 'TEXT/HTML; charset=UTF-8';
      Object.assign(m, { body: '<h1>Big</h1>', plain: 'Small' });
    });
    expect(parsed.html).toContain('<h1>Big</h1>');
    expect(parsed.text.trim()).toBe('Small');
  });

  test('attachments come from the caller and the hooks, and never reach the next call', async () => {
    const filepath = join(temporaryFolder(), 'terms.txt');
    writeFileSync(filepath, 'Terms');
    const add = (filename) => (m) =>
      m.params.attachments.push({
        filecontent: Buffer.from([0, 255]),
        filename,
        filemime: 'application/pdf',
      });
    const modules = { shop: shop(add('a.pdf'), { mailAlter: add('b.pdf') }) };
    const { manager, mails } = await setUp({ modules });
    const params = { attachments: [{ filepath }] };
    for (const to of [ADA, 'bo@example.com']) await manager.mail('shop', 'receipt', to, 'en', params);
    const { attachments } = mails[1].parsed;
    expect(attachments.map(({ filename }) => filename)).toEqual(['terms.txt', 'a.pdf', 'b.pdf']);
    expect([...new Uint8Array(attachments[2].content)]).toEqual([0, 255]);
  });
});

describe('the set-up', () => {
  const mailer = createMailer({ transport: 'null://null', defaults: { from: 'shop@example.com' } });

  test.each([
    [{ mailer: undefined }, /"mailer" of createMailManager/],
    [{ module: {} }, /Did you mean "modules"/],
    [{ modules: { shop: { mail_alter() {} } } }, /Name it "mailAlter"/],
    [{ modules: { 'a.b': {} } }, /cannot name a module/],
    [{ mapping: { shop: 'defualt' } }, /Did you mean "default"/],
    [
      { mapping: { shop: 'smtp://u:secret@mail.test' } },
      /^mapping.shop: takes a name. Put a DSN in the mailer's transports.$/,
    ],
    [{ backends: [{ id: 'default', value: {} }] }, /transport's name/],
    [{ overrides: { shop: {} } }, /needs a fromArray/],
  ])('refuses %j', (options, problem) =>
    expect(() => createMailManager({ mailer, ...options })).toThrow(problem),
  );

  test('a second manager takes over from the first', async () => {
    const calls = [];
    for (const name of ['old', 'new'])
      createMailManager({ mailer, modules: { a: { mailAlter: () => calls.push(name) } } });
    await mailer.send({ to: ADA, text: 'Hi' });
    expect(calls).toEqual(['new']);
  });
});
