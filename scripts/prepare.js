// For `npm install <git URL>`, where npm installs the root package alone: builds the command, and the
// packages that it depends on, into dist/node_modules. There they find each other as published ones do.
import { cpSync, existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { listPackages, root } from './workspace.js';

/** The command's package, and every package of ours that it depends on. */
export function commandPackages() {
  const packages = listPackages();
  const found = new Set(packages.filter(({ name }) => name === 'cli'));
  for (const { manifest } of found) {
    for (const other of packages) if (manifest.dependencies?.[other.manifest.name]) found.add(other);
  }
  return [...found];
}

async function buildCommand() {
  const { build } = await import('tsup');
  process.env.MAILWRIGHT_QUICK_BUILD = '1';
  rmSync(join(root, 'dist'), { recursive: true, force: true });
  for (const { directory, manifest } of commandPackages()) {
    const target = join(root, 'dist/node_modules', manifest.name);
    // tsup.config.ts describes the package in the working folder.
    process.chdir(directory);
    await build({ outDir: join(target, 'dist'), silent: true });
    for (const file of ['package.json', ...manifest.files.filter((name) => name !== 'dist')]) {
      cpSync(join(directory, file), join(target, file), { recursive: true });
    }
  }
}

// pnpm runs this after every install in a checkout, where each package has a build of its own.
const isWorkspace = existsSync(join(root, 'node_modules/.pnpm'));
if (process.argv[1] === fileURLToPath(import.meta.url) && !isWorkspace) await buildCommand();
