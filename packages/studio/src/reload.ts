import { existsSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { configError, describeError } from '@mailwright/core/toolkit';
import type { Mailer } from '@mailwright/mailer';
import { withoutCredentials } from './http/failure.js';
import type { Sources } from './http/route.js';
import { checkMailer } from './options.js';

export type LoadMailer = () => Mailer | Promise<Mailer>;

const NOT_SOURCE = /^(?:\..*|node_modules|dist|build|coverage)$/;
const TEMPLATE = /\.(?:[cm]?[jt]sx?|json|css|html?|md|txt|png|jpe?g|gif|svg|webp)$/i;
/** An editor saves in several steps, and a checkout changes many files. */
const SETTLE_MS = 100;

async function reload(sources: Sources, load: LoadMailer): Promise<void> {
  const old = sources.mailer;
  try {
    sources.mailer = checkMailer(await load());
    sources.loadError = undefined;
    if (old !== sources.mailer) await old?.close();
  } catch (error) {
    sources.loadError = withoutCredentials(describeError(error));
  }
  sources.mailerChanges.announce();
}

/** Loads the mailer again whenever a source file in a folder changes. Gives the function that stops this. */
export async function reloadOnChange(sources: Sources, load: LoadMailer, folder: string) {
  const root = resolve(folder);
  if (!existsSync(root)) throw configError('invalid_option', `"watch" names ${root}, which is not there.`);
  const { watch } = await import('chokidar');
  const watcher = watch(root, {
    ignoreInitial: true,
    ignorePermissionErrors: true,
    // Without it, a second save within a few milliseconds of the first goes unreported.
    awaitWriteFinish: { stabilityThreshold: SETTLE_MS, pollInterval: SETTLE_MS / 4 },
    ignored: (path, stats) =>
      resolve(path) !== root &&
      (NOT_SOURCE.test(basename(path)) || (!!stats?.isFile() && !TEMPLATE.test(path))),
  });
  let timer: NodeJS.Timeout | undefined;
  let reloading = Promise.resolve();
  watcher.on('all', (event) => {
    if (event.endsWith('Dir')) return;
    clearTimeout(timer);
    timer = setTimeout(() => {
      reloading = reloading.then(() => reload(sources, load));
    }, SETTLE_MS);
  });
  watcher.on('error', (error) => {
    sources.loadError = `Some files are not watched: ${describeError(error)}`;
    sources.mailerChanges.announce();
  });
  await new Promise<void>((ready) => watcher.once('ready', ready));
  return async (): Promise<void> => {
    await watcher.close();
    clearTimeout(timer);
    await reloading;
  };
}
