import { join } from 'node:path';
import { build } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';
import { startServer } from '#support/server-process';
import { freePort, temporaryFolder } from '#support/temporary';
import { copyApp } from '../support/folders';
import { receiveOne, WELCOME } from '../support/mail';
import { node, userEnv } from '../support/programs';

export function bundlersSuite({ fullApp }) {
  test.each([
    ['esm', 'main.mjs'],
    ['cjs', 'main.cjs'],
  ])(
    'R25: an esbuild bundle as %s sends a React mail, with no node_modules beside it',
    async (format, file) => {
      const app = copyApp('bundle', await fullApp());
      const folder = temporaryFolder();
      const { warnings } = await build({
        entryPoints: [join(app, 'main.js')],
        outfile: join(folder, file),
        bundle: true,
        platform: 'node',
        format,
        jsx: 'automatic',
      });
      expect(warnings).toEqual([]);
      expect(await receiveOne((env) => node([file], folder, env))).toMatchObject(WELCOME);
    },
  );

  test('a Next.js route handler sends a React mail, with no next.config', async () => {
    const app = join(await fullApp(), 'site');
    for (const name of ['bundle', 'next']) copyApp(name, app);
    const next = join(app, '../node_modules/next/dist/bin/next');
    await node([next, 'build'], app);
    const port = await freePort();
    const mail = await receiveOne(async (env) => {
      const args = [next, 'start', app, '--hostname', '127.0.0.1', '--port', String(port)];
      onTestFinished(await startServer(process.execPath, args, { ready: /Ready in/, env: userEnv(env) }));
      const response = await fetch(`http://127.0.0.1:${port}/api/send`, { method: 'POST' });
      expect(await response.text()).toContain('"status":"sent"');
    });
    expect(mail).toMatchObject(WELCOME);
  });
}
