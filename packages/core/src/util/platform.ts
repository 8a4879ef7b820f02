import { configError } from '../errors.js';

interface NodeModules {
  'node:buffer': typeof import('node:buffer');
  'node:diagnostics_channel': typeof import('node:diagnostics_channel');
  'node:fs/promises': typeof import('node:fs/promises');
  'node:path': typeof import('node:path');
  'node:url': typeof import('node:url');
}

/** A Node built-in, or undefined on a runtime without it. Bundlers see no import. */
export function nodeModule<Id extends keyof NodeModules>(id: Id): NodeModules[Id] | undefined {
  return globalThis.process?.getBuiltinModule?.(id) as NodeModules[Id] | undefined;
}

/** A Node built-in that is needed to read files; refuses clearly on a runtime that has none. */
export function fileModule<Id extends keyof NodeModules>(id: Id): NodeModules[Id] {
  const found = nodeModule(id);
  if (found) return found;
  throw configError(
    'needs_node',
    'This runtime cannot read files. Give the bytes as "content", not a "path".',
  );
}
