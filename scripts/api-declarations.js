// Reads the public API from the declarations that TypeScript emits, so that inferred types are spelled out.
import { join, sep } from 'node:path';
import ts from 'typescript';
import { root } from './workspace.js';

const declarationOf = (file) =>
  file
    .split(sep)
    .join('/')
    .replace(/\.tsx?$/, '.d.ts');
const isOurs = ({ fileName }) => !fileName.includes('/node_modules/');

function compilerOptions() {
  const file = join(root, 'tsconfig.json');
  const { config } = ts.readConfigFile(file, ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root, {}, file);
  return { ...options, noEmit: false, declaration: true, emitDeclarationOnly: true };
}

/** A program of the sources' declarations alone, made in memory. */
function declarationProgram(sources) {
  const options = compilerOptions();
  const first = ts.createProgram(sources, options);
  const emitted = new Map();
  const { diagnostics } = first.emit(undefined, (file, text) => emitted.set(file, text));
  const host = ts.createCompilerHost(options);
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, host));
  const { fileExists, readFile, getSourceFile } = host;
  host.fileExists = (file) => emitted.has(file) || (!emitted.has(declarationOf(file)) && fileExists(file));
  host.readFile = (file) => emitted.get(file) ?? readFile(file);
  host.getSourceFile = (file, ...rest) => first.getSourceFile(file) ?? getSourceFile(file, ...rest);
  return ts.createProgram(sources.map(declarationOf), options, host);
}

export function descendantsOf(node, found = []) {
  found.push(node);
  ts.forEachChild(node, (child) => void descendantsOf(child, found));
  return found;
}

const statementOf = (node) => ts.findAncestor(node, ({ parent }) => parent && ts.isSourceFile(parent));
// An augmentation is listed with the entry that brings it, not with the interface that it extends.
const isOwnStatement = (statement) => statement && !ts.isAmbientModule(statement);

/**
 * Takes a map of entry names to source files. Gives for each entry its `exports`, the `unexported`
 * declarations that only those lead to, and the `augmentations` of other modules that it brings.
 * The first two are lists of `{ name, symbol, statements }`, sorted by name.
 */
export function readApi(entries) {
  const program = declarationProgram(Object.values(entries));
  const checker = program.getTypeChecker();
  const target = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const describe = (name, symbol) => ({
    name,
    symbol,
    statements: [...new Set(symbol.declarations?.map(statementOf))].filter(isOwnStatement),
    isDocumented: symbol.getDocumentationComment(checker).length > 0,
  });
  const byName = (a, b) => a.name.localeCompare(b.name, 'en');

  const modules = Object.entries(entries).map(([entry, file]) => {
    const source = program.getSourceFile(declarationOf(file));
    const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(source));
    return { entry, source, exports: symbols.map((symbol) => describe(symbol.name, target(symbol))) };
  });
  const exported = new Set(modules.flatMap(({ exports }) => exports.map(({ symbol }) => symbol)));

  /** Our own top-level declarations that a statement names. */
  const namedBy = (statement) =>
    descendantsOf(statement)
      .filter(ts.isIdentifier)
      .flatMap((name) => checker.getSymbolAtLocation(name) ?? [])
      .map(target)
      .filter(({ declarations: [first] = [] }) => {
        if (!first || !isOurs(first.getSourceFile()) || ts.isModuleDeclaration(first)) return false;
        return ts.isVariableDeclaration(first) || first === statementOf(first);
      });

  return modules.map(({ entry, source, exports }) => {
    const files = new Set([
      source,
      ...exports.flatMap(({ statements }) => statements.map(({ parent }) => parent)),
    ]);
    const augmentations = [...files]
      .filter(isOurs)
      .flatMap(({ statements }) => statements.filter(ts.isAmbientModule));
    const reached = new Map(exports.map((item) => [item.symbol, item]));
    const follow = (statements) => {
      for (const symbol of statements.flatMap(namedBy)) {
        if (!exported.has(symbol) && !reached.has(symbol)) reached.set(symbol, describe(symbol.name, symbol));
      }
    };
    follow(augmentations);
    for (const { statements } of reached.values()) follow(statements);
    const unexported = [...reached.values()].filter(({ symbol }) => !exported.has(symbol));
    return { entry, exports: exports.sort(byName), unexported: unexported.sort(byName), augmentations };
  });
}
