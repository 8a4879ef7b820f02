import { existsSync } from 'node:fs';
import { configError } from '@mailwright/core/toolkit';
import type { Mailer } from '@mailwright/mailer';
import { loadModule } from './load-module.js';

const NAMES = ['ts', 'tsx', 'mts', 'js', 'mjs', 'cjs'].map((extension) => `mailwright.config.${extension}`);

/** Only the working folder is searched, because the paths inside a config are relative to it. */
export function findConfig(option: string | false | undefined): string | undefined {
  if (option === false) return undefined;
  return typeof option === 'string' ? option : NAMES.find((name) => existsSync(name));
}

export async function loadConfig(file: string | undefined, options?: { fresh?: boolean }): Promise<Mailer> {
  if (file === undefined) {
    throw configError(
      'missing_config',
      'This folder has no mailwright.config.ts. Run "mailwright init", or pass --config <file>.',
    );
  }
  const module = await loadModule(file, options);
  const mailer = (await (module.default ?? module)) as Partial<Mailer>;
  if (typeof mailer.send === 'function' && mailer.registries) return mailer as Mailer;
  throw configError(
    'invalid_config',
    `${file} does not export a mailer. End it with: export default createMailer({ … }).`,
  );
}
