import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import PostalMime from 'postal-mime';
import { expect, test } from 'vitest';
import { startNode, temporaryApp } from '#support/command';
import { blocksOf } from '../../scripts/check-docs.js';
import { root } from '../../scripts/workspace.js';

test('the plugins of the guide run as written', async () => {
  const files = blocksOf(join(root, 'docs/plugins.md')).map(({ name, code }) => [name, code]);
  const cwd = temporaryApp({ 'package.json': '{ "type": "module" }', ...Object.fromEntries(files) });
  const tsx = join(root, 'apps/example/node_modules/tsx/dist/loader.mjs');
  expect(await startNode(['--import', tsx, 'main.ts'], { cwd }).done).toEqual({
    code: 0,
    stdout: '1\n',
    stderr: '',
  });
  const [file] = readdirSync(join(cwd, 'outbox'));
  const mail = await PostalMime.parse(readFileSync(join(cwd, 'outbox', file)));
  expect(mail.subject).toBe('Tea & cake');
  expect(mail.html).toContain('<h1>Tea &amp; cake</h1>');
});
