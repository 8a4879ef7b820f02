import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { mailwright, startNode, temporaryApp, writeFiles } from '#support/command';
import { startInbox } from '#support/smtp-inbox';
import { blocksOf } from '../../scripts/check-docs.js';
import { root } from '../../scripts/workspace.js';

const page = join(root, 'docs/getting-started.md');
const block = (language) => readFileSync(page, 'utf8').split(`\`\`\`${language}\n`)[1].split('```')[0];

test('the steps of Getting started work as written', async () => {
  const inbox = await startInbox();
  onTestFinished(inbox.close);
  const cwd = temporaryApp({
    'package.json': '{ "type": "module" }',
    'tsconfig.json': block('json'),
    ...Object.fromEntries(blocksOf(page).map(({ name, code }) => [name, code])),
  });
  mkdirSync(join(cwd, 'policies'));
  const options = { cwd, env: { MAILER_DSN: inbox.dsn } };
  async function ship() {
    const tsx = join(root, 'apps/example/node_modules/tsx/dist/loader.mjs');
    expect(await startNode(['--import', tsx, 'ship.ts'], options).done).toEqual({
      code: 0,
      stdout: 'queued\n',
      stderr: '',
    });
    expect(await mailwright(['worker', '--once'], options)).toMatchObject({ code: 0 });
    return inbox.mails.at(-1).parsed.subject;
  }

  expect(await ship()).toBe('Order 7 has shipped');
  writeFiles(cwd, { 'policies/order.shipped.yml': block('yaml') });
  expect(await ship()).toBe('Good news: order 7 is on its way');
}, 120_000);
