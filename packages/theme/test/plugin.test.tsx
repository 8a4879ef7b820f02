import { inlineCssProcessor } from '@mailwright/html/inline-css';
import { themesService } from '@mailwright/mailer';
import { renderElement } from '@mailwright/react';
import { Layout, theme } from '@mailwright/theme';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { BRAND, createThemedMailer, PIXEL, render, Showcase } from './samples';

const themes = { cafe: { product: 'Sample Café', colors: { primary: '#7a4b21' } } };
const logo = { file: { content: PIXEL, filename: 'logo.png' } };

test('concurrent mails each get the theme that they name, on top of the default', async () => {
  const mailer = createThemedMailer({ ...BRAND, themes });
  // biome-ignore lint/correctness/noComponentHookFactories: only this test uses it
  const Late = async () => <Showcase />;
  const names = Array.from({ length: 20 }, (_, index) => (index % 2 ? 'cafe' : undefined));
  const mails = await Promise.all(
    names.map((name) => mailer.render({ to: 'ada@example.com', subject: 'Hi', theme: name, body: <Late /> })),
  );
  expect(mails.map(({ html }) => [/#7a4b21/.test(html), /#2f54d4/.test(html), /Café/.test(html)])).toEqual(
    names.map((name) => [!!name, !name, !!name]),
  );
  expect(mails[1].text).toContain('Sample Tea Ltd');
  expect(mailer.service(themesService).names()).toEqual(['default', 'cafe']);
});

test('an unknown theme suggests the nearest', async () => {
  await expect(render({ theme: 'caffe', text: 'Hi' }, { themes })).rejects.toMatchObject({
    code: 'unknown_theme',
    message: expect.stringContaining('"cafe"'),
  });
});

test('the mailer’s site stands in for a missing name and URL', async () => {
  const settings = { site: { name: 'Sample Site', url: 'https://site.test' } };
  const { html } = await render(<Layout>Hi</Layout>, {}, { settings });
  expect(html).toMatch(/href="https:\/\/site.test"[^>]*>Sample Site/);
});

describe('plain HTML', () => {
  const html = '<h1>Hello</h1><p>It is <a href="/news">news</a>.</p>';

  test('is wrapped when the mail names a theme, with the logo and a text part', async () => {
    const mail = await render({ html, theme: 'default', locale: 'ar' }, { ...BRAND, logo });
    expect(mail.html).toMatch(/<html lang="ar" dir="rtl">.*<h1 [^>]*font-size:24px/s);
    expect(mail.html).toContain(`src="cid:${mail.attachments[0].cid}"`);
    expect(mail.text).toMatch(/^Hello\n\nIt is news \(https:\/\/example.com\/news\)\.\n\n---/);
  });

  test('is wrapped always with wrap, also from React, and a given text stays', async () => {
    expect((await render({ html })).html).toBe(html);
    expect(await render({ html, text: 'Mine' }, { wrap: true })).toMatchObject({
      html: expect.stringContaining('mw-card'),
      text: 'Mine',
    });
    expect((await render(<p>Hi</p>, { wrap: true })).html).toContain('mw-card');
  });

  test('is never wrapped twice, nor when it is a document', async () => {
    const document = `<html><body>${html}</body></html>`;
    expect((await render({ html: document }, { wrap: true })).html).toBe(document);
    expect((await render(<Layout>Hi</Layout>, { wrap: true })).html.match(/<body/g)).toHaveLength(1);
  });
});

describe('a mail that Gmail would clip', () => {
  async function warningsFor(html) {
    const warn = vi.fn();
    await render({ html, type: 'news.weekly' }, {}, { logger: { warn, error: warn } });
    return warn.mock.calls.map(([message]) => message);
  }

  test('raises one warning, counted in bytes', async () => {
    expect(await warningsFor('x'.repeat(102 * 1024))).toEqual([]);
    expect(await warningsFor('x'.repeat(102 * 1024 + 1))).toEqual([
      expect.stringMatching(/news.weekly is 103 KB/),
    ]);
    expect(await warningsFor('茶'.repeat(40_000))).toHaveLength(1);
  });

  test('raises it with no plugin too', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    await renderElement(<Layout>{'tea '.repeat(30_000)}</Layout>);
    expect(warn.mock.calls).toEqual([[expect.stringContaining('Gmail clips')]]);
  });
});

test('the general CSS inliner leaves the theme’s media queries and text part as they are', async () => {
  const before = await render(<Showcase />);
  const after = await render(<Showcase />, BRAND, { processors: [inlineCssProcessor()] });
  expect(after.html).toMatch(/@media \(max-width: ?520px\).*@media \(prefers-color-scheme: ?dark\)/s);
  expect(after.text).toBe(before.text);
});

test('settings stay text', async () => {
  const markup = '</style><script>x</script>';
  const { html } = await render(<Layout>Hi</Layout>, {
    company: markup,
    footer: markup,
    css: `/*${markup}*/`,
  });
  expect(html).not.toContain('</script');
});

test.each([
  [{ colour: 'red' }, /colour.*colors/],
  [{ colors: { primary: 'teal' } }, /colors.primary must be a colour/],
  [{ siteUrl: 'example.com' }, /siteUrl must be a full web address/],
  [{ logo: 'logo.png' }, /file: "logo.png"/],
  [{ logo: { ...logo, width: '80px' } }, /logo.width/],
  [{ font: 'Inter;color:red' }, /font must be/],
  [{ styles: { 'p > a': {} } }, /Put other selectors in "css"/],
  [{ styles: { Buton: {} } }, /Button/],
  [{ themes: { cafe: { company: 1 } } }, /themes.cafe.company must be a string/],
  [{ wrap: 'yes' }, /true or false/],
])('a wrong setting is refused at once: %j', (settings, problem) => {
  expect(() => theme(settings)).toThrow(problem);
});
