import { join } from 'node:path';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { startNode, temporaryApp, writeFiles } from '#support/command';
import { temporaryFolder } from '#support/temporary';

const PROGRAM = `
import { createMailer } from '@mailwright/mailer';
import { policy } from '@mailwright/policy';

const mailer = createMailer({
  transport: 'null://null',
  plugins: [policy({ directory: 'policies' })],
  processors: [{ postSend: ({ message }) => console.log(message.subject, message.html) }],
});
const html = '<style>p { color: red }</style><p>Hello</p>';
mailer
  .send({ type: process.argv[2], from: 'shop@example.com', to: 'ada@example.com', subject: 'Sample', html })
  .catch(({ code, message }) => console.log(code, message));
`;
const POLICIES = { 'policies/plain.yml': 'subject: Governed', 'policies/styled.yml': 'inlineCss: true' };

/** Bundles the app into `cwd`, and gives the function that runs it there for a mail type. */
async function bundle(app, cwd, options) {
  const outfile = join(cwd, options.format === 'esm' ? 'bundle.mjs' : 'bundle.cjs');
  const entryPoints = [join(app, 'main.mjs')];
  const { warnings } = await build({ entryPoints, outfile, bundle: true, platform: 'node', ...options });
  expect(warnings).toEqual([]);
  return async (type) => (await startNode([outfile, type], { cwd }).done).stdout;
}

test('policies bundle with no configuration, and inlineCss then says what it needs', async () => {
  const app = temporaryApp({ 'main.mjs': PROGRAM });
  const run = await bundle(app, writeFiles(temporaryFolder(), POLICIES), { format: 'cjs', minify: true });
  expect(await run('plain')).toMatch(/^Governed/);
  expect(await run('styled')).toMatch(/^missing_package .*mark @mailwright\/policy as external/);
});

test('inlineCss works in a bundle that leaves the package out', async () => {
  const app = temporaryApp({ 'main.mjs': PROGRAM, ...POLICIES });
  const run = await bundle(app, app, { format: 'esm', external: ['@mailwright/policy'] });
  expect(await run('styled')).toContain('<p style="color: red;">');
});
