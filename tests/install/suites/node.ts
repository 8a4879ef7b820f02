import { join } from 'node:path';
import { expect, test } from 'vitest';
import { freePort } from '#support/temporary';
import { root, sourceEntries } from '../../../scripts/workspace.js';
import { copyApp } from '../support/folders';
import { receiveOne, SEND_TEMPLATE, WELCOME } from '../support/mail';
import { node, run } from '../support/programs';
import { installedIn } from '../support/release';

// Not pnpm's wrapper, whose NODE_PATH would let the app find whatever the checkout has installed.
const JEST = join(root, 'tests/install/node_modules/jest/bin/jest.js');

export function nodeSuite({ smallestApp, commandApp, fullApp }) {
  test.each(['send.mjs', 'send.cjs'])('mailer and transport-smtp alone send a mail from %s', async (file) => {
    const app = copyApp('plain', await smallestApp());
    // Without require(esm), so that the CommonJS build is all that a CommonJS app needs.
    const mail = await receiveOne((env) => node(['--no-experimental-require-module', file], app, env));
    expect(mail).toMatchObject(WELCOME);
  });

  test('they bring in no React, database or web server', async () => {
    const installed = installedIn(await smallestApp());
    const ours = installed.filter((name) => name.startsWith('@mailwright/'));
    expect(ours.map((name) => name.split('/')[1]).join(' ')).toBe(
      'core html mailer mime registry transport-smtp',
    );
    expect(installed.filter((name) => /react|sql|redis|bullmq|amqp|hono|express|server/.test(name))).toEqual(
      [],
    );
  });

  test('a MailError of either module format is recognised by both', async () => {
    const app = copyApp('plain', await smallestApp());
    const output = await node(['mixed.mjs'], app, { MAILER_DSN: `smtp://127.0.0.1:${await freePort()}` });
    const known = { fault: 'transport', esm: true, cjs: true };
    expect(JSON.parse(output)).toEqual({ isOneClass: false, takesAnyError: false, errors: [known, known] });
  });

  test('R24: with react and cli added, the command sends a TSX template', async () => {
    const app = copyApp('template', await commandApp());
    const command = join(app, 'node_modules/.bin/mailwright');
    expect(await receiveOne((env) => run(command, SEND_TEMPLATE, app, env))).toMatchObject(WELCOME);
  });

  test('every entry has the same exports in both formats', async () => {
    const script = `(async () => {
      const names = (module) => Object.keys(module).sort();
      const all = { esm: {}, cjs: {} };
      for (const id of process.argv.slice(1)) [all.esm[id], all.cjs[id]] = [names(await import(id)), names(require(id))];
      console.log(JSON.stringify(all));
    })()`;
    const entries = Object.keys(sourceEntries());
    const { esm, cjs } = JSON.parse(await node(['--eval', script, ...entries], await fullApp()));
    expect(esm['@mailwright/mailer']).toContain('createMailer');
    expect(cjs).toEqual(esm);
  });

  test('under Jest, as CommonJS, every entry loads and a React mail is sent', async () => {
    const app = copyApp('jest', await fullApp());
    const config = JSON.stringify({
      testMatch: ['<rootDir>/mail.spec.cjs'],
      cacheDirectory: join(app, '.jest'),
      testTimeout: 300_000,
    });
    const ENTRIES = JSON.stringify(Object.keys(sourceEntries()));
    const mail = await receiveOne((env) =>
      node([JEST, '--config', config, '--no-watchman'], app, { ...env, ENTRIES }),
    );
    expect(mail).toMatchObject(WELCOME);
    expect(mail.attachments.map(({ filename }) => filename)).toEqual(['mail.spec.cjs', 'bytes.bin']);
  });
}
