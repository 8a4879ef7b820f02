// jiti reads TypeScript again, but leaves JavaScript to Node, which remembers a module by its URL for good.
import nodeModule, { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const NOT_OWN = /\/(?:node_modules|dist)\//;

/** Runs on Node's loader thread, and gives each of the project's files a URL of this round. */
const HOOKS = `let root, round;
export function initialize(data) { ({ root, round } = data); }
export async function resolve(specifier, context, next) {
  const found = await next(specifier, context);
  const { url } = found;
  if (!url.startsWith(root) || url.includes('?') || ${NOT_OWN}.test(url.slice(root.length - 1))) return found;
  return { ...found, url: url + '?round=' + Atomics.load(round, 0) };
}`;

const round = new Int32Array(new SharedArrayBuffer(4));

/** Makes Node read the working folder's own JavaScript again, from the second call on. */
export function forgetModules(): void {
  const earlier = Atomics.add(round, 0, 1);
  if (earlier === 0) return;
  const root = pathToFileURL(join(process.cwd(), '/')).href;
  if (earlier === 1)
    nodeModule.register(`data:text/javascript,${encodeURIComponent(HOOKS)}`, { data: { root, round } });
  const { cache } = createRequire(root);
  for (const file of Object.keys(cache)) {
    const url = pathToFileURL(file).href;
    if (url.startsWith(root) && !NOT_OWN.test(url.slice(root.length - 1))) delete cache[file];
  }
}
