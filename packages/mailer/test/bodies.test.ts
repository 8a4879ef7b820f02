import { describe, expect, test } from 'vitest';
import { markup, setUp } from './support';

const render = (input, processor, options) =>
  setUp({ plugins: [markup], processors: processor ? [processor] : [], ...options }).mailer.render({
    to: 'ada@example.com',
    ...input,
  });
const inside = (html) => /<body[^>]*>(.*)<\/body>/s.exec(html)[1];

test('a string body is text, never HTML', async () => {
  expect(await render({ body: '<b>Hi</b>' })).toMatchObject({ text: '<b>Hi</b>', html: undefined });
});

test('a renderer gives the subject only to a mail that has none, and brings attachments', async () => {
  const body = { markup: '<p>Hi</p>', subject: 'Title', attachments: [{ cid: 'logo', content: 'x' }] };
  expect(await render({ body })).toMatchObject({ subject: 'Title', attachments: [{ cid: 'logo' }] });
  expect((await render({ body, subject: 'Own' })).subject).toBe('Own');
});

test('an error in a template rejects the mail, as its cause', async () => {
  const cause = new Error('no order');
  await expect(render({ body: { markup: () => Promise.reject(cause) } })).rejects.toMatchObject({
    code: 'render_failed',
    cause,
  });
});

describe('the text part', () => {
  test('is derived from the final HTML', async () => {
    const postRender = (mail) => {
      expect(mail.fields.text.trim()).toBe('Old');
      mail.set({ html: '<p>New</p>' });
    };
    expect((await render({ html: '<p>Old</p>' }, { postRender })).text.trim()).toBe('New');
  });

  test('stays when the sender or the template wrote it', async () => {
    expect((await render({ body: { markup: '<p>Hi</p>', text: 'Template' } })).text).toBe('Template');
    expect((await render({ body: { markup: '<p>Hi</p>', text: 'Template' }, text: 'Sender' })).text).toBe(
      'Sender',
    );
    expect((await render({ text: 'Sender', build: () => ({ body: { markup: '<p>Hi</p>' } }) })).text).toBe(
      'Sender',
    );
  });

  test('goes with the body that it was written for', async () => {
    const message = await render(
      { html: '<p>Old</p>', text: 'Old' },
      { build: (mail) => mail.set({ body: { markup: '<p>New</p>' } }) },
    );
    expect([inside(message.html), message.text.trim()]).toEqual(['<p>New</p>', 'New']);
  });

  test('can be all that is sent', async () => {
    const postRender = (mail) => mail.set({ text: mail.fields.text, html: null });
    const { html, text } = await render({ body: { markup: '<p>Hi</p>' } }, { postRender });
    expect([html, text.trim()]).toEqual([undefined, 'Hi']);
  });
});

describe('appended bodies', () => {
  test('of text stay text', async () => {
    const message = await render(
      { body: ['One', false, 'Two'] },
      { build: (mail) => mail.add({ body: 'Three' }) },
    );
    expect([message.text, message.html]).toEqual(['One\n\nTwo\n\nThree', undefined]);
  });

  test('go inside the first document, with text escaped and styles kept', async () => {
    const page = (word) => ({
      markup: `<html><head><style>.${word}{}</style></head><body><p>${word}</p></body></html>`,
    });
    const { html, text } = await render({ body: ['<i>$&', page('a'), page('b')] });
    expect(html.match(/<html/g)).toHaveLength(1);
    expect(html).toContain('<style>.a{}</style><style>.b{}</style></head>');
    expect(inside(html)).toMatch(/&lt;i&gt;\$&amp;.*<p>a<\/p>\n<p>b<\/p>$/s);
    expect(text.split(/\s+/).filter(Boolean)).toEqual(['<i>$&', 'a', 'b']);
  });

  test.each(['build', 'postRender'])('reach the HTML and its own text, from %s', async (phase) => {
    const message = await render(
      { html: '<p>Main</p>', text: 'Plain main' },
      { [phase]: (mail) => mail.add({ body: { markup: '<p>Footer</p>' } }) },
    );
    expect([inside(message.html), message.text]).toEqual([
      '<p>Main</p>\n<p>Footer</p>',
      'Plain main\n\nFooter',
    ]);
  });
});

describe('lang and dir', () => {
  const page = (lang) => ({
    markup: `<html dir="ltr" lang="${lang}"><body class="a" lang='${lang}'>Hi</body></html>`,
  });

  test.each([
    [
      { body: page('en'), locale: 'ar' },
      undefined,
      '<html lang="ar" dir="rtl"><body lang="ar" dir="rtl" class="a">Hi</body></html>',
    ],
    [
      { body: page('en') },
      'de',
      '<html lang="de" dir="ltr"><body lang="de" dir="ltr" class="a">Hi</body></html>',
    ],
    [{ body: page('fr') }, 'de', page('fr').markup],
    [
      { html: '<p>Hi</p>', locale: 'az-Arab' },
      undefined,
      '<html lang="az-Arab" dir="rtl"><body lang="az-Arab" dir="rtl"><p>Hi</p></body></html>',
    ],
    [{ html: '<p>Hi</p>' }, undefined, '<p>Hi</p>'],
  ])('%#', async (input, locale, expected) => {
    expect((await render(input, undefined, { defaults: { locale } })).html).toBe(expected);
  });
});
