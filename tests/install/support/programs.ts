import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { root } from '../../../scripts/workspace.js';

/** Installs and builds are slow on a busy machine with a cold cache. */
export const SLOW = 900_000;

// What the test runner and `npm test` set would tie a program to the checkout.
const RUNNER =
  /^(?:MAILER_|MAILWRIGHT_|NODE_(?:ENV|PATH)$|VITEST|TEST$|INIT_CWD$|npm_(?:package_|lifecycle_|config_(?:local_)?prefix$))/;

/** A user's environment, with npm quiet and reading its cache first. */
export const userEnv = (extra = {}) => ({
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !RUNNER.test(name))),
  npm_config_prefer_offline: 'true',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_update_notifier: 'false',
  NEXT_TELEMETRY_DISABLED: '1',
  NO_COLOR: '1',
  ...extra,
});

/** Runs a program to its end, and gives `{ code, stdout, stderr }`. */
export function attempt(program, args, cwd, env = {}) {
  const options = { cwd, env: userEnv(env), timeout: SLOW, maxBuffer: 2 ** 26 };
  return new Promise((resolve) => {
    execFile(program, args, options, (error, stdout, stderr) =>
      resolve({ code: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
    );
  });
}

/** Gives what a program prints, or throws with all of its output. */
export async function run(program, args, cwd, env = {}) {
  const { code, stdout, stderr } = await attempt(program, args, cwd, env);
  if (code !== 0) throw new Error(`${program} ${args.join(' ')} ended with ${code}:\n${stdout}\n${stderr}`);
  return stdout;
}

export const node = (args, cwd, env = {}) => run(process.execPath, args, cwd, env);

/** The command of one of the root's development dependencies. */
export const tool = (name) => join(root, 'node_modules/.bin', name);
