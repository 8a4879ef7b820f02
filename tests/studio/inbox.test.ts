import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { describeWith } from '#support/requires';
import {
  button,
  eventually,
  expectAccessible,
  field,
  mailFrame,
  sees,
  serve,
  studioForTest,
  tab,
  useBrowser,
} from './support';

const PIXEL = Buffer.from('R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7', 'base64');
const rows = (page) => page.getByRole('navigation', { name: 'Mails in the inbox' }).getByRole('link');
const heading = (page, name) => page.getByRole('heading', { name, exact: true }).waitFor();

async function downloadOf(page, name) {
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  return [download.suggestedFilename(), readFileSync(await download.path(), 'utf8')];
}

describeWith('chromium', 'the inbox page', () => {
  const open = useBrowser();

  it('shows new mail at once, with every part of it', async () => {
    const { url, smtp, send } = await studioForTest();
    const page = await open(url);
    await sees(page, `MAILER_DSN=${smtp.dsn}`);
    await expectAccessible(page);
    await send({
      bcc: 'archive@example.com',
      subject: 'Your order',
      text: 'The plain words, at https://example.com/order.',
      html: '<style>p{color:#111}@media (prefers-color-scheme: dark){p{color:#eee}}</style><p>Rich words</p><img src="cid:logo">',
      attachments: [
        { filename: 'logo.gif', content: PIXEL, cid: 'logo' },
        { filename: 'terms.txt', content: 'The terms' },
      ],
    });
    await rows(page).click();
    await sees(page, 'archive@example.com');
    await eventually(() =>
      mailFrame(page)
        .locator('img')
        .evaluate((image) => image.naturalWidth),
    ).toBe(1);
    await eventually(() => page.title()).toBe('Inbox · Mailwright');
    await expectAccessible(page);

    const look = () =>
      mailFrame(page)
        .locator('p')
        .evaluate((p) => [innerWidth, getComputedStyle(p).color]);
    expect((await look())[1]).toBe('rgb(17, 17, 17)');
    await button(page, 'Phone width').click();
    await button(page, 'Show the mail dark').click();
    await eventually(look).toEqual([375, 'rgb(238, 238, 238)']);

    await tab(page, 'Text').click();
    expect(await page.getByRole('tabpanel').getByRole('link').getAttribute('href')).toBe(
      'https://example.com/order',
    );
    const parts = {
      Text: 'The plain words',
      Headers: '<archive@example.com>',
      Source: 'Subject: Your order',
      Checks: '1 image has no alt text',
      Attachments: 'terms.txt',
    };
    for (const [name, text] of Object.entries(parts)) {
      await tab(page, name).click();
      await sees(page.getByRole('tabpanel'), text);
    }
    await expectAccessible(page);
    expect(await downloadOf(page, 'Download terms.txt')).toEqual(['terms.txt', 'The terms']);
    expect(await downloadOf(page, 'Download as .eml')).toEqual([
      'Your order.eml',
      expect.stringContaining('Subject: Your order\r\n'),
    ]);
  });

  it('works by keyboard alone', async () => {
    const { url, send, inbox } = await studioForTest();
    for (const subject of ['Apple', 'Banana', 'Cherry']) await send({ subject, text: 'Fruit' });
    const page = await open(url);
    const { keyboard } = page;
    const tabTo = async (target) => {
      for (let presses = 0; presses < 25; presses++) {
        await keyboard.press('Tab');
        if (await target.evaluate((element) => element === document.activeElement)) return;
      }
      throw new Error(`Tab does not reach ${target}`);
    };
    await tabTo(rows(page).first());
    await keyboard.press('Enter');
    await heading(page, 'Cherry');
    await keyboard.press('ArrowDown');
    await heading(page, 'Banana');
    await keyboard.press('Delete');
    await heading(page, 'Apple');
    await keyboard.press('k');
    await heading(page, 'Cherry');
    await tabTo(tab(page, 'Text'));
    await keyboard.press('ArrowRight');
    await heading(page, 'Envelope');
    await keyboard.type('/apple');
    await sees(page, /^1 mail$/);
    await tabTo(button(page, 'Delete all'));
    await keyboard.press('Enter');
    await tabTo(button(page.getByRole('dialog'), 'Delete'));
    await keyboard.press('Enter');
    await sees(page, 'Nothing matches');
    expect(inbox.list().map(({ subject }) => subject)).toEqual(['Cherry']);
  });

  it('lets a hostile mail run nothing and load nothing, and its images only when asked', async () => {
    const asked = [];
    const far = await serve(
      async (request) => asked.push(new URL(request.url).pathname) && new Response(PIXEL),
    );
    const { url, send } = await studioForTest();
    const run = `document.title='ran';fetch('${far}/script')`;
    await send({
      subject: `<img src=x onerror="${run}">`,
      text: 'x',
      html: `<meta http-equiv="refresh" content="0;url=${far}/refresh"><base href="${far}/base/">
        <link rel="prefetch" href="${far}/prefetch"><style>@import "${far}/import";</style>
        <body onload="${run}"><script>${run}</script><svg onload="${run}"></svg>
        <img src="${far}/image" onload="${run}" onerror="${run}"><img src="/api/messages">
        <iframe src="${far}/frame"></iframe><object data="${far}/object"></object><video src="${far}/video" autoplay></video>
        <form action="${far}/form"><button>Post</button></form>
        <a href="javascript:${run}">Script link</a> <a href="${far}/link" target="_top" ping="${far}/ping">Web link</a>`,
    });
    const page = await open(url);
    const loaded = [];
    page.on(
      'response',
      (response) => response.request().resourceType() === 'image' && loaded.push(response.url()),
    );
    await rows(page).click();
    const frame = mailFrame(page);
    await frame.getByText('Post').click();
    await frame.getByText('Script link').click();
    expect(await frame.locator('body').evaluate(() => [document.title, origin])).toEqual(['', 'null']);
    expect(asked).toEqual([]);

    await button(page, 'Load them').click();
    await eventually(() => asked.toSorted()).toEqual(['/image', '/import']);
    const [popup] = await Promise.all([
      page.context().waitForEvent('page'),
      frame.getByText('Web link').click(),
    ]);
    await popup.waitForURL(`${far}/link`);
    expect(await frame.locator('body').evaluate(() => document.title)).toBe('');
    expect(asked.filter((path) => path !== '/favicon.ico').sort()).toEqual(['/image', '/import', '/link']);
    // Playwright can miss the answer for that image, which a new frame asks for at once.
    expect(loaded.filter((image) => image !== `${far}/image`)).toEqual([]);
    expect(page.url()).toContain(`${url}/#/inbox/`);
  });

  it('takes no change from a page of another origin', async () => {
    const { url, send, inbox } = await studioForTest();
    await send({ text: 'x' });
    const html = `<form method="post" enctype="text/plain" action="${url}/api/jobs/retry"><button>Go</button></form>`;
    const page = await open(
      await serve(async () => new Response(html, { headers: { 'content-type': 'text/html' } })),
    );
    const remove = (target) =>
      fetch(target, { method: 'DELETE' }).then(
        () => 'passed',
        () => 'refused',
      );
    expect(await page.evaluate(remove, `${url}/api/messages`)).toBe('refused');
    const [answer] = await Promise.all([
      page.waitForResponse(`${url}/api/jobs/retry`),
      button(page, 'Go').click(),
    ]);
    expect([answer.status(), inbox.list().length]).toEqual([403, 1]);
  });

  it('draws one page of 5,000 mails, and finds the oldest', async () => {
    const { url, sender } = await studioForTest();
    const mails = Array.from({ length: 5000 }, (_, n) => ({
      to: `user${n}@example.com`,
      subject: `Mail ${n}.`,
      text: 'Words',
    }));
    await sender.send(mails[0]);
    for await (const _ of sender.sendMany(mails.slice(1)));
    const page = await open(url);
    await sees(page, '1–50 of 5,000');
    expect(await rows(page).count()).toBe(50);
    await button(page, 'Next page').click();
    await sees(page, '51–100 of 5,000');
    await field(page, 'Search mail').fill('to:user0@');
    await sees(page, '1 mail, 1 unread');
    await rows(page).click();
    await heading(page, 'Mail 0.');
  });

  it('says what each page needs when it is an inbox alone, and when it has stopped', async () => {
    const studio = await studioForTest();
    const page = await open(studio.url);
    for (const [name, text] of Object.entries({
      Mails: 'previews every',
      Policies: 'edits subjects',
      Delivery: 'shows the queue',
    })) {
      await page.getByRole('link', { name, exact: true }).click();
      await sees(page, text);
    }
    await studio.close();
    await sees(page, 'The studio does not answer');
  });
});
