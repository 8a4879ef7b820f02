import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { writeFiles } from '#support/command';
import { temporaryFolder } from '#support/temporary';
import { pagesOf, problemsIn } from '../../scripts/api.js';
import { readApi } from '../../scripts/api-declarations.js';
import { root, sourceEntries } from '../../scripts/workspace.js';

let api;
beforeAll(() => {
  api = readApi(sourceEntries());
}, 300_000);

test('api/ shows the public API; after a change that is meant, run "npm run api"', () => {
  const read = (name) => readFileSync(join(root, 'api', name), 'utf8').replaceAll('\r\n', '\n');
  const saved = Object.fromEntries(readdirSync(join(root, 'api')).map((name) => [name, read(name)]));
  expect(pagesOf(api)).toEqual(saved);
});

test('every export has TSDoc, and no public type has "any"', () => {
  expect(problemsIn(api)).toEqual([]);
});

test('a missing TSDoc is found, and "any" also where it is inferred or in a type that is not exported', () => {
  const folder = writeFiles(temporaryFolder(), {
    'index.ts': "export { bare, inferred, indirect, Sound } from './parts.js';",
    'parts.ts': `
      interface Hidden { values: any[] }
      export const bare = 1;
      /** Parses. */
      export const inferred = (text: string) => JSON.parse(text);
      /** Takes options. */
      export function indirect(options: Hidden): void {}
      /** Holds any value. */
      export class Sound { private secret: any; any = 'any'; }`,
  });
  const sample = readApi({ '@mailwright/sample': join(folder, 'index.ts') });
  expect(problemsIn(sample)).toEqual([
    '@mailwright/sample: bare has no TSDoc',
    '@mailwright/sample: inferred has "any" in its type',
    '@mailwright/sample: Hidden has "any" in its type',
  ]);
  const page = pagesOf(sample)['sample.md'];
  expect(page).toContain('const inferred: (text: string) => any;');
  expect(page).toContain('class Sound {\n  any: string;\n}');
}, 300_000);

test('"any" is found in what an entry adds to another module, and in the types that this names', () => {
  const folder = writeFiles(temporaryFolder(), {
    'base.ts': 'export interface Options {}',
    'index.ts': `
      import type {} from './base.js';
      interface Hidden { values: any[] }
      declare module './base.js' {
        interface Options { loose?: any; hidden?: Hidden }
      }`,
  });
  expect(problemsIn(readApi({ '@mailwright/sample': join(folder, 'index.ts') }))).toEqual([
    '@mailwright/sample: Hidden has "any" in its type',
    '@mailwright/sample: what it adds to ./base.js has "any" in its type',
  ]);
}, 300_000);
