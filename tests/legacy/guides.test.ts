import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, onTestFinished, test } from 'vitest';
import { startNode, temporaryApp, writeFiles } from '#support/command';
import { startInbox } from '#support/smtp-inbox';
import { blocksOf } from '../../scripts/check-docs.js';
import { root } from '../../scripts/workspace.js';

/** An empty app, into which a reader copies the page's blocks in their order. */
async function follow(name) {
  const page = join(root, 'docs', name);
  const blocks = blocksOf(page);
  const { dsn, port, mails, close } = await startInbox();
  onTestFinished(close);
  const cwd = temporaryApp({ 'package.json': '{ "type": "module" }' });
  const compilerOptions = { module: ts.ModuleKind.ESNext, target: ts.ScriptTarget.ES2022 };
  return {
    cwd,
    page,
    blocks,
    mails,
    copy(...names) {
      for (const name of names) {
        const block = blocks.shift();
        expect(block.name).toBe(`${name}.ts`);
        writeFiles(cwd, { [`${name}.js`]: ts.transpile(block.code, compilerOptions) });
      }
    },
    async run(script, more = {}) {
      const env = { MAILER_DSN: dsn, SMTP_HOST: '127.0.0.1', SMTP_PORT: String(port), ...more };
      const { code, stdout, stderr } = await startNode([`${script}.js`], { cwd, env }).done;
      expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
      return stdout.trim();
    },
  };
}

test('the guide from hooks works, each step in a new process', async () => {
  const { cwd, page, blocks, mails, copy, run } = await follow('from-hooks.md');
  async function checkOut() {
    expect(await run('checkout')).toBe('true');
    const { to, parsed } = mails.pop();
    expect(to).toEqual(['ada@example.com', 'accounts@example.com']);
    return `${parsed.subject}: ${parsed.text.trim()}`;
  }
  mkdirSync(join(cwd, 'policies'));
  copy('shop', 'mail', 'checkout');
  expect(await checkOut()).toBe('Receipt 1042: Thank you, Ada.');

  const [, file, yaml] = /```yaml\n# (\S+)\n(.*?)```/s.exec(readFileSync(page, 'utf8'));
  writeFiles(cwd, { [file]: yaml });
  copy('orders', 'mail', 'switch-on', 'switch-off', 'report');
  expect(await checkOut()).toBe('Your receipt 1042: Thank you, Ada.');

  expect(await run('switch-on')).toMatch(/no longer greet.*order\.paid.*created/s);
  expect(await checkOut()).toBe('Your receipt 1042: We have your payment for order 1042.');
  expect(await run('report')).toMatch(/^shop\.receipt override \d{4}-/);
  await run('switch-off');
  expect(await checkOut()).toBe('Your receipt 1042: Thank you, Ada.');
  expect(blocks).toEqual([]);
}, 240_000);

test('the guide from nodemailer works', async () => {
  const { blocks, mails, copy, run } = await follow('from-nodemailer.md');
  copy('transporter', 'welcome');
  expect(await run('welcome')).toBe('ada@example.com');
  copy('mailer', 'transporter');
  expect(await run('welcome', { MAIL_REDIRECT: 'dev@example.com' })).toBe('dev@example.com');
  copy('welcome');
  expect(await run('welcome')).toBe('ada@example.com');
  expect(mails.map(({ from, parsed }) => [from, parsed.subject])).toEqual(
    Array(3).fill(['shop@example.com', 'Welcome']),
  );
  expect(blocks).toEqual([]);
}, 240_000);
