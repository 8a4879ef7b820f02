import { htmlToText, t } from '@mailwright/legacy';
import { defineMail, defineMails } from '@mailwright/mailer';
import { expect, test } from 'vitest';
import { ADA, inbox, recorder, setUp, shop } from './support';

test('the back end is chosen by module_key, then module, then default, from the arguments', async () => {
  const bulk = await inbox();
  const { sent, backend } = recorder();
  const mailAlter = (message) => Object.assign(message, { module: 'other', key: 'other', id: 'other' });
  const { manager, mails } = await setUp(
    {
      modules: { shop: shop(undefined, { mailAlter }) },
      backends: [backend],
      mapping: { shop: 'bulk', shop_letter: 'postbox' },
    },
    { transports: { bulk: bulk.dsn } },
  );
  const results = [];
  for (const id of ['shop.letter', 'shop.receipt', 'user.welcome'])
    results.push((await manager.mail(...id.split('.'), ADA, 'en')).result);
  expect(results).toEqual(['P-1', true, true]);
  expect([sent.length, bulk.mails.length, mails.length]).toEqual([1, 1, 1]);
});

test('a class gets its services, the parts as they were written, and the params', async () => {
  const sent = [];
  class Postbox {
    constructor(readonly services) {}
    format(message) {
      message.body = htmlToText(message.body.join('<br>'));
    }
    mail(message) {
      return this.services.outbox.push(message);
    }
  }
  const write = (m) =>
    Object.assign(m, { subject: t('@a', { '@a': 'A & B' }) }).body.push(t('%n', { '%n': 'Ada' }));
  const { manager } = await setUp({
    modules: { shop: shop(write) },
    backends: [{ id: 'postbox', class: Postbox }],
    services: { outbox: sent },
    mapping: { default: 'postbox' },
  });
  const message = await manager.mail('shop', 'receipt', ADA, 'de', { id: 7 });
  expect(message).toBe(sent[0]);
  expect(message).toMatchObject({
    id: 'shop_receipt',
    to: ADA,
    subject: 'A & B',
    body: 'Thanks\n/Ada/\n',
    params: { id: 7 },
    result: 1,
  });
  expect(message.headers['Content-Type']).toMatch(/^text\/plain/);
  expect(JSON.stringify(message)).not.toMatch(/handover/);
});

test('format runs even when nothing is sent', async () => {
  const { sent, backend } = recorder();
  const write = (m, { cancel }) => Object.assign(m, { send: !cancel }).body.push('Bye');
  const processors = [{ beforeDeliver: (delivery) => delivery.skip('Suppressed') }];
  const { manager } = await setUp(
    { modules: { shop: shop(write) }, backends: [backend], mapping: { shop: 'postbox' } },
    { processors },
  );
  for (const rest of [[{ cancel: true }], [{}, null, false], []])
    expect((await manager.mail('shop', 'receipt', ADA, 'en', ...rest)).body).toBe('Thanks|Bye');
  expect(sent).toEqual([]);
});

test('the developer redirect holds for a back end, copies included', async () => {
  const { sent, backend } = recorder();
  const copies = (m) =>
    Object.assign(m.headers, { cc: 'c@example.com', BCC: 'b@example.com', To: 't@example.com' });
  const { manager } = await setUp(
    { modules: { shop: shop(copies) }, backends: [backend], mapping: { shop: 'postbox' } },
    { envelope: { redirectTo: 'dev@example.com' } },
  );
  await manager.mail('shop', 'receipt', ADA, 'en');
  expect(sent[0].to).toBe('dev@example.com');
  expect(Object.keys(sent[0].headers).filter((name) => /^(?:to|b?cc)$/i.test(name))).toEqual([]);
  expect(sent[0].headers['X-Original-To']).toContain(ADA);
});

test.each([
  [{ value: { mail: () => false } }, /did not accept/],
  [{ value: { mail: () => Promise.reject(new Error('down')) } }, /down/],
  [{ value: {} }, /has no mail\(\)/],
])('a back end that fails gives false: %#', async (backend, cause) => {
  const { manager, logged } = await setUp({ backends: [{ id: 'x', ...backend }], mapping: { default: 'x' } });
  expect((await manager.mail('shop', 'receipt', ADA, 'en')).result).toBe(false);
  expect(logged).toEqual([expect.stringMatching(cause)]);
});

test('a back end refuses what it cannot carry or sign', async () => {
  const { sent, backend } = recorder();
  const { mailer } = await setUp({ backends: [backend] });
  const mail = { to: ADA, text: 'Hi', transport: 'legacy://postbox' };
  await expect(mailer.send({ ...mail, icalEvent: 'BEGIN:VCALENDAR' })).rejects.toMatchObject({
    field: 'icalEvent',
  });
  const sealed = mailer.registries.transports
    .shared('legacy://postbox')
    .send(await mailer.render(mail), { seal: () => [] });
  await expect(sealed).rejects.toMatchObject({ code: 'seal_unsupported' });
  expect(sent).toEqual([]);
});

test('a module brings its back end and mapping, and leaves none dangling', async () => {
  const { manager, mailer, mails } = await setUp();
  const { backend } = recorder();
  manager.install('post', {
    backends: [backend],
    mapping: { shop: 'postbox' },
    mailAlter: (m) => m.body.push('Post'),
  });
  manager.install('news', { mapping: { news: 'postbox' } });
  expect((await manager.mail('news', 'issue', ADA, 'en')).result).toBe('P-1');
  manager.uninstall('post');
  expect([manager.backendFor('shop', 'x'), manager.backendFor('news', 'x')]).toEqual(['default', 'default']);
  expect(Object.keys(mailer.health())).toEqual(['default']);
  expect(await manager.mail('news', 'issue', ADA, 'en')).toMatchObject({ result: true, body: '' });
  expect(mails).toHaveLength(1);

  expect(() => manager.install('post', { backends: [backend], mapping: { a: 'nowhere' } })).toThrow(
    /nowhere/,
  );
  expect(manager.backends.list()).toEqual([]);
  expect(() => manager.uninstall('post')).toThrow(/no module "post"/);
});

test('a typed mail goes out through an old back end', async () => {
  const attachments = [{ filename: 'a.txt', content: 'A' }];
  const shipped = defineMail({
    build: ({ id }) => ({ subject: `<${id}>`, html: '<p>On its way</p>', attachments, priority: 1 }),
  });
  const orders = defineMails('order', { shipped });
  const { sent, backend } = recorder();
  const { manager } = await setUp(
    { backends: [backend], mapping: { order_shipped: 'postbox' } },
    { mails: [orders] },
  );
  const receipt = await manager.legacyMail(orders.input('shipped', { id: 'b' }, { to: ADA }));
  expect(receipt).toMatchObject({ status: 'sent', accepted: [ADA], transport: 'postbox' });
  expect(sent[0]).toMatchObject({
    id: 'order_shipped',
    to: ADA,
    subject: '<b>',
    body: expect.stringContaining('<p>On its way</p>'),
    plain: expect.stringContaining('On its way'),
    params: { id: 'b', attachments: [{ filename: 'a.txt', filecontent: new Uint8Array([65]) }] },
    headers: {
      'Content-Type': 'text/html; charset=utf-8',
      'X-Priority': '1 (Highest)',
      'Message-ID': receipt.messageId,
    },
  });
});
