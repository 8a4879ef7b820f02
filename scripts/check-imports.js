// A package's source imports only from lower rows, only through a public entry, and only what it declares.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { listPackages, root, sourceEntries } from './workspace.js';

const ROWS = [
  ['core', 'registry'],
  ['mime', 'html'],
  ['transport-smtp', 'transport-api', 'transport-failover', 'signing', 'mailer'],
  ['transport-sendmail', 'react', 'policy', 'legacy', 'queue', 'webhooks', 'testing'],
  ['theme', 'studio'],
  ['cli'],
];
/** Packages that must run on edge runtimes, and the Node built-ins that they may import all the same. */
const EDGE = {
  core: [],
  registry: [],
  react: ['node:async_hooks'],
  'transport-api': [],
  mailer: ['node:async_hooks'],
};
const FORBIDDEN = { mailer: /^(?:react|@mailwright\/html\/inline-css$)/ };

const rowOf = (name) => ROWS.findIndex((row) => row.includes(name));

/** What is wrong with one import of a package's source file, if anything. */
export function problemWith({ name, directory, manifest }, file, specifier, { typeOnly = false } = {}) {
  if (specifier.startsWith('.')) {
    const inside = resolve(dirname(file), specifier).startsWith(directory + sep);
    return inside ? undefined : 'reaches outside its package';
  }
  if (specifier.startsWith('node:')) {
    return typeOnly || (EDGE[name] ?? [specifier]).includes(specifier)
      ? undefined
      : 'is not there on edge runtimes';
  }
  if (FORBIDDEN[name]?.test(specifier)) return `is not for ${name}`;
  const [dependency] = /^(?:@[^/]+\/)?[^/]+/.exec(specifier);
  const declared = { ...manifest.dependencies, ...manifest.peerDependencies };
  // The studio's pages ship bundled, so what they import is a development dependency.
  const bundled = typeOnly || file.includes(`${sep}src${sep}ui${sep}`);
  if (dependency.startsWith('@mailwright/')) {
    if (rowOf(dependency.slice('@mailwright/'.length)) >= rowOf(name)) return 'is not in a lower row';
    if (!(specifier in sourceEntries())) return 'is not a public entry';
  }
  return dependency in declared || (bundled && dependency in (manifest.devDependencies ?? {}))
    ? undefined
    : 'is not declared in package.json';
}

function importsOf(file) {
  const source = readFileSync(file, 'utf8');
  return ts.preProcessFile(source, true, true).importedFiles.map(({ fileName, pos }) => {
    const statement = source.slice(source.lastIndexOf(';', pos) + 1, pos);
    return {
      specifier: fileName,
      typeOnly: /^(?:import|export) type\b|typeof import\($|declare module/m.test(statement),
    };
  });
}

function problemsIn(found) {
  if (rowOf(found.name) < 0) return [`${found.name} is in no row`];
  const folder = join(found.directory, 'src');
  const files = readdirSync(folder, { recursive: true }).filter((file) => /\.tsx?$/.test(file));
  return files
    .map((file) => join(folder, file))
    .flatMap((file) =>
      importsOf(file).flatMap(({ specifier, typeOnly }) => {
        const problem = problemWith(found, file, specifier, { typeOnly });
        return problem ? [`${relative(root, file)}: "${specifier}" ${problem}`] : [];
      }),
    );
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const problems = listPackages().flatMap(problemsIn);
  console.log(problems.join('\n') || 'Every import follows the rule.');
  process.exitCode = problems.length > 0 ? 1 : 0;
}
