// Rewrites api/: one page a package, with the signature of everything that it exports.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { descendantsOf, readApi } from './api-declarations.js';
import { root, sourceEntries } from './workspace.js';

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
const packageOf = (path) => /(?:^@mailwright|\/packages)\/([^/]+)(?!.*\/packages\/)/.exec(path)?.[1];

/** A declaration without comments, private members, or the paths of the files that it came from. */
function print(statement) {
  return printer
    .printNode(ts.EmitHint.Unspecified, statement, statement.getSourceFile())
    .replace(/^(?:export )?(?:default )?(?:declare )?/, '')
    .replace(/^ *(?:#private|private (?!constructor).*);\n/gm, '')
    .replace(/import\("[^"]+"\)\./g, '')
    .replace(/^(?: {4})+/gm, (indent) => ' '.repeat(indent.length / 2));
}

function signatureOf({ name, symbol, statements }, entry) {
  const home = packageOf(statements[0].getSourceFile().fileName);
  const renamed = name === symbol.name ? name : `${symbol.name} as ${name}`;
  if (home && home !== packageOf(entry)) return `export { ${renamed} } from '@mailwright/${home}';`;
  return [...statements.map(print), ...(renamed === name ? [] : [`export { ${renamed} };`])].join('\n');
}

function sectionOf({ entry, exports, unexported, augmentations }) {
  const block = (texts) => `\`\`\`ts\n${texts.join('\n\n')}\n\`\`\``;
  const parts = [
    `## ${entry}`,
    block([...exports.map((item) => signatureOf(item, entry)), ...augmentations.map(print)]),
  ];
  if (unexported.length > 0) {
    parts.push('Not exported, but part of the types above:');
    parts.push(block(unexported.flatMap(({ statements }) => statements.map(print))));
  }
  return parts.join('\n\n');
}

/** The text of each page of api/, by file name. */
export function pagesOf(api) {
  const pages = {};
  for (const entry of api) {
    const name = `${packageOf(entry.entry)}.md`;
    pages[name] ??= '# Public API\n\nWritten by `npm run api`.\n';
    pages[name] += `\n${sectionOf(entry)}\n`;
  }
  return pages;
}

/** One line for each export that has no TSDoc, and for each public declaration that has `any`. */
export function problemsIn(api) {
  const hasAny = (statement) =>
    descendantsOf(statement).some(({ kind }) => kind === ts.SyntaxKind.AnyKeyword);
  return api.flatMap(({ entry, exports, unexported, augmentations }) => [
    ...exports
      .filter(({ isDocumented }) => !isDocumented)
      .map(({ name }) => `${entry}: ${name} has no TSDoc`),
    ...[...exports, ...unexported]
      .filter(({ statements }) => statements.some(hasAny))
      .map(({ name }) => `${entry}: ${name} has "any" in its type`),
    // Members alone: a merged interface must repeat the type parameters of its original.
    ...augmentations
      .filter((statement) => descendantsOf(statement).filter(ts.isTypeElement).some(hasAny))
      .map(({ name }) => `${entry}: what it adds to ${name.text} has "any" in its type`),
  ]);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const api = readApi(sourceEntries());
  const folder = join(root, 'api');
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  for (const [name, text] of Object.entries(pagesOf(api))) writeFileSync(join(folder, name), text);
  const problems = problemsIn(api);
  console.log(problems.join('\n') || 'api/ is up to date.');
  process.exitCode = problems.length > 0 ? 1 : 0;
}
