// Type-checks each ts and tsx block of the given Markdown files, or of all docs, as a module of its own.
// A block that starts with a comment such as `// mailer.ts` can be imported by its page's other blocks.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { root } from './workspace.js';

const foldersIn = (parent) =>
  existsSync(join(root, parent))
    ? readdirSync(join(root, parent)).map((name) => join(root, parent, name))
    : [];
const workspaces = [
  root,
  join(root, 'tests'),
  join(root, 'bench'),
  ...['packages', 'apps', 'tests'].flatMap(foldersIn),
];

/** Every Markdown file of the manual. */
export function listPages() {
  const readmes = workspaces.map((folder) => join(folder, 'README.md'));
  return [...readmes, join(root, 'CONTRIBUTING.md'), ...foldersIn('docs')].filter(
    (file) => file.endsWith('.md') && existsSync(file),
  );
}

/** The TypeScript blocks of a page, as `{ name, code, line }`. */
export function blocksOf(page) {
  const text = readFileSync(page, 'utf8');
  return [...text.matchAll(/^( *)```(tsx?)\n(.*?)^\1```/gms)].map(({ 2: language, 3: code, index }) => {
    const line = text.slice(0, index).split('\n').length;
    return {
      name: /^ *\/\/ ([\w./-]+\.tsx?)$/m.exec(code.split('\n')[0])?.[1] ?? `line-${line}.${language}`,
      code,
      line,
    };
  });
}

function createHost(options, examples) {
  const host = ts.createCompilerHost(options);
  const { fileExists, readFile } = host;
  host.fileExists = (file) => examples.has(file) || fileExists(file);
  host.readFile = (file) => (examples.has(file) ? `${examples.get(file).code}\nexport {};` : readFile(file));
  host.directoryExists = (folder) => folder.includes('.md.d') || ts.sys.directoryExists(folder);
  const cache = ts.createModuleResolutionCache(root, (name) => name, options);
  // An example may import whatever any workspace has installed; a copy that has types is preferred.
  host.resolveModuleNameLiterals = (literals, file) =>
    literals.map(({ text }) => {
      const origins = examples.has(file)
        ? [file, ...workspaces.map((folder) => join(folder, 'index.ts'))]
        : [file];
      const found = origins.map((origin) => ts.resolveModuleName(text, origin, options, host, cache));
      return found.find(({ resolvedModule }) => /ts|json/.test(resolvedModule?.extension)) ?? found[0];
    });
  return host;
}

/** One line for each type error in the pages' examples. */
export function checkExamples(pages) {
  const examples = new Map();
  for (const page of pages) {
    for (const block of blocksOf(page)) {
      const file = join(`${page}.d`, block.name);
      // A page may show a file again as it grows; imports get its first form.
      examples.set(
        examples.has(file) ? join(dirname(file), `${block.line}-${block.name.split('/').pop()}`) : file,
        { ...block, page },
      );
    }
  }
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root, {}, join(root, 'tsconfig.json'));
  const program = ts.createProgram([...examples.keys()], options, createHost(options, examples));
  return [...examples].flatMap(([file, { page, line }]) => {
    const source = program.getSourceFile(file);
    return [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)].map(
      ({ start = 0, messageText }) => {
        const at = line + 1 + source.getLineAndCharacterOfPosition(start).line;
        return `${relative(root, page)}:${at}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
      },
    );
  });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const given = process.argv.slice(2).map((page) => resolve(page));
  const problems = checkExamples(given.length > 0 ? given : listPages());
  console.log(problems.join('\n') || 'Every example compiles.');
  process.exitCode = problems.length > 0 ? 1 : 0;
}
