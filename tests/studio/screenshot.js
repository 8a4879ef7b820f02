// Remakes docs/images/studio.png from the built packages: npm run build && node tests/studio/screenshot.js
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { root } from '../../scripts/workspace.js';
import { fillInbox, startShop } from './shop.js';

const executablePath = execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim();
const browser = await chromium.launch({
  executablePath,
  args: ['--disable-background-networking', '--disable-lcd-text'],
});
const folder = mkdtempSync(join(tmpdir(), 'mailwright-'));
const shop = await startShop(folder);
try {
  await fillInbox(shop);
  await shop.inbox.listen({ port: shop.primary.port, name: 'primary' });
  const json = { 'content-type': 'application/json' };
  await fetch(`${shop.url}/api/messages?search=via:primary`, {
    method: 'PATCH',
    headers: json,
    body: '{"read":true}',
  });
  const page = await browser.newPage({ viewport: { width: 1280, height: 1014 } });
  await page.goto(`${shop.url}/#/inbox/${shop.inbox.list({ to: 'ada@example.com' })[0].id}`);
  await page.frameLocator('iframe').getByText('Stoneware teapot').waitFor();
  await page.getByText('2 unread').waitFor();
  await page.screenshot({ path: join(root, 'docs/images/studio.png') });
} finally {
  await browser.close();
  await shop.close();
  rmSync(folder, { recursive: true });
}
