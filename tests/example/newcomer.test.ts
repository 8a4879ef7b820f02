import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { mailwright } from '#support/command';
import { describeWith } from '#support/requires';
import { button, expectAccessible, field, sees, tab, useBrowser } from '../studio/support';
import { addressesOf, copyShop, startShop } from './shop';

const ADDRESS = 'newcomer@example.org';

describeWith('chromium', 'a newcomer in the example shop', () => {
  const open = useBrowser();

  test('gets each mail, edits a subject, breaks the servers and bounces', async () => {
    const cwd = copyShop();
    const running = startShop([], { cwd });
    const urls = await addressesOf(running);
    const [shop, studio] = [await open(urls.shop), await open(urls.studio)];

    async function press(name) {
      await Promise.all([shop.waitForEvent('load'), button(shop, name).click()]);
      return shop.getByRole('status').textContent();
    }
    let after = '';
    async function nextMail() {
      const query = new URLSearchParams({ to: ADDRESS, timeoutMs: '60000', ...(after && { after }) });
      const mail = await (await fetch(`${urls.studio}/api/messages/wait?${query}`)).json();
      after = mail.id;
      return mail;
    }
    const mailAfter = (name) => press(name).then(nextMail);

    await expectAccessible(shop);
    await shop.getByLabel('Name').fill('<b>Sample</b>');
    await shop.getByLabel('Address').fill(ADDRESS);
    expect(await mailAfter('Sign up')).toMatchObject({
      listener: 'primary',
      html: expect.stringContaining('&lt;b&gt;Sample'),
    });
    await sees(studio, 'Welcome to Sample Shop, <b>Sample</b>');

    const link = (await mailAfter('Reset my password')).links.find((url) => url.includes('/reset/'));
    const reset = await open(link);
    await field(reset, 'New password').fill('sample');
    await button(reset, 'Save').click();
    await sees(reset, 'Done.');
    await reset.goto(link);
    await sees(reset, 'This link has been used');

    expect((await mailAfter('Send message')).text).toContain('Do you wrap gifts?');
    await shop.getByLabel('Language').selectOption('de');
    expect((await mailAfter('Restock')).subject).toBe('Darjeeling First Flush, 100 g ist wieder da');
    expect((await mailAfter('Order')).subject).toBe('Ihr Beleg für Bestellung 1044');

    await studio.goto(`${urls.studio}/#/policies/order.receipt`);
    await button(studio, 'Set Subject').click();
    await studio.getByRole('textbox', { name: 'Subject', exact: true }).fill('Tea for order {{ order.id }}');
    await button(studio, 'Save').click();
    await sees(studio, 'Saved.');
    expect(readFileSync(join(cwd, 'policies/order.receipt.yml'), 'utf8')).toContain('Tea for order');
    expect((await mailAfter('Order')).subject).toBe('Tea for order 1045');

    await press('Stop the primary');
    expect(await mailAfter('Order')).toMatchObject({ subject: 'Tea for order 1046', listener: 'spare' });
    await press('Stop the spare');
    expect(await press('Order')).toContain('queued');
    await studio.goto(`${urls.studio}/#/delivery`);
    await button(studio, 'Retrying or later 1').waitFor();
    await press('Start the primary');
    expect(await nextMail()).toMatchObject({ subject: 'Tea for order 1047', listener: 'primary' });

    expect(await press('Post a bounce')).toContain('suppressed');
    await tab(studio, 'Suppressions').click();
    await sees(studio.getByRole('row'), ADDRESS);
    await press('Order');
    // The worker has dealt with that mail once it has sent a later one.
    await shop.getByLabel('Address').fill('other@example.org');
    await press('Order');
    await fetch(`${urls.studio}/api/messages/wait?to=other@example.org&timeoutMs=60000`);
    running.child.kill('SIGTERM');
    expect(await running.done).toMatchObject({ code: 0 });
    const { stdout } = await mailwright(['queue', 'list', 'done', '--json'], { cwd });
    const skipped = JSON.parse(stdout).filter(({ reason }) => reason?.code === 'skipped');
    expect(skipped.map(({ mail }) => mail.subject)).toEqual(['Tea for order 1048']);
  });
});
