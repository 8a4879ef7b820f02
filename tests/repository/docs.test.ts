import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { writeFiles } from '#support/command';
import { temporaryFolder } from '#support/temporary';
import { checkExamples, listPages } from '../../scripts/check-docs.js';
import { root } from '../../scripts/workspace.js';

const prose = (page) => readFileSync(page, 'utf8').replace(/^ *```.*?^ *```/gms, '');
const anchorsOf = (page) =>
  [...prose(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test('every example compiles, and a wrong one would not', () => {
  const wrong =
    "```ts\nimport { createMailer } from '@mailwright/mailer';\ncreateMailer({ transport: 7 });\n```\n";
  const page = join(writeFiles(temporaryFolder(), { 'wrong.md': wrong }), 'wrong.md');
  expect(checkExamples([...listPages(), page])).toEqual([expect.stringMatching(/wrong\.md:3: /)]);
}, 300_000);

test('every link leads to a file and a heading', () => {
  const broken = listPages().flatMap((page) =>
    [
      ...prose(page)
        .replace(/`[^`\n]*`/g, '')
        .matchAll(/\]\((?!\w+:)([^)#]*)(?:#([^)]*))?\)/g),
    ]
      .filter(([, path, anchor]) => {
        const target = path ? join(dirname(page), path) : page;
        return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
      })
      .map(([link]) => `${relative(root, page)}: ${link}`),
  );
  expect(broken).toEqual([]);
});

test('the README lists every page of the manual', () => {
  const readme = readFileSync(join(root, 'README.md'), 'utf8');
  const pages = listPages().map((page) => relative(root, page));
  expect(pages.filter((page) => page.startsWith('docs') && !readme.includes(`(${page})`))).toEqual([]);
});
