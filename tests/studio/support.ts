import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { createMailer } from '@mailwright/mailer';
import { startStudio } from '@mailwright/studio';
import { smtp } from '@mailwright/transport-smtp';
import { toNodeHandler } from '@mailwright/webhooks/node';
import { afterAll, beforeAll, expect, onTestFinished, vi } from 'vitest';
import { launchChromium, seriousViolations } from '#support/browser';
import { temporaryFolder } from '#support/temporary';
// The tests run the source, whose pages must be bundled first.
import '../../packages/studio/scripts/bundle-ui.js';
import { startShop } from './shop.js';

// A browser and axe are slow on a busy machine.
vi.setConfig({ testTimeout: 240_000 });

export async function shopForTest(options?) {
  const shop = await startShop(temporaryFolder(), options);
  onTestFinished(shop.close);
  return shop;
}

/** A studio, and a way to send mail to it. */
export async function studioForTest(options?) {
  const studio = await startStudio({ port: 0, smtpPort: 0, ...options });
  const sender = createMailer({
    transport: studio.smtp.dsn,
    plugins: [smtp()],
    defaults: { from: 'shop@example.com' },
  });
  onTestFinished(async () => {
    await sender.close();
    await studio.close();
  });
  return { ...studio, sender, send: (mail) => sender.send({ to: 'ada@example.com', ...mail }) };
}

/** Serves a handler of Web requests on loopback, and gives its URL. */
export async function serve(handle) {
  const server = createServer(toNodeHandler(handle));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

/** Unlike `fetch`, it sends Host and Sec-Fetch-Site as they are given. */
export async function statusOf(url, options) {
  const [response] = await once(request(url, options).end(), 'response');
  response.resume();
  return response.statusCode;
}

export const json = (method, body) => ({
  method,
  headers: { 'content-type': 'application/json' },
  body: JSON.stringify(body),
});

/** Gives `open(url)`. A test fails if its page throws, or asks for anything that is not on loopback. */
export function useBrowser() {
  let browser;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser?.close());
  return async function open(url, options?) {
    const context = await browser.newContext({ viewport: { width: 1280, height: 800 }, ...options });
    context.setDefaultTimeout(60_000);
    const faults = [];
    context.on('weberror', (failure) => faults.push(failure.error().message));
    await context.route(
      ({ hostname }) => hostname !== '127.0.0.1',
      (route) => {
        faults.push(route.request().url());
        return route.abort();
      },
    );
    onTestFinished(async () => {
      await context.close();
      expect(faults).toEqual([]);
    });
    const page = await context.newPage();
    await page.goto(url);
    return page;
  };
}

export const button = (scope, name) => scope.getByRole('button', { name, exact: true });
export const field = (scope, name) => scope.getByLabel(name, { exact: true });
export const tab = (page, name) => page.getByRole('tab', { name });
export const mailFrame = (page) => page.frameLocator('iframe[title="The mail"]');
export const sees = (scope, text) => scope.getByText(text).filter({ visible: true }).first().waitFor();
export const eventually = (look) => expect.poll(look, { timeout: 30_000 });

/** In light and in dark. The mail in the frame is its sender's, and runs no script for axe. */
export async function expectAccessible(page) {
  for (const colorScheme of ['dark', 'light']) {
    await page.emulateMedia({ colorScheme });
    expect(await seriousViolations(page, { exclude: ['iframe[sandbox]'] })).toEqual([]);
  }
}
