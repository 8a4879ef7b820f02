import { expect, test } from 'vitest';
import { mailwright, temporaryApp } from '#support/command';
import { configWith, inboxForTest } from './support.js';

const CONFIG = `import { createMailer } from '@mailwright/mailer';
import { smtp } from '@mailwright/transport-smtp';
import { webhooks } from '@mailwright/webhooks';
import { sqliteWebhookStore } from '@mailwright/webhooks/sqlite';
const unsubscribe = { url: 'https://example.com/stop', secret: 'x'.repeat(32), categories: { news: {} } };
export default createMailer({
  transport: process.env.MAILER_DSN ?? 'null://null',
  plugins: [smtp(), webhooks({ store: sqliteWebhookStore(), unsubscribe })],
});
`;

function appWith(config) {
  const cwd = temporaryApp({ 'mailwright.config.ts': config });
  const run = (...args) => mailwright(['suppressions', ...args], { cwd });
  return { cwd, run, json: async (...args) => JSON.parse((await run(...args, '--json')).stdout) };
}

test('an added address gets no mail until it is removed', async () => {
  const { cwd, run } = appWith(CONFIG);
  const { dsn, mails } = await inboxForTest();
  const send = () =>
    mailwright(['test', 'a@example.org', '--from', 'shop@example.com'], { cwd, env: { MAILER_DSN: dsn } });
  const added = await run('add', 'Sample <A@Example.org>', '--note', 'asked\nby \u001b[2Jphone');
  expect(added.stdout).toMatch(
    /^ADDRESS .*\na@example.org +all mail +manual +[\d-]+ [\d:]+ +asked by \uFFFD\[2Jphone\n$/,
  );
  await send();
  expect(mails).toHaveLength(0);
  expect(await run('remove', 'a@example.org')).toMatchObject({
    code: 0,
    stdout: 'Removed a@example.org (all mail).\n',
  });
  await send();
  expect(mails).toHaveLength(1);
});

test('list pages and looks up, and remove says what still stands', async () => {
  const { run, json } = appWith(CONFIG);
  await run('add', 'a@example.org', 'b@example.org', 'c@example.org', '--category', 'news');
  expect(await run('list', '--limit', '1', '--offset', '1')).toMatchObject({
    stdout: expect.stringMatching(/^ADDRESS.*\nb@example.org +news.*\n$/),
    stderr: '1 more. See them with --offset 2.\n',
  });
  expect(await json('list', 'C@example.org')).toMatchObject({
    total: 1,
    suppressions: [{ address: 'c@example.org', category: 'news', cause: 'manual' }],
  });
  expect(await run('remove', 'a@example.org')).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('still suppressed for news. Remove that with --category news.'),
  });
  expect(await json('remove', 'a@example.org', '--category', 'news')).toEqual({
    removed: ['a@example.org'],
    notFound: [],
    remaining: [],
  });
});

test('a mistake changes nothing', async () => {
  const { run, json } = appWith(CONFIG);
  expect((await json('add', 'a@example.org', 'nobody')).error.code).toBe('invalid_address');
  expect((await json('add', 'a@example.org', '--category', 'new')).error.message).toContain('"news"');
  expect((await json('list', '--limit', 'ten')).error.code).toBe('usage');
  expect(await run('list')).toMatchObject({ code: 0, stdout: 'No suppressions.\n' });
});

test('without the plugin, it says what to add', async () => {
  expect(await appWith(configWith("transport: 'null://null'")).run('list')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('Add webhooks({ store })'),
  });
});
