import { readdirSync } from 'node:fs';
import { createMailer, defineMail, defineMails } from '@mailwright/mailer';
import { queueOf } from '@mailwright/queue';
import { createStudioHandler } from '@mailwright/studio';
import { describe, expect, it } from 'vitest';
import { ROUTES } from '../../packages/studio/src/http/app';
import { SECRET } from './shop.js';
import { json, shopForTest, statusOf, studioForTest } from './support';

const routes = ROUTES.map(([request, needs]) => {
  const [method, path] = request.replace(/:\w+/g, 'account.welcome').split(' ');
  return { method, path, needs };
});
const requestTo = (path, init) => new Request(`https://app.example.com/admin/mail${path}`, init);
const mount = (options) =>
  createStudioHandler({ basePath: '/admin/mail/', authorize: () => true, ...options });

describe('a studio alone', () => {
  it('answers only to a loopback Host, and to its own Origin', async () => {
    const { url } = await studioForTest();
    const { port } = new URL(url);
    for (const path of ['/', '/api/messages']) {
      const status = (headers) => statusOf(url + path, { headers });
      for (const host of ['localhost', '127.0.0.1', '[::1]'])
        expect(await status({ host: `${host}:${port}` })).toBe(200);
      for (const host of ['rebound.example.com', 'localhost.example.com', '127.0.0.1.example.com'])
        expect(await status({ host: `${host}:${port}` })).toBe(403);
      for (const origin of ['https://example.com', 'null', 'http://127.0.0.1:1'])
        expect(await status({ origin })).toBe(403);
      expect(await status({ origin: url })).toBe(200);
    }
  });
});

describe('a mounted studio', () => {
  it('does not start without authorize', () => {
    for (const authorize of [undefined, true])
      expect(() => mount({ authorize })).toThrow('needs "authorize"');
    expect(() => mount({ basePath: '/a"b' })).toThrow('"basePath" must be a plain path');
  });

  it('asks authorize on every route, and takes nothing but true for a yes', async () => {
    for (const verdict of [false, undefined, 'yes', { user: null }]) {
      const asked = [];
      const authorize = async (_, { write, area }) =>
        asked.push(`${write ? 'write' : 'read'} ${area}`) && verdict;
      const handle = mount({ authorize });
      for (const { method, path } of [...routes, { method: 'GET', path: '/nowhere' }]) {
        const response = await handle(requestTo(path, method === 'GET' ? {} : json(method, {})));
        expect(response.status, path).toBe(403);
      }
      expect(asked).toEqual([...routes.map(({ needs }) => needs), 'read page']);
    }
  });

  it('counts all but previews and checks as changes', () => {
    const reads = routes.filter(({ needs, method }) => needs.startsWith('read') && method !== 'GET');
    expect(reads.map(({ path }) => path.split('/').at(-1))).toEqual(['preview', 'check', 'preview']);
  });

  it("passes on authorize's own answer, and its error", async () => {
    const toLogin = mount({ authorize: () => Response.redirect('https://app.example.com/login') });
    expect((await toLogin(requestTo(''))).headers.get('location')).toBe('https://app.example.com/login');
    const broken = mount({ authorize: () => Promise.reject(new Error('No session store')) });
    await expect(broken(requestTo('/api/status'))).rejects.toThrow('No session store');
  });

  it('takes no request to its API from another site, though the user is signed in', async () => {
    const handle = mount({});
    const foreign = [
      { 'sec-fetch-site': 'cross-site' },
      { 'sec-fetch-site': 'same-site' },
      { origin: 'https://example.org' },
      { origin: 'null' },
    ];
    for (const { method, path } of routes.filter((route) => route.path.startsWith('/api/'))) {
      for (const headers of foreign) {
        const response = await handle(
          requestTo(path, { method, headers: { ...headers, 'content-type': 'application/json' } }),
        );
        expect(response.status, path).toBe(403);
      }
      if (method !== 'POST') continue;
      const form = { method, headers: { 'content-type': 'text/plain; application/json' }, body: '{}' };
      expect((await handle(requestTo(path, form))).status, path).toBe(403);
    }
    const link = await handle(requestTo('', { headers: foreign[0] }));
    expect(link.headers.get('content-security-policy')).toContain("frame-ancestors 'self'");
    const proxied = { origin: 'https://public.example.com', 'sec-fetch-site': 'same-origin' };
    expect((await handle(requestTo('/api/status', { headers: proxied }))).status).toBe(200);
  });

  it('keeps someone who may edit one policy away from the others', async () => {
    const { mailer, policies } = await shopForTest();
    const handle = mount({ mailer, authorize: (_, { id }) => id === 'account.welcome' });
    const status = async (path, init) => (await handle(requestTo(`/api/policies/${path}`, init))).status;
    const policy = { adjusters: { subject: 'Mine' } };
    expect(await status('account.signIn', json('PUT', { policy, revision: null }))).toBe(403);
    expect(
      await status('account.welcome', json('PUT', { policy: { ...policy, id: '_' }, revision: null })),
    ).toBe(400);
    expect(await status('account.welcome/preview', json('POST', { policy, type: 'account.signIn' }))).toBe(
      404,
    );
    expect(await status('account.welcome', json('PUT', { policy: 'x'.repeat(6e6) }))).toBe(413);
    expect(await status('account.welcome', json('PUT', { policy, revision: null }))).toBe(200);
    expect(readdirSync(policies).sort()).toEqual(['_.yml', 'account.welcome.yml']);
  });

  it('keeps the id in the address of an editor as text', async () => {
    const page = await mount({})(requestTo(`/editor/${encodeURIComponent('"><img src=x>')}`));
    expect(await page.text()).toContain('data-editor="&quot;&gt;&lt;img src=x&gt;"');
  });
});

describe('secrets', () => {
  it('are in no answer, even when every transport has failed', async () => {
    const shop = await shopForTest();
    await shop.sendSample('account.welcome');
    await shop.bounce('gone@example.org');
    await shop.inbox.close();
    await shop.sendSample('account.welcome', {}, {}, { queue: true });
    await queueOf(shop.mailer).startWorker().idle();

    const [{ id }] = shop.inbox.list();
    const paths = routes
      .filter(({ method }) => method === 'GET')
      .map(({ path }) => path.replace('messages/account.welcome', `messages/${id}`));
    const responses = await Promise.all([
      ...paths.map((path) => fetch(shop.url + path)),
      fetch(`${shop.url}/api/mails/account.welcome/send`, json('POST', { to: 'ada@example.com' })),
      fetch(`${shop.url}/api/mails/account.welcome/preview`, json('POST', {})),
    ]);
    const all = (await Promise.all(responses.map((response) => response.text()))).join('\n');
    for (const expected of [`127.0.0.1:${shop.primary.port}`, '"lastError"', '"reason"', 'gone@example.org'])
      expect(all).toContain(expected);
    expect(all).not.toContain(SECRET);
  });

  it("are masked where the app's own code quotes a DSN", async () => {
    const text = `No luck with smtp://me:${SECRET}@example.com or https://example.com/?key=${SECRET}`;
    const fail = () => Promise.reject(new Error(text));
    const mailer = createMailer({
      transport: { send: fail },
      defaults: { from: 'shop@example.com' },
      mails: [defineMails('own', { mail: defineMail({ build: () => ({ text: 'x' }) }) })],
    });
    const { url } = await studioForTest({ mailer });
    const sent = await fetch(`${url}/api/mails/own.mail/send`, json('POST', { to: 'ada@example.com' }));
    for (const response of [sent, await fetch(`${url}/api/transports`)])
      expect(await response.text()).toContain('No luck with smtp://…@example.com or https://example.com/?…');
  });
});
