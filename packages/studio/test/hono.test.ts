import { once } from 'node:events';
import { serve } from '@hono/node-server';
import { createInbox, createStudioHandler } from '@mailwright/studio';
import { Hono } from 'hono';
import { expect, it, onTestFinished } from 'vitest';
import '../scripts/bundle-ui.js';

it('is mounted in Hono, whose Node adapter replaces the global Response', async () => {
  const handle = createStudioHandler({
    inbox: createInbox(),
    basePath: '/admin/mail',
    authorize: ({ url, headers }) => headers.has('cookie') || Response.redirect(new URL('/login', url)),
  });
  const app = new Hono().all('/admin/mail/*', (context) => handle(context.req.raw));
  const server = serve({ fetch: app.fetch, port: 0, hostname: '127.0.0.1' });
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  const url = `http://127.0.0.1:${server.address().port}/admin/mail`;
  const signedIn = { headers: { cookie: 'session=sample' } };

  expect((await fetch(url, { redirect: 'manual' })).status).toBe(302);
  const page = await fetch(url, signedIn);
  expect(await page.text()).toContain('src="/admin/mail/assets/');
  expect(page.headers.get('x-content-type-options')).toBe('nosniff');
  expect(await (await fetch(`${url}/api/messages`, signedIn)).json()).toMatchObject({ total: 0 });
});
