import { spawn } from 'node:child_process';
import { delimiter, join } from 'node:path';
import { readManifest, root } from './workspace.js';

const quiet = { TURBO_TELEMETRY_DISABLED: '1', TURBO_NO_UPDATE_NOTIFIER: '1', NEXT_TELEMETRY_DISABLED: '1' };

/** Runs a program in the foreground. If it fails, this process ends with its exit code. */
export async function run(command, args, { env, cwd = root } = {}) {
  // On Windows npx is a batch file, which only a shell can start.
  const shell = process.platform === 'win32' && command === 'npx';
  const child = spawn(command, args, {
    cwd,
    stdio: 'inherit',
    shell,
    env: { ...process.env, ...quiet, ...env },
  });
  const forward = (signal) => child.kill(signal);
  process.on('SIGINT', forward).on('SIGTERM', forward);
  const code = await new Promise((resolve, reject) => child.on('exit', resolve).on('error', reject));
  process.off('SIGINT', forward).off('SIGTERM', forward);
  if (code !== 0) process.exit(code ?? 1);
}

/** The pinned pnpm, which npx fetches if need be, so that Node is all that a clone needs. */
export const pnpm = (args, options) =>
  run('npx', ['-y', readManifest(root).packageManager, ...args], options);

export const announce = (step) => console.log(`\n▸ ${step}`);

/** Installs everything, or only what one workspace needs. */
export async function install(workspace) {
  announce('Installing');
  const filters = workspace ? ['--filter', 'mailwright', '--filter', `${workspace}...`] : [];
  await pnpm([
    'install',
    '--frozen-lockfile',
    '--reporter=append-only',
    '--config.confirm-modules-purge=false',
    '--config.update-notifier=false',
    ...filters,
  ]);
}

/** Builds every package; or, as ES modules alone and so much quicker, those that one workspace needs. */
export async function build(workspace) {
  announce('Building');
  const filter = workspace ? `--filter=${workspace}^...` : '--filter=./packages/*';
  // Not through `pnpm exec`: turbo would find pnpm by a relative path, which fails in a package's folder.
  const PATH = join(root, 'node_modules/.bin') + delimiter + process.env.PATH;
  const env = { PATH, MAILWRIGHT_QUICK_BUILD: workspace ? '1' : '0' };
  const options = [filter, '--concurrency=100%', '--output-logs=errors-only', '--ui=stream'];
  await run(process.execPath, ['node_modules/turbo/bin/turbo', 'run', 'build', ...options], { env });
}
