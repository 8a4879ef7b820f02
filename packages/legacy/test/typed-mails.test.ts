import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { overridesService } from '@mailwright/legacy';
import { defineMail, defineMails } from '@mailwright/mailer';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { temporaryFolder } from '#support/temporary';
import { ADA, setUp, shop } from './support';

const html = '<html><body><p>Typed</p></body></html>';
const group = defineMails('shop', {
  receipt: defineMail({
    params: z.object({ number: z.number() }),
    build: ({ number }) => ({ subject: `<b> ${number}`, html }),
  }),
});
const fromArray = ({ key, params }) =>
  key === 'receipt' ? group.input('receipt', { number: params.id }) : undefined;

describe('alter hooks on typed mails', () => {
  const alter = (mailAlter) => setUp({ modules: { old: { mailAlter } } }, { mails: [group] });

  test('see and change them', async () => {
    let seen;
    const { mailer, mails } = await alter((message) => {
      seen = JSON.parse(JSON.stringify(message));
      Object.assign(message, { to: 'bo@example.com', subject: `[Test] ${message.subject}` });
      message.headers.bcc = 'archive@example.com';
      message.body.push('1 < 2');
      message.params.attachment = { filecontent: 'x', filename: 'x.txt' };
    });
    await mailer
      .use(group)
      .receipt({ number: 7 }, { to: ADA, locale: 'de', attachments: [{ content: 'y', filename: 'y.txt' }] });
    expect(seen).toMatchObject({
      id: 'shop_receipt',
      to: ADA,
      from: 'shop@example.com',
      langcode: 'de',
      params: { number: 7 },
      body: ['<p>Typed</p>'],
    });
    const [{ to, parsed }] = mails;
    expect([to, parsed.subject]).toEqual([['bo@example.com', 'archive@example.com'], '[Test] <b> 7']);
    expect(parsed.html).toContain('<p>Typed</p>\n<p>1 &lt; 2</p></body>');
    expect(parsed.text).toContain('1 < 2');
    expect(parsed.attachments.map(({ filename }) => filename)).toEqual(['y.txt', 'x.txt']);
  });

  test('keep a text part that was written for the mail', async () => {
    const { mailer } = await alter((message) => message.body.push('Footer'));
    expect((await mailer.render({ to: ADA, html, text: 'Own text' })).text).toBe('Own text\n\nFooter');
  });

  test('that change nothing leave the message as it was', async () => {
    const { mailer, manager } = await alter(() => {});
    const input = {
      to: { address: ADA, name: 'Ada', locale: 'de' },
      html,
      headers: { 'X-A': ['1', '2'] },
      messageId: 'a@example.com',
      date: new Date(0),
      params: { attachments: ['no file'] },
    };
    const altered = await mailer.render(input);
    manager.uninstall('old');
    expect(altered).toEqual(await mailer.render(input));
  });

  test('that make a text mail HTML leave its words text', async () => {
    const { mailer } = await alter((message) => {
      message.headers['Content-Type'] = 'text/html';
      message.body.push('<hr>');
    });
    expect((await mailer.render({ to: ADA, text: '<script>' })).html).toBe('<p>&lt;script&gt;</p>\n\n<hr>');
  });

  test('cancel them', async () => {
    const { mailer } = await alter((message) => Object.assign(message, { send: false }));
    expect(await mailer.send({ to: ADA, text: 'Hi' })).toMatchObject({
      status: 'skipped',
      reason: 'A mail hook cancelled it.',
    });
  });
});

describe('overrides', () => {
  const start = (state, override = {}, rest = {}) =>
    setUp(
      { state, modules: { shop: shop(undefined, rest) }, overrides: { shop: { fromArray, ...override } } },
      { mails: [group] },
    );
  const subjectOf = async ({ manager }, key = 'receipt') =>
    (await manager.mail('shop', key, ADA, 'en', { id: 7 })).subject;

  test('switch a mail over and back, for every process and across a restart', async () => {
    const state = join(temporaryFolder(), 'state');
    const [app, studio] = [await start(state), await start(state)];
    const service = studio.mailer.service(overridesService);
    expect(await subjectOf(app)).toBe('Receipt');
    await service.enable('shop');
    expect([
      await subjectOf(app),
      await subjectOf(await start(state)),
      await subjectOf(app, 'other'),
    ]).toEqual(['<b> 7', '<b> 7', 'Receipt']);
    expect(JSON.parse(readFileSync(join(state, 'overrides.json'), 'utf8'))).toEqual({
      version: 1,
      overrides: { shop: 'enabled' },
    });
    expect(await service.usage()).toEqual([
      {
        module: 'shop',
        key: 'other',
        writtenBy: 'hook',
        backend: 'default',
        override: 'shop',
        lastUsedAt: expect.any(Date),
      },
      expect.objectContaining({ key: 'receipt', writtenBy: 'override' }),
    ]);
    await service.disable('shop');
    expect(await subjectOf(await start(state, { enabled: true }))).toBe('Receipt');
  });

  test('keep the reply address, the files and the alter hooks of the call', async () => {
    const { manager, mails } = await start(
      undefined,
      { enabled: true },
      { mailAlter: (m) => m.body.push(`${m.id} ${m.params.id}`) },
    );
    const params = { id: 7, attachments: [{ filecontent: 'x', filename: 'x.txt' }] };
    expect((await manager.mail('shop', 'receipt', ADA, 'de', params, 'help@example.com')).result).toBe(true);
    expect(mails[0].parsed).toMatchObject({
      replyTo: [{ address: 'help@example.com' }],
      attachments: [{ filename: 'x.txt' }],
    });
    expect(mails[0].parsed.html).toMatch(/lang="de".*Typed.*shop_receipt 7/s);
  });

  test('show their warning first, and refuse what cannot be done', async () => {
    const { overrides } = (await start(temporaryFolder(), { warning: 'The footer goes.', import: () => [] }))
      .manager;
    await expect(overrides.enable('shop')).rejects.toThrow(/The footer goes/);
    await expect(overrides.enable('shop', { confirmed: true, import: true })).rejects.toMatchObject({
      code: 'needs_policy',
    });
    await expect(overrides.disable('shpo')).rejects.toThrow(/Did you mean "shop"/);
    expect(await overrides.list()).toEqual([
      {
        id: 'shop',
        label: 'shop',
        warning: 'The footer goes.',
        canImport: true,
        canSwitch: true,
        state: 'disabled',
      },
    ]);
    await expect((await start(undefined)).manager.overrides.enable('shop')).rejects.toMatchObject({
      code: 'needs_state',
    });
  });

  test("switches made at once all reach the app's own store", async () => {
    const documents = new Map();
    const state = {
      read: async (name) => documents.get(name),
      write: async (name, json) => documents.set(name, json),
    };
    const { manager } = await setUp({ state, overrides: { a: { fromArray }, b: { fromArray } } });
    await Promise.all(['a', 'b'].map((id) => manager.overrides.enable(id)));
    expect(JSON.parse(documents.get('overrides')).overrides).toEqual({ a: 'enabled', b: 'enabled' });
  });

  const saved = '{\r\n"version": 1, "overrides": { "shop": "enabled" } }\r\n';
  test.each([`\uFEFF${saved}`, Buffer.from(`\uFEFF${saved}`, 'utf16le')])(
    'a file is read as editors save it: %#',
    async (content) => {
      const state = temporaryFolder();
      writeFileSync(join(state, 'overrides.json'), content);
      expect(await subjectOf(await start(state))).toBe('<b> 7');
    },
  );

  test.each([
    ['{"version":1', /overrides.json: this is not JSON/],
    ['', /this is not JSON/],
    ['{"version":2}', /format version 2. Upgrade/],
    ['{"version":1,"overrides":{"shop":true}}', /"shop" must be "disabled"/],
  ])('%s is an error, and is not written over', async (content, problem) => {
    const state = temporaryFolder();
    writeFileSync(join(state, 'overrides.json'), content);
    const { manager, logged } = await start(state);
    await expect(manager.overrides.enable('shop')).rejects.toThrow(problem);
    expect((await manager.mail('shop', 'receipt', ADA, 'en')).result).toBe(false);
    expect(logged).toEqual([expect.stringMatching(problem)]);
    expect(readFileSync(join(state, 'overrides.json'), 'utf8')).toBe(content);
  });

  test('a report that cannot be saved costs no mail', async () => {
    const state = temporaryFolder();
    mkdirSync(join(state, 'usage.json'));
    const app = await start(state);
    await subjectOf(app);
    expect([app.mails.length, app.logged]).toEqual([1, [expect.stringMatching(/were not saved/)]]);
  });
});
