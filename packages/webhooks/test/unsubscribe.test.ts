import { generateKeyPairSync } from 'node:crypto';
import { createServer } from 'node:http';
import { dkim } from '@mailwright/signing';
import { smtp } from '@mailwright/transport-smtp';
import { toNodeHandler } from '@mailwright/webhooks/node';
import { expect, onTestFinished, test, vi } from 'vitest';
import { launchChromium, seriousViolations } from '#support/browser';
import { describeWith } from '#support/requires';
import { startInbox } from '#support/smtp-inbox';
import { createApp, MAIL, OTHER, READER, UNSUBSCRIBE } from './support/app.js';

function createShop(options, mailer) {
  const app = createApp({ unsubscribe: { ...UNSUBSCRIBE, ...options }, mailer });
  return {
    ...app,
    link: app.hooks.unsubscribeUrl(READER, 'news'),
    open: (url, method = 'GET') => app.hooks.handle(new Request(url, { method })),
    async headersOf(fields) {
      const { headers } = await app.mailer.render({ ...MAIL, type: 'news.weekly', ...fields });
      return Object.fromEntries(headers.map(({ name, value }) => [name, value]));
    },
  };
}

test('R05: a mail carries its link unbroken, and DKIM signs both headers', async () => {
  const inbox = await startInbox();
  onTestFinished(inbox.close);
  const privateKey = generateKeyPairSync('ed25519').privateKey.export({ format: 'pem', type: 'pkcs8' });
  const plugins = [smtp(), dkim({ domain: 'example.com', selector: 'mail', privateKey })];
  const { send, link } = createShop({}, { transport: inbox.dsn, plugins });
  await send({ type: 'news.weekly' });
  const [{ raw, parsed }] = inbox.mails;
  expect(`${raw}`).toContain(`<${link}>\r\n`);
  expect(`${raw}`).toContain('List-Unsubscribe-Post: List-Unsubscribe=One-Click\r\n');
  const signature = parsed.headers.find(({ key }) => key === 'dkim-signature').value.replace(/\s/g, '');
  const signed = /;h=([^;]+)/.exec(signature)[1].toLowerCase().split(':');
  expect(signed).toEqual(expect.arrayContaining(['list-unsubscribe', 'list-unsubscribe-post']));
});

test('GET and HEAD change nothing, and POST unsubscribes once', async () => {
  const { open, link, hooks, events } = createShop();
  const page = await open(link);
  expect(await page.text()).toContain('<form method="post">');
  expect(Object.fromEntries(page.headers)).toMatchObject({
    'cache-control': 'no-store',
    'referrer-policy': 'no-referrer',
  });
  expect((await open(link, 'HEAD')).status).toBe(200);
  expect(await hooks.suppressions.count()).toBe(0);
  const clicks = await Promise.all([open(link, 'POST'), open(link, 'POST')]);
  expect([...clicks, await open(link, 'POST')].map(({ status }) => status)).toEqual([200, 200, 200]);
  expect(events).toMatchObject([{ type: 'unsubscribed', category: 'news', recipient: READER }]);
});

test('leaving the newsletter stops it alone', async () => {
  const { open, link, send } = createShop();
  await open(link, 'POST');
  for (const type of ['news', 'news.weekly', 'news.weekly.42'])
    expect(await send({ type })).toMatchObject({
      status: 'skipped',
      rejected: [{ reason: 'Unsubscribed from "news"' }],
    });
  for (const type of ['user.password', 'newsroom', 'news.sale', 'promo.spring', undefined])
    expect(await send({ type })).toMatchObject({ status: 'sent' });
  expect(await send({ type: 'news', to: OTHER })).toMatchObject({ status: 'sent' });
});

test('a link that was altered or cut short does nothing', async () => {
  const { open, link, hooks } = createShop();
  const encoded = (address) => Buffer.from(address).toString('base64url');
  const links = [
    link.replace('.news.', '.offers.'),
    link.replace(encoded(READER), encoded(OTHER)),
    link.slice(0, -1),
    UNSUBSCRIBE.url,
    createShop({ secret: 'x'.repeat(32) }).link,
  ];
  for (const url of links) expect((await open(url, 'POST')).status).toBe(400);
  expect(await hooks.suppressions.count()).toBe(0);
});

test('old links outlive a change of secret', async () => {
  const { open, link } = createShop({ secret: ['x'.repeat(32), UNSUBSCRIBE.secret] });
  const old = createShop().link;
  expect(link).not.toBe(old);
  expect((await open(old, 'POST')).status).toBe(200);
});

test('a template gets the link as a setting, and other mail gets none', async () => {
  const { mailer, link, headersOf } = createShop();
  const build = ({ settings }) => ({ text: `Leave: ${settings.unsubscribeUrl}` });
  expect((await mailer.render({ ...MAIL, type: 'news', build })).text).toBe(`Leave: ${link}`);
  expect(await headersOf({ type: 'user.password' })).toEqual({});
});

test("the sender's mailto: stays beside our link, and its own web link wins", async () => {
  const { link, headersOf } = createShop();
  expect(await headersOf({ list: { unsubscribe: 'mailto:stop@example.com' } })).toMatchObject({
    'List-Unsubscribe': `<${link}>, <mailto:stop@example.com>`,
  });
  const headers = { 'List-Unsubscribe': '<https://example.com/own>' };
  expect(await headersOf({ headers })).toEqual(headers);
});

test('one link is never sent to two readers', async () => {
  await expect(createShop().send({ type: 'news', bcc: OTHER })).rejects.toMatchObject({
    code: 'unsubscribe_needs_one_recipient',
  });
});

test('when a handler fails, the reader has left all the same and can try again', async () => {
  const { open, link, hooks, errors } = createShop();
  const handler = vi.fn().mockRejectedValueOnce(new Error('database away'));
  hooks.on('unsubscribed', handler);
  const response = await open(link, 'POST');
  expect([response.status, errors.length, await hooks.suppressions.count()]).toEqual([500, 1, 1]);
  expect(await response.text()).toContain('<form');
  expect((await open(link, 'POST')).status).toBe(200);
  expect(handler).toHaveBeenCalledTimes(2);
});

test('addresses and labels stay text', async () => {
  const { open, hooks } = createShop({ categories: { news: { label: '<i>News</i>' } } });
  const html = await (await open(hooks.unsubscribeUrl('a&lt@example.org', 'news'))).text();
  expect(html).toContain('&lt;i&gt;News');
  expect(html).toContain('a&amp;lt@example.org');
});

test('an app can give its own page', async () => {
  const { open, link } = createShop({ page: async (view) => JSON.stringify(view) });
  expect(await (await open(link)).json()).toEqual({
    state: 'ask',
    address: READER,
    category: 'news',
    label: 'Shop news',
  });
});

describeWith('chromium', 'in a browser', () => {
  test('a reader unsubscribes with the button, on accessible pages', async () => {
    const { hooks, link } = createShop({}, { settings: { site: { name: 'Sample Shop' } } });
    const server = createServer(toNodeHandler(hooks.handle));
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    onTestFinished(() => void server.close());
    const browser = await launchChromium();
    onTestFinished(() => browser.close());
    const page = await (await browser.newContext({ viewport: { width: 360, height: 480 } })).newPage();
    await page.goto(link.replace('https://example.com', `http://127.0.0.1:${server.address().port}`));
    expect(await page.title()).toBe('Unsubscribe – Sample Shop');
    expect(await seriousViolations(page)).toEqual([]);
    await page.getByRole('button', { name: 'Unsubscribe' }).click();
    await page.getByRole('heading', { name: 'You are unsubscribed' }).waitFor();
    expect(await hooks.suppressions.find(READER)).toMatchObject([
      { category: 'news', cause: 'unsubscribed' },
    ]);
  }, 120_000);
});
