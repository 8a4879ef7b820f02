import { queueOf } from '@mailwright/queue';
import { expect, it } from 'vitest';
import { describeWith } from '#support/requires';
import { SECRET } from './shop.js';
import { button, expectAccessible, field, sees, shopForTest, tab, useBrowser } from './support';

const row = (page, text) => page.getByRole('row').filter({ hasText: text });

describeWith('chromium', 'the delivery page', () => {
  const open = useBrowser();

  it('shows why mail waits and which transport is down, and retries and cancels', async () => {
    const { url, mailer, inbox, spare } = await shopForTest();
    const enqueue = (subject, options) =>
      mailer.send({ to: 'ada@example.com', subject, text: 'x' }, { queue: true, ...options });
    await inbox.close();
    await enqueue('Kept');
    await enqueue('Unwanted');
    await enqueue('Stale', { expiresInMs: 1 });
    const page = await open(`${url}/#/delivery`);
    await sees(page, 'start a worker');
    await queueOf(mailer).startWorker().idle();

    await button(page, 'Retrying or later 2').click();
    await sees(row(page, 'Kept'), `127.0.0.1:${spare.port}`);
    await expectAccessible(page);
    await button(row(page, 'Unwanted'), 'Cancel').click();
    await button(page, 'Delete').click();
    await button(page, 'Retrying or later 1').waitFor();

    await tab(page, 'Transports').click();
    await sees(row(page, `127.0.0.1:${spare.port}`), 'Resting');
    await expectAccessible(page);
    expect(await page.content()).not.toContain(SECRET);

    await inbox.listen({ port: spare.port, name: 'spare' });
    await tab(page, 'Queue').click();
    await sees(row(page, 'Stale'), /expired/);
    await button(page, 'Retry').click();
    expect((await inbox.waitFor({ timeoutMs: 40_000 })).subject).toBe('Stale');
    await sees(page, 'No mail has been given up');
  });

  it('offers to send now, not to retry, a mail that waits for its time', async () => {
    const { url, mailer, inbox } = await shopForTest();
    const sendAt = new Date(Date.now() + 86_400_000);
    await mailer.send({ to: 'ada@example.com', subject: 'Tomorrow', text: 'x' }, { queue: true, sendAt });
    queueOf(mailer).startWorker();
    const page = await open(`${url}/#/delivery`);
    await button(row(page, 'Tomorrow'), 'Send now').click();
    expect((await inbox.waitFor({ timeoutMs: 40_000 })).subject).toBe('Tomorrow');
  });

  it('shows a bounce and its suppression, which can be lifted and added', async () => {
    const { url, mailer, bounce } = await shopForTest();
    const statusOfMail = async () => (await mailer.send({ to: 'gone@example.org', text: 'x' })).status;
    const page = await open(`${url}/#/delivery/events`);
    await sees(page, 'No events yet');
    await bounce('gone@example.org');
    await sees(row(page, 'gone@example.org'), 'bounced, hard');
    await expectAccessible(page);

    await tab(page, 'Suppressions').click();
    await sees(page, 'All mail');
    await expectAccessible(page);
    await button(page, 'Remove').click();
    await button(page.getByRole('dialog'), 'Remove').click();
    await sees(page, 'No address is suppressed');
    expect(await statusOfMail()).toBe('sent');

    await button(page, 'Suppress an address').click();
    await field(page, 'Address').fill('gone');
    await button(page, 'Suppress').click();
    await page.getByRole('dialog').getByRole('alert').waitFor();
    await field(page, 'Address').fill('Gone@example.org');
    await button(page, 'Suppress').click();
    await sees(row(page, 'gone@example.org'), 'manual');
    expect(await statusOfMail()).toBe('skipped');
    await field(page, 'Look up a whole address').fill('ada@example.com');
    await sees(page, 'ada@example.com is not suppressed');
  });
});
