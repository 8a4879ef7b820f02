import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { MailError } from '@mailwright/core';
import { configError, describeError } from '@mailwright/core/toolkit';
import type { TransformOptions } from 'jiti';
import manifest from '../../package.json';
import { forgetModules } from './forget-modules.js';
import { tsxImports } from './tsx-imports.js';

/** Where a module is found from a file, if it is. */
function resolveFrom(file: string, id: string): string | undefined {
  try {
    return createRequire(file).resolve(id);
  } catch {
    return undefined;
  }
}

/** A `require` that finds the React of a file's own project, or ours when that project has none. */
export function reactRequire(file: string): NodeJS.Require {
  return createRequire(resolveFrom(resolve(file), 'react') ? resolve(file) : import.meta.url);
}

/** Aliases to the command's own React and packages, for those that a file's project has not installed. */
function ownModules(file: string): Record<string, string> {
  const packages = Object.keys(manifest.dependencies).filter((name) => name.startsWith('@mailwright/'));
  return Object.fromEntries(
    ['react', ...packages].flatMap((name) => {
      const own = resolveFrom(file, `${name}/package.json`)
        ? undefined
        : resolveFrom(import.meta.url, `${name}/package.json`);
      return own ? [[name, join(dirname(own), name === 'react' ? '' : 'dist')]] : [];
    }),
  );
}

/** The `paths` of the nearest tsconfig, such as `@/*`, as jiti's aliases. */
async function pathAliases(file: string): Promise<Record<string, string>> {
  const { createPathsMatcher, getTsconfig } = await import('get-tsconfig');
  const tsconfig = getTsconfig(dirname(file));
  const matcher = tsconfig && createPathsMatcher(tsconfig);
  const aliases: Record<string, string> = {};
  for (const pattern of Object.keys(tsconfig?.config.compilerOptions?.paths ?? {})) {
    // What is installed is what the app runs; a path for it only points the editor at source.
    if (pattern.startsWith('@mailwright/') || !/^[^*]+(?:\/\*)?$/.test(pattern)) continue;
    const [target] = matcher?.(pattern) ?? [];
    if (target) aliases[pattern.replace(/\/\*$/, '')] = target.replace(/\/\*$/, '');
  }
  return aliases;
}

/**
 * Imports TypeScript, JSX or JavaScript with no set-up. With `fresh`, the file and those that it
 * imports from its own project are read again.
 */
export async function loadModule(file: string, { fresh = false } = {}): Promise<Record<string, unknown>> {
  const path = resolve(file);
  if (!existsSync(path))
    throw configError('unreadable_file', `Cannot read ${file}: there is no such file. Check the path.`);
  const { createJiti } = await import('jiti');
  if (fresh) forgetModules();
  try {
    const alias = { ...ownModules(path), ...(await pathAliases(path)) };
    // The cache on disk goes by a file's own text, but the output also depends on the files beside it.
    const options = { jsx: { runtime: 'automatic' }, alias, moduleCache: !fresh, fsCache: false } as const;
    const plain = createJiti(path, options);
    const transform = (source: TransformOptions) => ({
      code: plain.transform({ ...source, babel: { plugins: [tsxImports(source.filename ?? path, alias)] } }),
    });
    return await createJiti(path, { ...options, transform }).import(path);
  } catch (cause) {
    if (cause instanceof MailError) throw cause;
    const missing = /^Cannot find (?:module|package) '([^']+)'/.exec(describeError(cause))?.[1];
    const why = missing
      ? `it imports "${missing}", which is not there. Install it, or mend the import.`
      : describeError(cause);
    throw configError('load_failed', `Cannot load ${file}: ${why}`, cause);
  }
}
