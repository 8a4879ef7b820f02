import { accessSync, constants, statSync } from 'node:fs';
import { basename, delimiter, isAbsolute, join } from 'node:path';

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** Where a program is: at its path, or on the PATH, or else in one of `fallbacks`. */
export function locate(program: string, fallbacks: readonly string[] = []): string | undefined {
  if (basename(program) !== program) return isExecutable(program) ? program : undefined;
  const folders = [...(process.env.PATH ?? '').split(delimiter).filter(isAbsolute), ...fallbacks];
  return folders.map((folder) => join(folder, program)).find(isExecutable);
}
