import { AsyncLocalStorage } from 'node:async_hooks';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { createContext, runInContext } from 'node:vm';
import { build } from 'esbuild';
import { beforeAll, describe, expect, test } from 'vitest';
import webpack from 'webpack';
import { temporaryFolder } from '#support/temporary';
import { createApp, REACT_VERSIONS, run } from './app';

const BUNDLED = /<p>Bundled<\/p>\s*<p>Streamed<\/p>.* Bundled\n\nStreamed/;

describe.each(Object.keys(REACT_VERSIONS))('React %s', (version) => {
  let app;
  beforeAll(async () => {
    app = await createApp(version);
    return () => rmSync(app, { recursive: true });
  });

  describe.each([
    ['esm', 'development'],
    ['cjs', 'production'],
  ])('from %s, in %s', (format, NODE_ENV) => {
    let results;
    beforeAll(async () => {
      const outfile = join(app, format === 'esm' ? 'faults.mjs' : 'faults.cjs');
      await build({
        entryPoints: [join(app, 'faults.tsx')],
        outfile,
        format,
        platform: 'node',
        jsx: 'automatic',
      });
      results = JSON.parse(await run(outfile, { NODE_ENV }));
    });

    test('R20: multibyte text is exact, at once and by stream', () => {
      expect(results.multibyte).toHaveLength(16);
      results.multibyte.forEach(({ html, text }, index) => {
        const expected = 'x'.repeat(index % 8) + 'ご注文—доставка🚚'.repeat(600);
        expect(html).toContain(`<p>${expected}</p>`);
        expect(text).toBe(expected);
      });
    });

    test('R21: an error rejects, with or without Suspense', () => {
      expect(results.thrown).toEqual(Array(3).fill({ cause: 'no order' }));
    });

    test('R22: the mail waits for Suspense', () => {
      expect(results.suspended.text).toBe('Total 42');
      expect(results.suspended.html).not.toMatch(/Wait|<script|<template/);
    });

    test('R24: every component renders with no React in scope', () => {
      expect(results.everything.text).toMatch(
        /Button.+Box.+Column.+Table.+LineItems.+OneTimeCode.+Image.+---.+Markdown.+Footer/s,
      );
    });
  });

  // React 18 has no build for servers that an ESM bundle can load without a `require`.
  test.each(version === '18' ? ['cjs'] : ['cjs', 'esm'])(
    'R25: an esbuild bundle (%s) runs alone',
    async (format) => {
      const outfile = join(temporaryFolder(), format === 'esm' ? 'main.mjs' : 'main.cjs');
      const { warnings } = await build({
        entryPoints: [join(app, 'bundled.js')],
        outfile,
        format,
        bundle: true,
        platform: 'node',
      });
      expect(warnings).toEqual([]);
      expect(await run(outfile)).toMatch(BUNDLED);
    },
  );

  test('R25: a webpack bundle runs alone', async () => {
    const path = temporaryFolder();
    const config = {
      mode: 'production',
      target: 'node',
      context: app,
      entry: './bundled.js',
      output: { path },
      optimization: { minimize: false },
    };
    const { errors, warnings } = (await promisify(webpack)(config)).toJson({
      all: false,
      errors: true,
      warnings: true,
    });
    expect([...errors, ...warnings].map(({ message }) => message)).toEqual([]);
    expect(await run(join(path, 'main.js'))).toMatch(BUNDLED);
  });

  test('an edge bundle needs node:async_hooks alone', async () => {
    const { outputFiles } = await build({
      entryPoints: [join(app, 'bundled.js')],
      write: false,
      bundle: true,
      format: 'cjs',
      conditions: ['workerd', 'worker'],
      external: ['node:async_hooks'],
    });
    const web = {
      URL,
      Blob,
      Response,
      ReadableStream,
      TextEncoder,
      TextDecoder,
      AbortController,
      crypto,
      performance,
      atob,
      btoa,
    };
    const output = await new Promise((resolve) => {
      const globals = {
        ...web,
        setTimeout,
        clearTimeout,
        queueMicrotask,
        require: () => ({ AsyncLocalStorage }),
        console: { ...console, log: (...parts) => resolve(parts.join(' ')) },
      };
      runInContext(outputFiles[0].text, createContext(globals));
    });
    expect(output).toMatch(BUNDLED);
  });
});
