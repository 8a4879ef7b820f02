import { AsyncLocalStorage } from 'node:async_hooks';
import { fileURLToPath } from 'node:url';
import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import PostalMime from 'postal-mime';
import { expect, test } from 'vitest';
import { connect, SCHEMES } from '../../packages/transport-api/test/support/provider.js';
import { sourceEntries } from '../../scripts/workspace.js';

// No process, Buffer or require. Node's Web APIs give Node's byte arrays, so those are shared too.
const WEB_GLOBALS =
  `AbortController AbortSignal ArrayBuffer atob Blob btoa clearTimeout console crypto fetch FormData
  Headers MessageChannel performance queueMicrotask ReadableStream Request Response setTimeout structuredClone
  TextDecoder TextEncoder TransformStream Uint8Array URL URLSearchParams WritableStream`.split(/\s+/);

/** Bundles the worker as for an edge runtime, and loads it where there is nothing of Node's. */
async function loadWorker() {
  const { outputFiles, metafile } = await build({
    entryPoints: [fileURLToPath(new URL('worker.tsx', import.meta.url))],
    alias: sourceEntries(),
    platform: 'browser',
    conditions: ['workerd', 'worker', 'edge-light'],
    external: ['node:*'],
    define: { 'process.env.NODE_ENV': '"production"' },
    supported: { 'dynamic-import': false },
    jsx: 'automatic',
    format: 'cjs',
    bundle: true,
    metafile: true,
    write: false,
  });
  const imports = Object.values(metafile.outputs).flatMap((output) => output.imports.map(({ path }) => path));
  const globals = Object.fromEntries(WEB_GLOBALS.map((name) => [name, globalThis[name]]));
  const load = runInNewContext(`(module, require) => {${outputFiles[0].text}\n}`, globals);
  const module = {};
  load(module, (id) => ({ 'node:async_hooks': { AsyncLocalStorage } })[id]);
  return { imports, sendShipped: module.exports.sendShipped };
}

const { imports, sendShipped } = await loadWorker();

test('the bundle of mailer, react and every provider imports nothing but node:async_hooks', () => {
  expect([...new Set(imports)]).toEqual(['node:async_hooks']);
});

test.each(SCHEMES)('%s sends a React mail with Web APIs alone', async (scheme) => {
  const { dsn, mails } = await connect(scheme);
  expect(await sendShipped(dsn)).toMatchObject({ status: 'sent', providerId: 'id-1' });
  const { html, text, attachments } = mails[0].fields ?? (await PostalMime.parse(mails[0].mime));
  expect(html).toContain('Ada');
  expect(text.trim()).toBe('Grüße, Ada 🚚');
  expect([...new Uint8Array(attachments[0].content)]).toEqual([0, 255]);
});

test('a template that suspends is waited for', async () => {
  const { dsn, mails } = await connect('resend+api');
  await sendShipped(dsn, { suspends: true });
  expect(mails[0].fields.text.trim()).toBe('Grüße, Ada 🚚');
});

test('a file on disk is refused, with the fix', async () => {
  const { dsn } = await connect('resend+api');
  await expect(sendShipped(dsn, { attachment: { path: 'terms.pdf' } })).rejects.toMatchObject({
    code: 'needs_node',
  });
});
