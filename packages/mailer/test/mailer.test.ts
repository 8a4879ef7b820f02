import { createMailer, MailError } from '@mailwright/mailer';
import { createToken } from '@mailwright/registry';
import { smtp } from '@mailwright/transport-smtp';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { startInbox } from '#support/smtp-inbox';
import { addresses, failureOf, gate, headersOf, hello, plugin, recorder, setUp } from './support';

test('a mail arrives at an SMTP server, with a text part made from its HTML', async () => {
  const inbox = await startInbox();
  onTestFinished(inbox.close);
  const mailer = createMailer({ transport: inbox.dsn, plugins: [smtp()] });
  const html = '<p>See <a href="https://example.com/a">your order</a></p>';
  const receipt = await mailer.send({
    from: 'shop@example.com',
    to: 'ada@example.com',
    subject: 'Grüße',
    html,
  });
  await mailer.close();
  const [{ parsed }] = inbox.mails;
  expect(receipt).toMatchObject({
    status: 'sent',
    messageId: parsed.messageId,
    providerId: 'Q1',
    accepted: ['ada@example.com'],
  });
  expect([parsed.subject, parsed.html.trim()]).toEqual(['Grüße', html]);
  expect(parsed.text).toContain('https://example.com/a');
});

test('null:// needs no plugin', async () => {
  const receipt = await createMailer({ transport: 'null://null' }).send({
    ...hello,
    from: 'shop@example.com',
  });
  expect(receipt.status).toBe('sent');
});

describe('a mistake in the set-up throws at once', () => {
  const transport = 'null://null';
  test.each([
    [{ transport: undefined }, 'missing_dsn', /MAILER_DSN/],
    [{ transport: undefined, transports: { bulk: transport } }, 'missing_dsn', /MAILER_DSN/],
    [{ transports: { main: transport, bulk: undefined } }, 'missing_dsn', /transports.bulk/],
    [{ transport: 'smtp://localhost' }, 'unknown_scheme', /@mailwright\/transport-smtp/],
    [{ transport: 'null://null?x=1' }, 'unknown_option', /"x"/],
    [{ transport: smtp() }, 'invalid_option', /put it in plugins/],
    [{ transport, plugins: [smtp] }, 'invalid_option', /smtp\(\)/],
    [{ transport, plugins: [smtp(), smtp()] }, 'duplicate_plugin', /twice/],
    [{ transport, plugin: [] }, 'unknown_option', /Did you mean "plugins"/],
    [{ transport, from: 'a@example.com' }, 'unknown_option', /defaults: \{ from \}/],
    [{ transport, defaults: { from: 'nobody' } }, 'invalid_address', /^from/],
    [{ transport, defaults: { headers: { 'Message-ID': 'a@b' } } }, 'invalid_option', /defaults.messageId/],
    [{ transport, processors: [{ postrender() {} }] }, 'invalid_option', /Did you mean "postRender"/],
    [{ transport, mails: [{}] }, 'invalid_option', /defineMails/],
    [{ transport, timeZone: 'Vienna' }, 'invalid_option', /timeZone/],
    [{ transport, translations: { en: { a: 1 } } }, 'invalid_option', /translations.en.a must/],
    [{ transport, envelope: { redirectTo: '' } }, 'invalid_option', /redirectTo is empty/],
  ])('%#: %2$s', (options, code, message) => {
    expect(() => createMailer(options)).toThrow(
      expect.objectContaining({ code, message: expect.stringMatching(message) }),
    );
  });
});

describe('bad input fails before the transport, with the field named', () => {
  test.each([
    [{ from: null }, 'from'],
    [{ to: undefined }, 'to'],
    [{ cc: 'a@@example.com' }, 'cc'],
    [{ to: 'ada@example.com\r\nBcc: x@example.com' }, 'to'],
    [{ headers: { 'X\nY': '1' } }, 'headers'],
    [{ attachments: [{ path: 'no-such-file.pdf' }] }, 'attachments[0]'],
    [{ text: undefined }, 'body'],
    [{ body: 'also text' }, 'body'],
    [{ body: () => {} }, 'body'],
    [{ body: { $$typeof: 1 } }, 'body'],
    [{ subjekt: 'x' }, 'subjekt'],
    [{ transport: 'bulk' }, 'transport'],
    [{ to: { address: 'ada@example.com', locale: '"><x' } }, 'locale'],
    [{ text: undefined, html: '<div>'.repeat(600) }, 'html'],
    [{ to: Array.from({ length: 1001 }, (_, n) => `u${n}@example.com`) }, 'to'],
  ])('%#: %1$s', async (change, field) => {
    const { mailer, sent } = setUp();
    const error = await failureOf(mailer.send({ ...hello, ...change }));
    expect(error).toBeInstanceOf(MailError);
    expect([error.field, error.delivery, sent]).toEqual([field, 'not-sent', []]);
  });

  test.each([
    [{ sendAt: new Date() }, /"sendAt" needs a queue/],
    [{ idempotencyKey: 'a' }, /needs a queue/],
    [{ sendAt: 'tomorrow' }, /valid Date/],
    [{ signl: 1 }, /Did you mean "signal"/],
    [{ processors: [{ postSend() {} }] }, /Pass it to createMailer/],
    [() => {}, /no callback/],
  ])('the options %j', async (options, message) => {
    await expect(setUp().mailer.send(hello, options)).rejects.toThrow(message);
  });
});

describe('default fields', () => {
  const defaults = {
    replyTo: 'help@example.com',
    headers: { 'X-A': '1', 'X-B': '1' },
    metadata: { app: 'shop' },
  };

  test("yield to the mail's own, header by header, and are never changed by a mail", async () => {
    const { mailer, sent } = setUp({ defaults });
    await mailer.send(
      Object.freeze({ ...hello, replyTo: null, headers: { 'x-b': '2' }, metadata: { order: 7 } }),
    );
    await mailer.send(hello);
    expect([sent[0].replyTo, headersOf(sent[0]), sent[0].metadata]).toEqual([
      [],
      ['X-A: 1', 'x-b: 2'],
      { app: 'shop', order: '7' },
    ]);
    expect([addresses(sent[1].replyTo), headersOf(sent[1])]).toEqual([
      ['help@example.com'],
      ['X-A: 1', 'X-B: 1'],
    ]);
  });

  test('do not stand in the way of a raw message', async () => {
    const { mailer, sent } = setUp({ defaults });
    await mailer.send({ to: 'ada@example.com', raw: 'Subject: Raw\r\n\r\nHi' });
    expect(sent[0].envelope).toEqual({ from: 'shop@example.com', to: ['ada@example.com'] });
  });
});

test('render gives the finished message and sends nothing; send then takes it as it is', async () => {
  const build = vi.fn((mail) => mail.set({ subject: `preview: ${mail.preview}` }));
  const { mailer, sent } = setUp({ processors: [{ build }] });
  const message = await mailer.render(hello);
  expect([message.subject, sent]).toEqual(['preview: true', []]);
  await mailer.send(message);
  expect(sent[0]).toBe(message);
  expect(build).toHaveBeenCalledOnce();
});

test('an abort ends the wait for a template, and the mail is never sent', async () => {
  const { mailer, sent } = setUp();
  const [started, template, stop] = [gate(), gate(), new AbortController()];
  const build = () => {
    started.open();
    return template.opened;
  };
  const sending = failureOf(mailer.send({ ...hello, build }, { signal: stop.signal }));
  await started.opened;
  stop.abort();
  expect(await sending).toMatchObject({ code: 'aborted', delivery: 'not-sent' });
  template.open();
  await new Promise(setImmediate);
  expect(sent).toEqual([]);
});

test('a plugin provides services, and is ready once all are set up', () => {
  const token = createToken('clock');
  let found;
  const early = plugin((host) => host.onReady(() => (found = host.mailer.service(token))));
  const { mailer } = setUp({ plugins: [early, plugin((host) => host.provide(token, 'tick'), 'clock')] });
  expect([found, mailer.service(createToken('other'))]).toEqual(['tick', undefined]);
  expect(mailer.registries.services.get(token).owner).toBe('clock');
});

describe('close', () => {
  test('waits for mails under way, refuses new ones, and closes plugins before transports', async () => {
    const order = [];
    const closing = (name) => ({ ...plugin(() => {}, name), close: () => void order.push(name) });
    const { mailer, sent, transport } = setUp({ plugins: [closing('first'), closing('second')] });
    transport.close.mockImplementation(() => order.push(`transport after ${sent.length}`));
    const template = gate();
    const sending = mailer.send({ ...hello, build: () => template.opened });
    const closed = Promise.all([mailer.close(), mailer.close()]);
    await expect(mailer.send(hello)).rejects.toMatchObject({ code: 'mailer_closed' });
    template.open();
    await Promise.all([closed, sending]);
    expect(order).toEqual(['second', 'first', 'transport after 1']);
  });

  test('goes on after a failure, and reports it', async () => {
    const transport = recorder();
    const broken = { ...plugin(() => {}), close: () => Promise.reject(new Error('stuck')) };
    await expect(createMailer({ transport, plugins: [broken] }).close()).rejects.toThrow('stuck');
    expect(transport.close).toHaveBeenCalledOnce();
  });
});
