import { join } from 'node:path';
import { expect, test } from 'vitest';
import { problemWith } from '../../scripts/check-imports.js';
import { listPackages } from '../../scripts/workspace.js';

test.each([
  ['mailer', '@mailwright/core/toolkit', undefined],
  ['mailer', 'node:async_hooks', undefined],
  ['mailer', '@mailwright/transport-smtp', 'is not in a lower row'],
  ['mailer', '@mailwright/core/src/errors.js', 'is not a public entry'],
  ['mailer', '../../core/src/errors.js', 'reaches outside its package'],
  ['mailer', '@mailwright/html/inline-css', 'is not for mailer'],
  ['mailer', '@mailwright/mime', 'is not declared in package.json'],
  ['core', 'node:fs', 'is not there on edge runtimes'],
])('the import rule, for %s importing %s', (name, specifier, problem) => {
  const found = listPackages().find((candidate) => candidate.name === name);
  expect(problemWith(found, join(found.directory, 'src/index.ts'), specifier)).toBe(problem);
});
