import { join } from 'node:path';
import { defineConfig } from 'vitest/config';
import { root, sourceEntries } from './scripts/workspace.js';

export default defineConfig({
  root,
  resolve: {
    // Tests import the public entries and get the source, so that they need no build.
    alias: [
      ...Object.entries(sourceEntries()).map(([entry, replacement]) => ({
        find: new RegExp(`^${entry}$`),
        replacement,
      })),
      { find: /^#support\/(.+)$/, replacement: join(root, 'tests/support/$1.ts') },
    ],
  },
  oxc: { jsx: { runtime: 'automatic' } },
  test: {
    include: ['{packages,apps}/*/test/**/*.test.{ts,tsx}', 'tests/**/*.test.{ts,tsx}'],
    setupFiles: ['tests/support/setup.ts'],
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
});
