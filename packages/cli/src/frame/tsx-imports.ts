import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';

/** The little of Babel's tree that is needed here. */
interface LiteralPath {
  readonly key: string | number;
  readonly parent: { readonly callee?: { readonly type: string } };
  readonly node: { value: string };
}

interface ProgramPath {
  traverse(visitor: { StringLiteral(path: LiteralPath): void }): void;
}

function locate(specifier: string, importer: string, aliases: Record<string, string>): string | undefined {
  if (specifier.startsWith('.')) return resolve(dirname(importer), specifier);
  const alias = Object.keys(aliases).find((name) => specifier.startsWith(`${name}/`));
  return alias && aliases[alias] + specifier.slice(alias.length);
}

/** A Babel plugin by which `./mail.js` finds `mail.tsx`, as it does for TypeScript. jiti tries only `mail.ts`. */
export function tsxImports(filename: string, aliases: Record<string, string>): object {
  function rewrite(program: ProgramPath): void {
    program.traverse({
      StringLiteral({ key, parent, node }) {
        const isImport = key === 'source' || parent.callee?.type === 'Import';
        const target = isImport && /\.jsx?$/.test(node.value) && locate(node.value, filename, aliases);
        if (target && !existsSync(target) && existsSync(target.replace(/jsx?$/, 'tsx')))
          node.value = node.value.replace(/jsx?$/, 'tsx');
      },
    });
  }
  return { visitor: { Program: rewrite } };
}
