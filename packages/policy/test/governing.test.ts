import { createMailer, defineMail, defineMails, themesService } from '@mailwright/mailer';
import { defineAdjuster, policy } from '@mailwright/policy';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { writeFiles } from '#support/command';
import { temporaryFolder } from '#support/temporary';
import { ada, addresses, order, refusalOf, renderUnder, samples, setUp } from './support';

describe('version 1 of the stored format', () => {
  // These files stand for those that users have saved. Never edit them: add a folder for a new version.
  test('governs a mail', async () => {
    const mail = await setUp(samples('version-1')).render();
    expect(mail).toMatchObject({
      from: [{ address: 'shop@example.com', name: 'Sample Shop' }],
      replyTo: [],
      subject: 'Tea & Co: order 7 is on its way',
      priority: 1,
      headers: [{ name: 'X-Shop', value: 'shop.example.com' }],
    });
    expect(mail.html).toContain('<p>Hello Ada,</p>');
    expect(mail.html).toContain('<strong>Green tea</strong> has left our café.');
    expect(mail.html).toContain('<p>Coded <a href="https://shop.example.com/track">body</a></p>');
    expect(mail.text).toContain('Green tea has left our café.');
  });

  test('governs a mail in a variant', async () => {
    const mail = await setUp(samples('version-1')).render({ to: { ...ada, locale: 'de-AT' } });
    expect([mail.subject, mail.text.trim()]).toEqual(['Bestellung 7 ist unterwegs', 'Grüße, Ada']);
  });
});

describe('which policy wins', () => {
  const ids = ['order.shipped.dhl.eu', 'order.shipped', 'order..dhl.eu', 'order', '_'];
  test.each(ids.map((id, index) => [id, index]))('%s, over all that are less specific', async (id, index) => {
    const files = Object.fromEntries(ids.slice(index).map((each) => [`${each}.yml`, `subject: ${each}`]));
    expect((await setUp(files).render({ params: { order, carrier: 'dhl.eu' } })).subject).toBe(id);
  });

  test('each adjuster wins whole, and null unsets it', async () => {
    const { render } = setUp({
      '_.yml': 'subject: All\nbcc: [a@example.com, b@example.com]\npriority: 5',
      'order.yml': 'subject: null\nbcc: c@example.com',
    });
    const mail = await render();
    expect([mail.subject, addresses(mail.bcc), mail.priority]).toEqual([
      'Coded subject',
      ['c@example.com'],
      5,
    ]);
    expect((await render({ type: undefined, text: 'Hi' })).subject).toBe('All');
  });

  test('a disabled policy is passed over', async () => {
    const { render } = setUp({ '_.yml': 'subject: All', 'order.yml': 'enabled: no\nsubject: Off' });
    expect((await render()).subject).toBe('All');
  });

  test('a stored policy overrides a shipped one, adjuster by adjuster', async () => {
    const mail = await setUp({ 'order.paid.yml': 'subject: Stored' }).render({
      type: 'order.paid',
      locale: 'de',
    });
    expect([mail.subject, mail.text.trim()]).toEqual(['Stored', 'Danke']);
  });

  test('a mail that is declared later brings its policy', async () => {
    let host;
    const { render } = setUp({}, {}, { plugins: [{ name: 'late', setup: (given) => (host = given) }] });
    await render();
    host.addMails(defineMails('late', { note: defineMail({}) }, { policy: { subject: 'Late', body: 'Hi' } }));
    expect((await render({ type: 'late.note' })).subject).toBe('Late');
  });

  test('a hook overrides a policy', async () => {
    const processors = [{ build: (mail) => mail.set({ subject: `${mail.fields.subject}!` }) }];
    expect((await setUp({ '_.yml': 'subject: Policy' }, {}, { processors }).render()).subject).toBe(
      'Policy!',
    );
  });

  test('R30: concurrent mails each get their own variant and values', async () => {
    const wait = (subject) => new Promise((resolve) => setTimeout(resolve, subject.id % 7, subject.id));
    const tokens = [{ type: 'order', tokens: { slow: { label: 'Slow', value: wait } } }];
    const variant = (word) => ({ subject: `${word} [order:slow]`, body: `${word} {{ order.id }}` });
    const file = JSON.stringify({ ...variant('en'), locales: { de: variant('de'), fr: variant('fr') } });
    const { render } = setUp({ 'order.yml': file }, { tokens });
    const locales = Array.from({ length: 21 }, (_, id) => (id === 20 ? undefined : ['de', 'fr'][id % 2]));
    const mails = await Promise.all(
      locales.map((locale, id) => render({ locale, params: { order: { id } } })),
    );
    expect(mails.map(({ subject, text }) => [subject, text.trim()])).toEqual(
      locales.map((locale = 'en', id) => [`${locale} ${id}`, `${locale} ${id}`]),
    );
  });

  test.each(['to: a@example.com', 'theme: dark'])('a variant cannot set %s', (line) => {
    expect(refusalOf({ '_.yml': `locales:\n  de:\n    ${line}` })).toMatch(
      /^_\.yml:3: .*a variant cannot set it/,
    );
  });
});

describe('skip', () => {
  test.each([
    ['skip: true', 'A policy skips this mail.'],
    ['skip: Paused for order {{ order.id }}', 'Paused for order 7'],
    ['skip: yes\nto: "[order:missing]"', 'A policy skips this mail.'],
    ['skip: "{% if order.id == 7 %}Test order{% endif %}"', 'Test order'],
    ['skip: "{% if order.id == 8 %}Test order{% endif %}"', undefined],
    ['locales:\n  de:\n    skip: Not translated', undefined],
    ['locales:\n  en:\n    skip: Not translated', 'Not translated'],
  ])('%j', async (file, reason) => {
    const { mailer, input } = setUp({ 'order.yml': file });
    const receipt = await mailer.send(input());
    expect([receipt.status, receipt.reason]).toEqual([reason ? 'skipped' : 'sent', reason]);
  });
});

describe('addresses', () => {
  test.each([
    ['"Doe, Jo" <jo@example.com>', {}],
    ['{{ name }} <jo@example.com>', { name: 'Doe, Jo' }],
    [{ address: '[who:mail]', name: 'Doe, Jo' }, { who: { mail: 'jo@example.com' } }],
  ])('R01: %j is one recipient', async (to, params) => {
    expect((await renderUnder({ to }, params)).to).toEqual([{ address: 'jo@example.com', name: 'Doe, Jo' }]);
  });

  test('R02: a quote or backslash in a value stays in the name', async () => {
    const name = 'Jo "\\" <x@example.com>';
    expect((await renderUnder({ cc: '{{ name }} <jo@example.com>' }, { name })).cc).toEqual([
      { address: 'jo@example.com', name },
    ]);
  });

  test('a value cannot add a recipient', async () => {
    const sending = renderUnder({ to: '{{ who }}' }, { who: 'a@example.com, b@example.com' });
    await expect(sending).rejects.toMatchObject({ code: 'invalid_address' });
  });

  test('a missing value fails the mail, and a condition leaves the address out', async () => {
    await expect(renderUnder({ cc: '{{ who }}' })).rejects.toMatchObject({
      code: 'policy_failed',
      message: expect.stringContaining('_.yml:1: cc: "{{ who }}" gives no address'),
    });
    expect((await renderUnder({ cc: '{% if who %}{{ who }}{% endif %}' })).cc).toEqual([]);
  });

  test('<site> is the address of the site', async () => {
    expect((await renderUnder({ sender: '<site>' })).sender).toEqual({
      address: 'site@example.com',
      name: 'Tea & Co',
    });
  });

  test.each(['bcc: b@example.com', 'locales:\n  en:\n    bcc: b@example.com'])(
    'T7: with %j the mail is rendered for nobody',
    async (line) => {
      const mail = await setUp({
        '_.yml': `subject: 'Hi {{ user.name | default: "all" }}'\n${line}`,
      }).render();
      expect([mail.subject, addresses(mail.bcc)]).toEqual(['Hi all', ['b@example.com']]);
    },
  );
});

describe('the body', () => {
  const coded = (file, fields, options, mailerOptions) =>
    setUp({ '_.yml': file }, options, mailerOptions).render({ type: 'note', ...fields });

  test('as text replaces the HTML too', async () => {
    const mail = await setUp({ '_.yml': 'body: { format: text, content: "a < b" }' }).render();
    expect([mail.html, mail.text]).toEqual([undefined, 'a < b']);
  });

  test('wraps the inside of a document, and a text part that the code wrote', async () => {
    const html = '<html><head><title>T</title></head><body class="x"><p>Rich</p></body></html>';
    const mail = await coded('body: "Top\\n\\n{{ body }}"', { html, text: 'Plain' });
    expect(mail.html).toMatch(
      /<title>T<\/title><\/head><body class="x"><p>Top<\/p>\s*<p>Rich<\/p>\s*<\/body>/,
    );
    expect(mail.text.trim()).toBe('Top\n\nPlain');
  });

  test('text replaces the text part alone', async () => {
    const mail = await coded('text: "{{ body }} -- [site:name]"', { html: '<p>Rich</p>' });
    expect([mail.html, mail.text]).toEqual(['<p>Rich</p>', 'Rich -- Tea & Co']);
  });

  test('R26: plainText keeps the cells of a table apart', async () => {
    const html = '<table><tr><td>Tea</td><td>2</td></tr><tr><td>Cups</td><td>6</td></tr></table>';
    const mail = await coded('plainText: true', { html });
    expect(mail.html).toBeUndefined();
    expect(mail.text).toMatch(/Tea\s+2\s*\n\s*Cups\s+6/);
  });

  test('R27: inlineCss keeps media queries', async () => {
    const style = '<style>.box{width:560px}@media (max-width:480px){.box{width:100%!important}}</style>';
    const mail = await coded('inlineCss: true', {
      html: `<html><head>${style}</head><body><div class="box">Hi</div></body></html>`,
    });
    expect(mail.html).toMatch(/<div class="box" style="width: ?560px;?">/);
    expect(mail.html).toMatch(/@media \(max-width: ?480px\)/);
  });

  test('embedImages attaches from the image folder', async () => {
    const imageDirectory = writeFiles(temporaryFolder(), { 'logo.png': 'sample' });
    const { html, attachments } = await coded(
      'embedImages: true',
      { html: '<img src="logo.png">' },
      { imageDirectory },
    );
    expect(html).toContain(`src="cid:${attachments[0].cid}"`);
  });

  test.each([
    ['body: Hi', '<main id="light"><p>Hi</p>'],
    ['theme: dark', '<main id="dark"><p>Coded</p>'],
    ['body: Hi\nwrap: false', '<p>Hi</p>'],
    ['subject: Hi', '<p>Coded</p>'],
  ])('with a theme, %j gives %s', async (file, start) => {
    const themes = {
      names: () => ['light', 'dark'],
      wrap: async (html, { theme = 'light' }) => ({ html: `<main id="${theme}">${html}</main>` }),
    };
    const plugins = [{ name: 'themes', setup: (host) => host.provide(themesService, themes) }];
    expect((await coded(file, { html: '<p>Coded</p>' }, {}, { plugins })).html.slice(0, start.length)).toBe(
      start,
    );
  });
});

test('a raw mail is addressed by a policy, and not reworded', async () => {
  const { render } = setUp({
    '_.yml': 'subject: A\nbody: B\nreplyTo: c@example.com\npriority: 1\nbcc: d@example.com',
  });
  const raw = 'Subject: Ready\r\n\r\nHi\r\n';
  const mail = await render({ type: undefined, raw });
  expect([Buffer.from(mail.raw).toString(), addresses(mail.bcc)]).toEqual([raw, ['d@example.com']]);
});

test('transport chooses by name, and never shows a DSN', async () => {
  const { render } = setUp({ '_.yml': 'transport: bulk' }, {}, { transports: { bulk: 'null://null' } });
  expect((await render()).transport).toBe('bulk');
  expect(refusalOf({ '_.yml': 'transport: bulk' })).toContain('the mailer has none named "bulk"');
  expect(refusalOf({ '_.yml': 'transport: smtp://a:hunter2@example.com' })).not.toContain('hunter2');
});

test("an app's adjuster is checked by its schema, and compiled once", async () => {
  let compiled = 0;
  const campaign = defineAdjuster({
    id: 'campaign',
    label: 'Campaign',
    schema: z.strictObject({ name: z.string(), track: z.boolean() }),
    compile({ name, track }, tools) {
      compiled += 1;
      const template = tools.template(name, 'name');
      return {
        build: async (mail, context) =>
          mail.add({ tags: [`${await template.text(mail, context)}-${track}`] }),
      };
    },
  });
  const options = { adjusters: [campaign] };
  const { render, service, write } = setUp({ '_.yml': 'campaign: { name: 2026, track: yes }' }, options);
  await render();
  write({ 'order.yml': 'subject: Other' });
  await service.reload();
  expect([(await render()).tags, compiled]).toEqual([['2026-true'], 1]);
  expect(refusalOf({ '_.yml': 'campaign:\n  name: a\n  track: maybe' }, options)).toMatch(
    /^_\.yml:3: campaign\.track: /,
  );
});

test.each([
  [{}, /either a "directory" or a "store"/],
  [{ directry: 'x' }, /Did you mean "directory"/],
  [{ directory: 'x', watch: 'no' }, /true or false/],
  [{ directory: 'x', limits: { renderMs: 0 } }, /above zero/],
  [{ directory: 'no-such-folder' }, /no such folder/],
])('the options %j are refused', (options, message) => {
  expect(() => createMailer({ transport: 'null://null', plugins: [policy(options)] })).toThrow(message);
});
