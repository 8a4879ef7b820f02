import { spawn } from 'node:child_process';
import { mkdirSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { listPackages, root } from '../../scripts/workspace.js';
import { temporaryFolder } from './temporary';

/** Writes files, given by their relative paths, into a folder. */
export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** An app outside the checkout with these files, in which every built package, React and Zod are installed. */
export function temporaryApp(files = {}) {
  const folder = writeFiles(temporaryFolder(), files);
  mkdirSync(join(folder, 'node_modules/@mailwright'), { recursive: true });
  const link = (name, target) => symlinkSync(realpathSync(target), join(folder, 'node_modules', name), 'dir');
  for (const { directory, manifest } of listPackages()) link(manifest.name, directory);
  for (const name of ['react', 'react-dom']) link(name, join(root, 'tests/node_modules', name));
  link('zod', join(root, 'node_modules/zod'));
  return folder;
}

/**
 * Starts Node as a user would, without the test runner's variables; it is killed when the test ends.
 * Gives the child, `output` as it grows, and `done`, which resolves with `{ code, stdout, stderr }`.
 */
export function startNode(args, { cwd, env } = {}) {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(?:MAILER_|NODE_(?:ENV|PATH)$|VITEST|TEST$)/.test(name),
  );
  const child = spawn(process.execPath, args, { cwd, env: { ...Object.fromEntries(inherited), ...env } });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (text) => {
      output[name] += text;
    });
  }
  const done = new Promise((resolve) => child.on('close', (code) => resolve({ code, ...output })));
  onTestFinished(() => void child.kill('SIGKILL'));
  return { child, output, done };
}

/** Like `startNode`, for the built `mailwright` command. */
export const startCommand = (args, options) =>
  startNode([join(root, 'packages/cli/bin/mailwright.js'), ...args], options);

/** Runs the built `mailwright` command to its end. */
export const mailwright = (args, options) => startCommand(args, options).done;
