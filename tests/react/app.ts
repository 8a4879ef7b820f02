import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { modulesOf, root, sourceOf } from '../../scripts/workspace.js';

const PACKAGES = ['core', 'registry', 'html', 'mailer', 'react', 'theme'];
export const REACT_VERSIONS = { 18: 'tests/react-18', 19: 'tests/react' };

function link(target, path) {
  mkdirSync(dirname(path), { recursive: true });
  symlinkSync(realpathSync(target), path, 'junction');
}

/** Compiles a package from its source into `modules`, as ESM and CommonJS, with links to its dependencies. */
async function install(name, modules) {
  const [source, target] = [join(root, 'packages', name), join(modules, '@mailwright', name)];
  const manifest = JSON.parse(readFileSync(join(source, 'package.json'), 'utf8'));
  cpSync(join(source, 'package.json'), join(target, 'package.json'));
  const shared = {
    entryPoints: modulesOf(manifest.exports).map((file) => sourceOf(source, file)),
    outdir: join(target, 'dist'),
    tsconfig: join(root, 'tsconfig.base.json'),
    bundle: true,
    packages: 'external',
    platform: 'node',
  };
  await build({ ...shared, format: 'esm', splitting: true });
  await build({ ...shared, format: 'cjs', outExtension: { '.js': '.cjs' } });
  for (const dependency of Object.keys(manifest.dependencies ?? {})) {
    if (dependency.startsWith('@mailwright/')) continue;
    const [from, to] = [source, target].map((folder) => join(folder, 'node_modules', dependency));
    // A copy finds the app's React, where a link would find the workspace's.
    if (dependency.startsWith('@react-email/')) cpSync(realpathSync(from), to, { recursive: true });
    else link(from, to);
  }
}

/** An app outside the checkout that has our compiled packages and one version of React. */
export async function createApp(version) {
  const folder = mkdtempSync(join(tmpdir(), 'mailwright-'));
  const modules = join(folder, 'node_modules');
  await Promise.all(PACKAGES.map((name) => install(name, modules)));
  for (const name of ['react', 'react-dom'])
    link(join(root, REACT_VERSIONS[version], 'node_modules', name), join(modules, name));
  cpSync(join(import.meta.dirname, 'programs'), folder, { recursive: true });
  return folder;
}

/** What a program prints. */
export async function run(file, env = {}) {
  const options = { cwd: dirname(file), env: { PATH: process.env.PATH, ...env }, timeout: 50_000 };
  return (await promisify(execFile)(process.execPath, [file], options)).stdout;
}
