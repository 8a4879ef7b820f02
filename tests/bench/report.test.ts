import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { atLeast, compare } from '../../bench/harness/figures.js';
import { table, withResults } from '../../bench/harness/report.js';

const figure = (...values) => ({ unit: 'mails/s', values });

test('a line has both medians, their spread, the ratio and the verdict', () => {
  const line = (goal) =>
    table([compare('HTML', figure(900, 3000, 2000), 'peer', figure(1100, 900), atLeast(goal))]).split(
      '\n',
    )[2];
  expect(line(2)).toBe(
    '| HTML     | 2,000 mails/s (900–3,000) | peer: 1,000 mails/s (900–1,100) | 2.00  | ≥ 2  | yes |',
  );
  expect(line(2.5)).toContain('| ≥ 2.5 | **no** |');
});

test('the table is laid out as the formatter wants it', () => {
  const rows = [
    compare('A title longer than its heading', figure(900, 3000), 'peer', figure(1100), atLeast(2.5)),
    compare('No goal', figure(5), 'peer', figure(10)),
  ];
  const input = `${table(rows)}\n`;
  const biome = createRequire(import.meta.url).resolve('@biomejs/biome/bin/biome');
  const command = [biome, 'format', '--stdin-file-path=docs/performance.md'];
  expect(execFileSync(process.execPath, command, { input, encoding: 'utf8' })).toBe(input);
});

test('--write replaces the results of the manual, and nothing else', () => {
  const page = readFileSync(new URL('../../docs/performance.md', import.meta.url), 'utf8');
  const [before, , after] = page.split(/<!-- results:\w+ -->/);
  expect(withResults(page, 'New').split(/<!-- results:\w+ -->/)).toEqual([before, '\n\nNew\n\n', after]);
  expect(() => withResults('No markers', 'New')).toThrow('results:start');
});
