import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import PostalMime from 'postal-mime';
import { describe, expect, test } from 'vitest';
import { mailwright, temporaryApp, writeFiles } from '#support/command';
import { freePort, temporaryFolder } from '#support/temporary';
import { configWith, inboxForTest, WELCOME } from './support';

const people = ['--to', 'ada@example.com', '--from', 'shop@example.com'];

describe('send', () => {
  test.each([
    ['an ES module project', () => temporaryApp({ 'package.json': '{"type":"module"}' })],
    [
      'a CommonJS project',
      () =>
        temporaryApp({ 'package.json': '{}', 'tsconfig.json': '{"compilerOptions":{"jsx":"react-jsx"}}' }),
    ],
    ['a folder with nothing installed', temporaryFolder],
  ])('R24: sends a TSX template from %s', async (_, makeFolder) => {
    const inbox = await inboxForTest();
    const cwd = writeFiles(makeFolder(), { 'welcome.tsx': WELCOME });
    const result = await mailwright(['send', 'welcome.tsx', ...people, '--dsn', inbox.dsn], { cwd });
    expect(result).toEqual({
      code: 0,
      stdout: `Sent to ada@example.com through ${inbox.dsn} as Q1\n`,
      stderr: '',
    });
    const { subject, text } = inbox.mails[0].parsed;
    expect([subject, text.trim()]).toEqual(['Hi Sample', 'Welcome, Sample']);
  });

  test('takes props from a flag or a file, every field from a flag, and the DSN from MAILER_DSN', async () => {
    const inbox = await inboxForTest();
    const cwd = temporaryApp({
      'welcome.tsx': WELCOME,
      'props.json': Buffer.from('\uFEFF{"name":"Zoë"}', 'utf16le'),
    });
    const send = (...args) =>
      mailwright(['send', 'welcome.tsx', ...people, ...args], { cwd, env: { MAILER_DSN: inbox.dsn } });
    await send('--props', 'props.json');
    const { stdout } = await send(
      '--props',
      '{"name":"<b>"}',
      '--subject',
      'Own',
      '--to',
      'bo@example.com',
      '--bcc',
      'cy@example.com',
      '--attach',
      'props.json',
      '--json',
    );
    expect(JSON.parse(stdout)).toMatchObject({
      status: 'sent',
      providerId: 'Q2',
      accepted: ['ada@example.com', 'bo@example.com', 'cy@example.com'],
    });
    expect(inbox.mails.map(({ parsed }) => parsed)).toMatchObject([
      { subject: 'Hi Zoë' },
      {
        subject: 'Own',
        html: expect.stringContaining('&lt;b&gt;'),
        attachments: [{ filename: 'props.json' }],
      },
    ]);
  });

  test("follows tsconfig paths and a lone named export, through the config's mailer", async () => {
    const inbox = await inboxForTest();
    const cwd = temporaryApp({
      'tsconfig.json': '{ /* a comment */ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
      'src/word.ts': 'export const word: string = "aliased";',
      'mail.tsx': 'import { word } from "@/word"; export const Mail = async () => <p>{word}</p>;',
      'mailwright.config.ts': configWith(
        `transport: '${inbox.dsn}', defaults: { from: 'config@example.com' }`,
      ),
    });
    expect((await mailwright(['send', 'mail.tsx', '--to', 'ada@example.com'], { cwd })).stderr).toBe('');
    expect([inbox.mails[0].from, inbox.mails[0].parsed.text.trim()]).toEqual([
      'config@example.com',
      'aliased',
    ]);
  });

  test('finds a .tsx file that is imported as .js, as TypeScript does', async () => {
    const cwd = temporaryApp({
      'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
      'src/one.tsx': 'export const one = <b>one</b>;',
      'src/two.tsx': 'export { one as two } from "./one.jsx";',
      'mail.tsx': `import { one } from "./src/one.js";
        export default async () => <p>{one}{(await import("@/two.js")).two}{"./src/one.js"}</p>;`,
    });
    const { stdout } = await mailwright(['render', 'mail.tsx'], { cwd });
    expect(stdout).toContain('<p><b>one</b><b>one</b>./src/one.js</p>');
  });
});

describe('test', () => {
  test("sends Symfony's test mail, with any transport and no config", async () => {
    const inbox = await inboxForTest();
    const dsn = `failover(mailgun+api://key:example.com@default?base_url=http://127.0.0.1:${await freePort()} ${inbox.dsn})`;
    expect(
      (await mailwright(['test', 'ada@example.com', '--dsn', dsn], { cwd: temporaryFolder() })).code,
    ).toBe(0);
    expect(inbox.mails).toMatchObject([
      { from: 'from@example.org', parsed: { subject: 'Testing transport', text: 'Testing body\n' } },
    ]);
  });

  test('picks a named transport, or puts --dsn behind a named config', async () => {
    const [named, other] = [await inboxForTest(), await inboxForTest()];
    const config = configWith(
      `transports: { main: 'null://null', bulk: '${named.dsn}' }, envelope: { redirectTo: 'dev@example.com' }`,
    );
    const cwd = temporaryApp({ 'mailwright.config.ts': config });
    await mailwright(['test', 'ada@example.com', '--transport', 'bulk', '--subject', 'S', '--body', 'B'], {
      cwd,
    });
    await mailwright(['test', 'ada@example.com', '--dsn', other.dsn, '--config', 'mailwright.config.ts'], {
      cwd,
    });
    expect(named.mails).toMatchObject([{ to: ['dev@example.com'], parsed: { subject: 'S', text: 'B\n' } }]);
    expect(other.mails).toMatchObject([{ to: ['dev@example.com'] }]);
  });

  test('exits with 1 when a recipient is refused', async () => {
    const refuse = ({ address }, _, done) =>
      done(
        address.startsWith('gone') ? Object.assign(new Error('5.1.1 unknown'), { responseCode: 550 }) : null,
      );
    const inbox = await inboxForTest({ onRcptTo: refuse });
    const { code, stdout } = await mailwright(
      ['test', 'ada@example.com, gone@example.com', '--dsn', inbox.dsn],
      { cwd: temporaryFolder() },
    );
    expect([code, stdout]).toEqual([
      1,
      expect.stringMatching(/^Sent to ada@example.com .*\nRefused: gone@example.com .*unknown/),
    ]);
  });
});

test('render gives HTML, text or .eml, and needs no DSN', async () => {
  const cwd = temporaryApp({ 'welcome.tsx': WELCOME });
  const render = async (...args) => (await mailwright(['render', 'welcome.tsx', ...args], { cwd })).stdout;
  expect(await render('--locale', 'ar')).toMatch(/<html lang="ar" dir="rtl">.*Welcome/);
  expect(await render('--format', 'text')).toBe('Welcome, Sample\n');
  expect(JSON.parse(await render('--json'))).toMatchObject({ subject: 'Hi Sample' });
  await render('-o', 'mail.eml');
  expect((await PostalMime.parse(readFileSync(join(cwd, 'mail.eml')))).subject).toBe('Hi Sample');
});

describe('a failure is one line with the cause and the fix', () => {
  const files = {
    'welcome.tsx': WELCOME,
    'throws.tsx': 'export default function Mail() { throw new Error("no\\norder"); }',
    'syntax.tsx': 'export default () => <p>;',
    'imports.tsx': 'import x from "not-installed"; export default () => x;',
    'empty.tsx': 'export const answer = 42;',
    'other.ts': 'export default {};',
    'typed.ts': `import { createMailer, defineMails } from '@mailwright/mailer';
      const mails = [defineMails('order', { shipped: { build: () => ({ text: 'x' }) } })];
      export default createMailer({ transport: 'null://null', mails });`,
  };
  const dsn = ['--dsn', 'null://null'];

  test.each([
    [['send', 'welcome.tsx', ...people], /no DSN is set.*MAILER_DSN.*--dsn/],
    [['send', 'welcome.tsx', '--to', 'ada@example.com', ...dsn], /no sender.*--from/],
    [['send', 'welcome.tsx', '--from', 'shop@example.com', ...dsn], /no recipient.*--to/],
    [['send', 'welcome.tsx', ...people, ...dsn, '--props', '{name:1}'], /--props is not JSON/],
    [['send', 'welcome.tsx', ...people, ...dsn, '--props', 'none.json'], /none.json: there is no such file/],
    [['send', 'none.tsx', ...people, ...dsn], /none.tsx: there is no such file/],
    [['send', 'throws.tsx', ...people, ...dsn], /<Mail> failed: no order/],
    [['send', 'syntax.tsx', ...people, ...dsn], /Cannot load syntax.tsx.*syntax.tsx:1/],
    [['send', 'imports.tsx', ...people, ...dsn], /imports "not-installed".*Install it/],
    [['send', 'empty.tsx', ...people, ...dsn], /export default function/],
    [['test', 'ada@example.com', '--config', 'other.ts'], /does not export a mailer/],
    [['test', 'nobody', ...dsn], /^mailwright: to: "nobody" is not a valid address/],
    [['test', 'ada@example.com', '--dsn', 'smtp://user:pass?word@localhost'], /Percent-encode/],
    [['test', 'ada@example.com', '--dns=smtp://user:pass-word@localhost'], /unknown option '--dns'/],
    [['render', 'order.shipped', '--config', 'typed.ts'], /is a typed mail.*mailwright studio/],
    [['sned'], /Did you mean send/],
  ])('%j', async (args, message) => {
    const { code, stdout, stderr } = await mailwright(args, { cwd: temporaryApp(files) });
    expect([code, stdout]).toEqual([1, '']);
    expect(stderr).toMatch(/^mailwright: [^\n]+\n$/);
    expect(stderr).toMatch(message);
    expect(stderr).not.toMatch(/pass.word/);
  });

  test('or JSON, for scripts', async () => {
    const dsn = `smtp://127.0.0.1:${await freePort()}`;
    const { code, stdout } = await mailwright(['test', 'ada@example.com', '--dsn', dsn, '--json'], {
      cwd: temporaryFolder(),
    });
    expect([code, JSON.parse(stdout)]).toMatchObject([
      1,
      { error: { fault: 'transport', retryable: true, delivery: 'not-sent' } },
    ]);
  });
});
