import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { listPackages, root } from '../../scripts/workspace.js';

const source = listPackages()
  .flatMap(({ directory }) =>
    readdirSync(join(directory, 'src'), { recursive: true })
      .filter((file) => /\.tsx?$/.test(file))
      .map((file) => readFileSync(join(directory, 'src', file), 'utf8')),
  )
  .join('\n');
const firstCells = readFileSync(join(root, 'docs/errors.md'), 'utf8').match(/^\|[^|]*/gm);
const listed = firstCells.join().match(/(?<=`)\w+(?=`)/g);

test('the manual lists each error code that the source spells out', () => {
  const raised = source.matchAll(
    /(?:(?:config|field|transport|Registry)Error\(\s*|\bcode: |return \[)'([a-z]+(?:_[a-z]+)+)'/g,
  );
  const codes = new Set([...raised].map(([, code]) => code));
  expect(codes.size).toBeGreaterThan(80);
  expect([...codes].filter((code) => !listed.includes(code))).toEqual([]);
});

test('the manual lists no code twice, and none that the source lacks', () => {
  expect(
    listed.filter((code, at) => listed.indexOf(code) !== at || !new RegExp(`\\b${code}\\b`).test(source)),
  ).toEqual([]);
});
