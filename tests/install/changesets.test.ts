import { cpSync, mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeFiles } from '#support/command';
import { temporaryFolder } from '#support/temporary';
import { listPackages, readManifest, root } from '../../scripts/workspace.js';
import { run, tool } from './support/programs';

const packages = listPackages();

/** Runs `changeset version` on a copy of the manifests, and gives how far each package that moved did. */
async function release(name, bump) {
  const folder = temporaryFolder();
  const manifests = packages.map((found) => `packages/${found.name}/package.json`);
  for (const file of ['package.json', 'pnpm-workspace.yaml', '.changeset/config.json', ...manifests])
    cpSync(join(root, file), join(folder, file));
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(join(root, 'node_modules/@changesets'), join(folder, 'node_modules/@changesets'), 'junction');
  writeFiles(folder, {
    '.changeset/sample.md': `---\n'@mailwright/${name}': ${bump}\n---\n\nA sample change.\n`,
  });
  await run(tool('changeset'), ['version'], folder);
  const moves = packages.map((found) => {
    const before = found.manifest.version.split('.');
    const after = readManifest(join(folder, 'packages', found.name)).version.split('.');
    return [found.name, ['major', 'minor', 'patch'].find((_, part) => before[part] !== after[part])];
  });
  return Object.fromEntries(moves.filter(([, move]) => move));
}

test.each([
  ['signing', 'patch'],
  ['core', 'minor'],
  ['mailer', 'minor'],
])('a release of %s as a %s moves no other package', async (name, bump) => {
  expect(await release(name, bump)).toEqual({ [name]: bump });
});

test('a major release of mailer moves its plugins, and no transport', async () => {
  const moves = await release('mailer', 'major');
  expect(moves).toMatchObject({ mailer: 'major', react: 'major', queue: 'major' });
  expect(Object.keys(moves).filter((name) => /^transport-|^core$/.test(name))).toEqual([]);
});
