import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { defineAdjuster, policyService } from '@mailwright/policy';
import { createStudioHandler } from '@mailwright/studio';
import { expect, it } from 'vitest';
import { z } from 'zod';
import { describeWith } from '#support/requires';
import {
  button,
  eventually,
  expectAccessible,
  field,
  mailFrame,
  sees,
  serve,
  shopForTest,
  useBrowser,
} from './support';

const stored = async ({ mailer }, id) => (await mailer.service(policyService).read(id)).stored;
const setting = (page, name) => page.getByRole('group', { name, exact: true });

async function set(page, label, text) {
  await page.getByRole('button', { name: new RegExp(`^(Set|Override) ${label}$`) }).click();
  await page.getByRole('textbox', { name: label, exact: true }).fill(text);
}

async function save(page) {
  await button(page, 'Save').click();
  await button(page, 'Reset to default').waitFor();
}

describeWith('chromium', 'the policy editor', () => {
  const open = useBrowser();

  it('previews an edit, saves it for the next mail, and resets it', async () => {
    const shop = await shopForTest();
    const file = join(shop.policies, 'billing.receipt.yml');
    const page = await open(`${shop.url}/#/policies/billing.receipt`);
    await sees(setting(page, 'From'), 'Inherited from All mail · _.yml:2');

    await button(page, 'Set Subject').press('Enter');
    await page.keyboard.type('Paid: ');
    await page.getByText('Tokens and variables').press('Enter');
    await page.getByRole('button', { name: '{{ number }}' }).press('Enter');
    await sees(page.getByRole('region', { name: 'Preview' }), 'Paid: 1042');
    await button(page, 'Unset Reply-To').click();
    await field(page, 'Language').selectOption('de');
    await set(page, 'Body', 'Vielen **Dank**');
    await sees(mailFrame(page), 'Vielen Dank');
    await expectAccessible(page);
    expect(existsSync(file)).toBe(false);

    await page.getByRole('link', { name: 'Inbox' }).click();
    await sees(page, 'No mail yet');
    await page.goBack();
    await sees(page, 'Not saved');
    await page.keyboard.press('Control+s');
    await sees(page, 'Saved.');
    expect(readFileSync(file, 'utf8')).toContain('Paid: {{ number }}');
    await shop.sendSample('billing.receipt', {}, { locale: 'de' });
    expect(await shop.inbox.waitFor()).toMatchObject({
      subject: 'Paid: 1042',
      replyTo: [],
      html: expect.stringContaining('Dank</strong>'),
    });

    await button(page, 'Reset to default').click();
    await button(page, 'Reset').click();
    await button(page, 'Set Subject').waitFor();
    expect(existsSync(file)).toBe(false);
  });

  it('shows an error beside its field, and saves nothing', async () => {
    const shop = await shopForTest();
    const page = await open(`${shop.url}/#/policies/account.welcome`);
    await set(page, 'Subject', 'Hi [site:nmae]');
    await setting(page, 'Subject').locator('.problem.warn').waitFor();
    await set(page, 'From', 'not an address');
    await setting(page, 'From').locator('input[aria-invalid=true]').waitFor();
    await sees(setting(page, 'From').locator('.problem'), 'not an address');
    await expectAccessible(page);
    const [answer] = await Promise.all([
      page.waitForResponse((response) => response.request().method() === 'PUT'),
      button(page, 'Save').click(),
    ]);
    expect([answer.status(), await stored(shop, 'account.welcome')]).toEqual([422, undefined]);
  });

  it("makes forms from schemas, an app's own too", async () => {
    const schema = z.object({
      campaign: z.string(),
      share: z.number().optional(),
      medium: z.enum(['mail', 'news']),
    });
    const shop = await shopForTest({
      adjusters: [defineAdjuster({ id: 'track', label: 'Tracking', schema, compile: () => ({}) })],
    });
    const page = await open(`${shop.url}/#/policies/account`);
    await set(page, 'Bcc', 'a@example.com');
    await field(page, 'Form of Bcc').selectOption('List');
    await button(page, 'Add to Bcc').click();
    await field(page, 'Form of Bcc 2').selectOption('Address and name');
    await field(page, 'Bcc 2 address').fill('b@example.com');
    await page.getByText('More settings').click();
    for (const label of ['Tracking', 'Headers', 'Theme', 'Inline CSS'])
      await button(page, `Set ${label}`).click();
    await field(page, 'Tracking campaign').fill('spring');
    await field(page, 'Tracking share').fill('0.5');
    await field(page, 'Tracking medium').selectOption('news');
    await page.getByRole('combobox', { name: 'Theme' }).selectOption('winter');
    await button(page, 'Add to Headers').click();
    await field(page, 'Headers 1 name').fill('X-Team');
    await field(page, 'Headers 1 value').fill('tea');
    await save(page);
    expect((await stored(shop, 'account')).adjusters).toEqual({
      bcc: ['a@example.com', { address: 'b@example.com' }],
      track: { campaign: 'spring', share: 0.5, medium: 'news' },
      headers: { 'X-Team': 'tea' },
      theme: 'winter',
      inlineCss: true,
    });
  });

  it("shows the second of two people the first one's changes, and loses neither's", async () => {
    const shop = await shopForTest();
    const address = `${shop.url}/#/policies/account.welcome`;
    const [first, second] = [await open(address), await open(address)];
    await set(second, 'Body', 'The second body');
    await set(first, 'Subject', 'The first subject');
    await save(first);
    await button(second, 'Save').click();
    await sees(second.getByRole('alert'), 'The first subject');
    expect((await stored(shop, 'account.welcome')).adjusters).toEqual({ subject: 'The first subject' });
    await button(second, 'Put my changes on top').click();
    await save(second);
    expect((await stored(shop, 'account.welcome')).adjusters).toEqual({
      subject: 'The first subject',
      body: 'The second body',
    });
  });

  it('names the line of a broken file, and mends it', async () => {
    const shop = await shopForTest();
    writeFileSync(join(shop.policies, 'contact.yml'), 'version: 1\npriority: soon\n');
    const page = await open(`${shop.url}/#/policies/contact`);
    await sees(page.getByRole('alert'), 'contact.yml:2');
    await button(page, 'Save').click();
    await eventually(() => page.getByText(/broken/).count()).toBe(0);
  });

  it('imports a legacy override after its warning, and turns it off', async () => {
    const shop = await shopForTest();
    const subjectOfNext = async () => {
      await shop.manager.mail('user', 'register', 'ada@example.com', 'en');
      return shop.inbox.list()[0].subject;
    };
    expect(await subjectOfNext()).toBe('Old');
    const page = await open(`${shop.url}/#/overrides`);
    await sees(page, 'user.register');
    await button(page, 'Import').click();
    const dialog = page.getByRole('dialog');
    for (const text of ['Old wording that holds HTML', 'account.welcome', 'created'])
      await sees(dialog, text);
    await expectAccessible(page);
    await button(dialog, 'Import').click();
    await sees(page, 'On, imported');
    expect(await subjectOfNext()).toBe('Your old welcome');
    await button(page, 'Turn off').click();
    await button(page, 'Turn on').waitFor();
    expect(await subjectOfNext()).toBe('Old');
  });

  it("works inside the app's own page, for someone who may edit one mail", async () => {
    const shop = await shopForTest();
    const authorize = (_, { area, id }) =>
      area === 'page' || (area === 'policies' && id === 'account.welcome');
    const studio = createStudioHandler({ mailer: shop.mailer, basePath: '/admin/mail', authorize });
    const settings =
      '<!doctype html><iframe title="Welcome mail" src="/admin/mail/editor/account.welcome" style="width:100%"></iframe>';
    const app = await serve(async (request) =>
      request.url.includes('/admin/mail')
        ? studio(request)
        : new Response(settings, { headers: { 'content-type': 'text/html' } }),
    );
    const page = await open(`${app}/settings`);
    const editor = page.frameLocator('iframe');
    await set(editor, 'Subject', 'From the settings page');
    await sees(editor.getByRole('region', { name: 'Preview' }), 'From the settings page');
    await save(editor);
    expect((await stored(shop, 'account.welcome')).adjusters.subject).toBe('From the settings page');
    await eventually(() =>
      editor
        .locator('html')
        .first()
        .evaluate((html) => html.scrollHeight - innerHeight),
    ).toBeLessThan(2);

    await page.goto(`${app}/admin/mail`);
    await sees(page, 'No access');
  });
});
