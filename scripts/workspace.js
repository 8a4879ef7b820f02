import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

export const readManifest = (directory) => JSON.parse(readFileSync(join(directory, 'package.json'), 'utf8'));

/** Every published package, as `{ name, directory, manifest }`; `name` has no scope. */
export function listPackages() {
  return readdirSync(join(root, 'packages'))
    .map((name) => ({ name, directory: join(root, 'packages', name) }))
    .filter(({ directory }) => existsSync(join(directory, 'package.json')))
    .map((found) => ({ ...found, manifest: readManifest(found.directory) }));
}

/** The source that `./dist/x.js` is built from: `src/x.ts` or `src/x.tsx`. */
export function sourceOf(directory, builtFile) {
  const stem = join(directory, 'src', builtFile.replace(/^(\.\/)?dist\//, '').replace(/\.js$/, ''));
  return existsSync(`${stem}.tsx`) ? `${stem}.tsx` : `${stem}.ts`;
}

/** The ES modules that a value of `exports` points to, the one that Node picks first. */
export function modulesOf(target) {
  if (typeof target === 'string') return target.endsWith('.js') ? [target] : [];
  return Object.values(target ?? {}).flatMap(modulesOf);
}

/** Maps each public entry, such as `@mailwright/queue/sqlite`, to its source file. */
export function sourceEntries() {
  return Object.fromEntries(
    listPackages().flatMap(({ directory, manifest }) =>
      Object.entries(manifest.exports).flatMap(([subpath, target]) =>
        modulesOf(target)
          .slice(0, 1)
          .map((file) => [manifest.name + subpath.slice(1), sourceOf(directory, file)]),
      ),
    ),
  );
}
