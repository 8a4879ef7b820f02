import { cpSync, existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, test } from 'vitest';
import { writeFiles } from '#support/command';
import { temporaryFolder } from '#support/temporary';
import { commandPackages } from '../../scripts/prepare.js';
import { readManifest, root } from '../../scripts/workspace.js';
import { copyApp, copyRepository, lockedVersion, scratchFolder } from './support/folders';
import { receiveOne, SEND_TEMPLATE, WELCOME } from './support/mail';
import { attempt, node, run, SLOW } from './support/programs';

const scratch = scratchFolder();

test("the root depends on what the command's packages depend on, and on nothing else", () => {
  const needed = commandPackages()
    .flatMap(({ manifest }) => Object.entries(manifest.dependencies ?? {}))
    // The rest are types alone, or serve subpaths of html that the command does not load.
    .filter(([name]) => !/^(?:@mailwright\/|@standard-schema\/|@css-inline\/|markdown-it$)/.test(name));
  expect(readManifest(root).dependencies).toEqual(Object.fromEntries(needed));
});

test('in a pnpm workspace prepare builds nothing, and the unbuilt command says what to do', async () => {
  const folder = temporaryFolder();
  for (const name of ['package.json', 'scripts', 'bin'])
    cpSync(join(root, name), join(folder, name), { recursive: true });
  mkdirSync(join(folder, 'node_modules/.pnpm'), { recursive: true });
  expect(await node(['scripts/prepare.js'], folder)).toBe('');
  expect(existsSync(join(folder, 'dist'))).toBe(false);
  const { code, stderr } = await attempt(process.execPath, ['bin/mailwright.js'], folder);
  expect([code, stderr]).toEqual([1, expect.stringContaining('Install the git URL with npm')]);
});

describe('npm install <git URL>', { timeout: SLOW }, () => {
  const app = join(scratch, 'app');
  const command = join(app, 'node_modules/.bin/mailwright');
  const send = (folder) => receiveOne((env) => run(command, SEND_TEMPLATE, copyApp('template', folder), env));

  beforeAll(async () => {
    const repository = await copyRepository(join(scratch, 'repository'));
    writeFiles(app, { 'package.json': '{ "private": true }' });
    await run('npm', ['install', `git+${pathToFileURL(repository)}`], app);
  }, SLOW);

  test('gives the command, which sends a TSX template in an app that asked for no React', async () => {
    expect(await send(app)).toMatchObject(WELCOME);
  });

  test('it also sends from a folder in which nothing is installed', async () => {
    expect(await send(temporaryFolder())).toMatchObject(WELCOME);
  });

  test("it renders with an app's own React", async () => {
    const version = lockedVersion('react', 'tests/react-18');
    const folder = writeFiles(temporaryFolder(), { 'package.json': '{ "private": true }' });
    await run('npm', ['install', `react@${version}`, `react-dom@${version}`], folder);
    expect((await send(folder)).html).toContain(`<p data-react="${version}">Hello, Zoë</p>`);
  });

  test('the config and the template of "init" work with no other package', async () => {
    const folder = temporaryFolder();
    await run(command, ['init'], folder);
    const args = ['send', 'emails/welcome.tsx', '--to', 'ada@example.com'];
    const mail = await receiveOne((env) => run(command, args, folder, env));
    expect(mail.subject).toBe('Welcome, Ada');
  });

  test('"studio" says what to install', async () => {
    const { code, stderr } = await attempt(command, ['studio', '--port', '0', '--smtp-port', '0'], app);
    expect([code, stderr]).toEqual([1, expect.stringMatching(/install .*@mailwright\/studio/i)]);
  });
});
