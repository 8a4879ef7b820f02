import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { mailwright, temporaryApp, writeFiles } from '#support/command';
import { temporaryFolder } from '#support/temporary';
import { inboxForTest } from './support';

describe('init', () => {
  test('writes what its last step needs to send a mail', async () => {
    const inbox = await inboxForTest();
    const cwd = temporaryApp({
      'package.json': '{"dependencies":{"react":"19"}}',
      'pnpm-lock.yaml': '',
      'src/app.ts': '',
    });
    const { written, next } = JSON.parse((await mailwright(['init', '--json'], { cwd })).stdout);
    expect(written).toEqual(['mailwright.config.ts', 'src/emails/welcome.tsx', '.env']);
    expect(next[0]).toBe(
      'pnpm add @mailwright/mailer @mailwright/transport-smtp @mailwright/react react-dom',
    );
    await mailwright(next.at(-1).split(' ').slice(2), { cwd, env: { MAILER_DSN: inbox.dsn } });
    expect(inbox.mails).toMatchObject([{ from: 'hello@example.com', parsed: { subject: 'Welcome, Ada' } }]);
  });

  test('leaves a DSN that discards mail, and sending says so', async () => {
    const cwd = temporaryApp();
    await mailwright(['init'], { cwd });
    expect(await mailwright(['test', 'ada@example.com'], { cwd })).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/^Not sent: null:\/\/null discards every mail.*MAILER_DSN/),
    });
  });

  test('overwrites nothing', async () => {
    const files = { 'mailwright.config.js': 'mine', 'emails/welcome.tsx': 'mine', '.env': 'MINE=1' };
    const cwd = writeFiles(temporaryFolder(), files);
    expect((await mailwright(['init'], { cwd })).stdout).toMatch(
      /^(?:Kept .*\n){3}\nNext:.*Add a line to .env/s,
    );
    for (const [file, text] of Object.entries(files))
      expect(readFileSync(join(cwd, file), 'utf8')).toBe(text);
  });
});

describe('.env', () => {
  const run = async (files, env) =>
    mailwright(['test', 'ada@example.com'], { cwd: writeFiles(temporaryFolder(), files), env });

  test.each([
    ['a byte-order mark and CRLF', '\uFEFFMAILER_DSN=null://null\r\nOTHER=1\r\n'],
    ['UTF-16', Buffer.from('\uFEFFMAILER_DSN=null://null\r\n', 'utf16le')],
    [
      'export, spaces, quotes and a comment',
      '# Grüße\nexport MAILER_DSN = "failover(null://a null://b)" # local\n',
    ],
    ['curly quotes', 'MAILER_DSN=“null://null”\n'],
  ])('is read with %s', async (_, content) => {
    expect(await run({ '.env': content })).toMatchObject({ code: 0, stderr: '' });
  });

  test('yields to .env.local, and both to the environment', async () => {
    const files = { '.env': 'MAILER_DSN=one://a', '.env.local': 'MAILER_DSN=two://a' };
    expect((await run(files)).stderr).toContain('"two"');
    expect((await run(files, { MAILER_DSN: 'three://a' })).stderr).toContain('"three"');
  });

  test('never cuts a value at a # inside it', async () => {
    expect((await run({ '.env': 'MAILER_DSN=null://user:12#34@host' })).stderr).toMatch(/# as %23/);
  });

  test('in a legacy code page is refused with its line', async () => {
    expect((await run({ '.env': Buffer.from('A=1\nMAILER_FROM=Zoë', 'latin1') })).stderr).toMatch(
      /\.env:2: .*Save the file as UTF-8/,
    );
  });
});
