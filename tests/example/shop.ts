import { cpSync, symlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect } from 'vitest';
import { startNode } from '#support/command';
import { temporaryFolder } from '#support/temporary';
import { root } from '../../scripts/workspace.js';

/** A copy of the example, since the studio writes policy files. */
export function copyShop() {
  const [source, top] = [join(root, 'apps/example'), temporaryFolder()];
  const folder = join(top, 'apps/example');
  cpSync(source, folder, {
    recursive: true,
    filter: (path) => !['node_modules', '.data'].includes(basename(path)),
  });
  cpSync(join(root, 'tsconfig.base.json'), join(top, 'tsconfig.base.json'));
  symlinkSync(join(source, 'node_modules'), join(folder, 'node_modules'), 'dir');
  return folder;
}

/** What `npm start` runs once it has installed and built. */
export const startShop = (args, { cwd = copyShop(), env } = {}) =>
  startNode(['--import', 'tsx', 'src/demo/main.ts', ...args], { cwd, env });

export async function addressesOf({ output }) {
  await expect.poll(() => output.stdout + output.stderr, { timeout: 60_000 }).toContain('Ctrl+C');
  const [shop, studio] = output.stdout.match(/http:\S+/g);
  return { shop, studio };
}
