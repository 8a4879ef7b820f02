// The recipes of docs/webhooks.md, each on its real framework.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { serve } from '@hono/node-server';
import { toNodeHandler } from '@mailwright/webhooks/node';
import express from 'express';
import { Hono } from 'hono';
import { NextRequest } from 'next/server.js';
import { describe, expect, onTestFinished, test } from 'vitest';
import { createApp, READER, UNSUBSCRIBE } from '../../packages/webhooks/test/support/app.js';
import { hardBounces } from '../../packages/webhooks/test/support/payloads.js';
import { PROVIDERS, senders } from '../../packages/webhooks/test/support/senders.js';

async function clientOf(server) {
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return (path, init) => fetch(`http://127.0.0.1:${server.address().port}${path}`, init);
}

const listen = (listener) => clientOf(createServer(listener).listen(0, '127.0.0.1'));

const recipes = {
  'node:http'(hooks) {
    const handle = toNodeHandler(hooks.handle);
    return listen((request, response) => {
      if (request.url?.startsWith('/mail/')) handle(request, response);
      else response.writeHead(404).end();
    });
  },
  Express: (hooks) => listen(express().use('/mail', toNodeHandler(hooks.handle)).use(express.json())),
  'Express behind express.raw()': (hooks) =>
    listen(
      express()
        .use(express.raw({ type: '*/*', limit: '1mb' }))
        .use('/mail', toNodeHandler(hooks.handle)),
    ),
  'Next.js'(hooks) {
    const route = { GET: hooks.handle, HEAD: hooks.handle, POST: hooks.handle };
    return (path, init) => {
      const request = new NextRequest(`https://example.com${path}`, init);
      return route[request.method](request, { params: Promise.resolve({}) });
    };
  },
  // Last, since its server replaces the global Request and Response.
  Hono(hooks) {
    const app = new Hono().all('/mail/*', (context) => hooks.handle(context.req.raw));
    return clientOf(serve({ fetch: app.fetch, hostname: '127.0.0.1', port: 0 }));
  },
};

const post = (request, { path, headers, body }) =>
  request(`/mail/${path}`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
    body,
    duplex: 'half',
  });
const bounce = (provider, options) => senders[provider](hardBounces[provider]('jörg@example.org'), options);

test('behind express.json(), the log says how to mend it', async () => {
  const { hooks, errors } = createApp();
  const request = await listen(express().use(express.json()).use('/mail', toNodeHandler(hooks.handle)));
  expect((await post(request, bounce('sendgrid'))).status).toBe(500);
  expect(errors).toEqual([expect.stringContaining('ahead of any body parser')]);
});

describe.each(Object.keys(recipes))('%s', (name) => {
  async function start() {
    const app = createApp({ unsubscribe: UNSUBSCRIBE, maxBodyBytes: 100_000 });
    return { ...app, request: await recipes[name](app.hooks) };
  }

  test('every provider gets through, and only with its key', async () => {
    const { request, events } = await start();
    for (const provider of PROVIDERS) {
      expect((await post(request, bounce(provider, { wrongKey: true }))).status).toBe(401);
      expect((await post(request, bounce(provider))).status).toBe(200);
    }
    expect(events).toMatchObject(PROVIDERS.map((provider) => ({ provider, recipient: 'jörg@example.org' })));
    expect((await request('/mail/mandrill', { method: 'HEAD' })).status).toBe(200);
  });

  test('a body past the limit gets 413, with or without a length', async () => {
    for (const wrap of [(text) => text, (text) => new Blob([text]).stream()]) {
      const { request } = await start();
      expect((await post(request, { ...bounce('postmark'), body: wrap(' '.repeat(100_001)) })).status).toBe(
        413,
      );
    }
  });

  test('a mailbox provider unsubscribes with one click', async () => {
    const { request, hooks } = await start();
    const link = hooks.unsubscribeUrl(READER, 'news').replace('https://example.com', '');
    const page = await request(link);
    expect(page.headers.get('content-type')).toBe('text/html; charset=utf-8');
    expect(await page.text()).toContain(READER);
    expect(await hooks.suppressions.count()).toBe(0);
    const body = new FormData();
    body.set('List-Unsubscribe', 'One-Click');
    expect((await request(link, { method: 'POST', body })).status).toBe(200);
    expect(await hooks.suppressions.count()).toBe(1);
  });
});
