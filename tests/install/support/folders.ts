import { cpSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { afterAll } from 'vitest';
import { readManifest, root } from '../../../scripts/workspace.js';
import { run, SLOW } from './programs';

/** An empty folder outside the checkout, removed after the file's tests. */
export function scratchFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'mailwright-')));
  afterAll(() => rmSync(folder, { recursive: true, force: true }), SLOW);
  return folder;
}

/** Copies the files of one of the sample apps into a folder. */
export function copyApp(name, folder) {
  cpSync(join(root, 'tests/install/apps', name), folder, { recursive: true });
  return folder;
}

/** The version that the lockfile gives a workspace, so that a new release elsewhere changes no result. */
export const lockedVersion = (name, workspace = 'tests') =>
  readManifest(join(root, workspace, 'node_modules', name)).version;

/** Makes a git repository of the checkout as it is now, with whatever is not committed yet. */
export async function copyRepository(folder) {
  const generated = /^(?:node_modules|dist|\.git|\.turbo|\.next|\.data|\.env)$/;
  cpSync(root, folder, {
    recursive: true,
    filter: (path) => path === root || !generated.test(basename(path)),
  });
  const settings = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgsign=false'];
  const git = (...args) => run('git', [...settings.flatMap((setting) => ['-c', setting]), ...args], folder);
  await git('init', '--initial-branch=main');
  await git('add', '.');
  await git('commit', '--message=Copy');
  return folder;
}
