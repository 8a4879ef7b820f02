// `npm start`: the shop, the studio and two SMTP servers, all on loopback.
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { getRequestListener } from '@hono/node-server';
import { queueOf } from '@mailwright/queue';
import { createInbox, startStudio } from '@mailwright/studio';
import { postBounce, startServer } from './controls.js';
import { onPreferredPort } from './ports.js';
import { reportArrivals, reportAttempts } from './report.js';

const { env } = process;

/** The app reads the environment as it loads, so it is imported once that is set. */
async function loadApp() {
  const { default: mailer } = await import('../../mailwright.config.js');
  return { mailer, ...(await import('./samples.js')), ...(await import('../routes.js')) };
}

/** Leaves no mail behind for a later run to send. */
function keepDataTemporarily(): void {
  const folder = mkdtempSync(join(tmpdir(), 'sample-shop-'));
  env.SHOP_DATA = folder;
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
}

async function sendToOwnServer(to: string | undefined): Promise<void> {
  if (!to) throw new Error('MAILER_DSN is set, so name a recipient: npm start -- --to you@example.com');
  keepDataTemporarily();
  env.SHOP_URL ??= 'https://shop.example.com';
  // Mail for the shop's staff goes there too.
  env.MAILER_REDIRECT = to;
  const { mailer, sendSamples } = await loadApp();
  reportAttempts(await sendSamples(to));
  await mailer.close();
}

async function runOnLoopback(to: string | undefined, exitsAfterSamples: boolean): Promise<void> {
  const inbox = createInbox();
  const servers = [await startServer(inbox, 'primary', 1025), await startServer(inbox, 'spare', 1026)];
  const http = createServer();
  await onPreferredPort(3000, (port) => once(http.listen(port, '127.0.0.1'), 'listening'));
  env.MAILER_DSN = `failover(${servers.map(({ dsn }) => dsn).join(' ')})?retry_period=5`;
  env.SHOP_URL = `http://127.0.0.1:${(http.address() as AddressInfo).port}`;
  env.SHOP_WEBHOOK_TOKEN = crypto.randomUUID();
  if (exitsAfterSamples) keepDataTemporarily();

  const { mailer, sendSamples, createShop } = await loadApp();
  const studio = await onPreferredPort(8025, (port) => startStudio({ mailer, inbox, port }));
  http.on('request', getRequestListener(createShop({ studioUrl: studio.url, servers, postBounce }).fetch));
  reportArrivals(await sendSamples(to), inbox.list().toReversed());

  if (!exitsAfterSamples) {
    queueOf(mailer).startWorker();
    console.log(`\n  Shop    ${env.SHOP_URL}\n  Studio  ${studio.url}\n\nCtrl+C stops both.`);
    await new Promise((resolve) => process.on('SIGINT', resolve).on('SIGTERM', resolve));
  }
  http.close().closeAllConnections();
  await studio.close();
  await mailer.close();
  await inbox.close();
}

try {
  const { values } = parseArgs({
    options: { once: { type: 'boolean', default: false }, to: { type: 'string' }, from: { type: 'string' } },
  });
  if (values.from) env.MAILER_FROM = values.from;
  await (env.MAILER_DSN ? sendToOwnServer(values.to) : runOnLoopback(values.to, values.once));
} catch (error) {
  console.error((error as Error).message);
  process.exit(1);
}
