import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createMailer, defineMail, defineMails } from '@mailwright/mailer';
import { expect, it } from 'vitest';
import { describeWith } from '#support/requires';
import { temporaryFolder } from '#support/temporary';
import {
  button,
  eventually,
  expectAccessible,
  field,
  json,
  mailFrame,
  sees,
  shopForTest,
  studioForTest,
  useBrowser,
} from './support';

const mailerWith = (mail) =>
  createMailer({ transport: 'null://null', mails: [defineMails('own', { mail: defineMail(mail) })] });

it("keeps the types of an edited sample's values, and stands in for missing addresses", async () => {
  class Order {
    id = 1n;
    at = new Date('2030-01-01');
    describe() {
      return `${this.id + 1n} in ${this.at.getUTCFullYear()}`;
    }
  }
  const mailer = mailerWith({
    sample: { order: new Order() },
    build: ({ order }) => ({ subject: order.describe(), text: 'x' }),
  });
  const { url } = await studioForTest({ mailer });
  const preview = async (body) =>
    (await fetch(`${url}/api/mails/own.mail/preview`, json('POST', body))).json();
  const untouched = await preview({});
  expect(untouched).toMatchObject({ subject: '2 in 2030', to: [{ address: 'recipient@example.com' }] });
  expect(untouched.checks[0]).toMatchObject({ id: 'sender', passed: false });
  expect((await preview({ params: { order: { id: '6', at: '2031-06-01' } } })).subject).toBe('7 in 2031');
});

describeWith('chromium', 'the mails page', () => {
  const open = useBrowser();

  it('previews a mail in each language and theme, with edited parameters, and sends a test', async () => {
    const shop = await shopForTest();
    writeFileSync(join(shop.policies, 'billing.yml'), 'version: 1\nbcc: archive@example.com\n');
    const page = await open(`${shop.url}/#/mails`);
    await page.getByRole('link', { name: 'Receipt' }).click();
    await sees(mailFrame(page), 'Stoneware teapot');
    await sees(page, 'archive@example.com');
    await expectAccessible(page);

    await field(page, 'Language').selectOption('de');
    await mailFrame(page).locator('html[lang=de]').waitFor();
    await field(page, 'Theme').selectOption('winter');
    await sees(mailFrame(page), 'Winter Tea');

    const params = page.getByRole('textbox', { name: 'Parameters' });
    const sample = await params.inputValue();
    await params.fill('{');
    await sees(page, 'This is not JSON yet');
    await params.fill(sample.replace('"EUR"', '"Euros"'));
    await sees(page, 'must be a currency code');
    await params.fill(sample.replace('Stoneware', 'Glass'));
    await sees(mailFrame(page), 'Glass teapot');

    await button(page, 'Send a test').click();
    await field(page, 'To').fill('me@example.org');
    await expectAccessible(page);
    await page.keyboard.press('Enter');
    await sees(page, 'Sent to me@example.org');
    const mail = await shop.inbox.waitFor();
    expect(mail.envelope.to).toEqual(['me@example.org']);
    for (const part of ['Glass teapot', 'Winter Tea', 'lang="de"']) expect(mail.html).toContain(part);
  });

  it('follows a changed template, and keeps the last good one while it is broken', async () => {
    const watch = temporaryFolder();
    let words = 'First';
    function mailer() {
      if (!words) throw new Error('Unexpected token');
      const subject = words;
      return mailerWith({ build: () => ({ subject, text: 'x' }) });
    }
    const edit = (next) => {
      words = next;
      writeFileSync(join(watch, 'mail.tsx'), next);
    };
    const page = await open(`${(await studioForTest({ mailer, watch })).url}/#/mails`);
    await sees(page, 'First');
    edit('');
    await sees(page, 'Unexpected token');
    await sees(page, 'First');
    edit('Second');
    await sees(page, 'Second');
    await eventually(() => page.getByRole('alert').count()).toBe(0);
  });

  it('says how to add each plugin that the mailer lacks', async () => {
    const { url } = await studioForTest({ mailer: createMailer({ transport: 'null://null' }) });
    const page = await open(url);
    const advice = {
      mails: 'defineMails(',
      policies: '@mailwright/policy',
      overrides: '@mailwright/legacy',
      'delivery/events': '@mailwright/webhooks',
      'delivery/queue': '@mailwright/queue',
      'delivery/suppressions': '@mailwright/webhooks',
      'delivery/transports': 'null://',
    };
    for (const [place, text] of Object.entries(advice)) {
      await page.goto(`${url}/#/${place}`);
      await sees(page, text);
    }
  });
});
