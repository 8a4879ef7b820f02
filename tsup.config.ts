import { join } from 'node:path';
import { defineConfig } from 'tsup';
import { modulesOf, readManifest, sourceOf } from './scripts/workspace.js';

// One configuration for every package: tsup finds it by walking up, and `exports` names the entries.
const directory = process.cwd();
const manifest = readManifest(directory);
const files = modulesOf(manifest.exports);
const quick = process.env.MAILWRIGHT_QUICK_BUILD === '1';

export default defineConfig({
  entry: Object.fromEntries(
    files.map((file) => [file.replace(/^(\.\/)?dist\/|\.js$/g, ''), sourceOf(directory, file)]),
  ),
  format: quick ? ['esm'] : ['esm', 'cjs'],
  dts: !quick,
  // The base has no `paths`, which would make tsup bundle sibling packages.
  tsconfig: join(directory, '../../tsconfig.base.json'),
  target: 'node20.19',
  // Gives CommonJS an `import.meta.url`.
  shims: ['@mailwright/cli', '@mailwright/studio'].includes(manifest.name),
  removeNodeProtocol: false,
  esbuildOptions(options, { format }) {
    // Jest runs CommonJS in a context that has no `import()`, so a lazy import becomes a lazy `require`.
    if (format === 'cjs') options.supported = { ...options.supported, 'dynamic-import': false };
  },
  // A quick build leaves the CommonJS files and types of an earlier full one in place.
  clean: !quick,
});
