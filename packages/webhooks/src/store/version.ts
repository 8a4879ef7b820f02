import { configError } from '@mailwright/core/toolkit';

/** The version of everything that this package stores. */
export const FORMAT_VERSION = 1;

export function checkVersion(found: unknown, what: string): void {
  if (Number(found) === FORMAT_VERSION) return;
  throw configError(
    'unsupported_version',
    `${what} has format version ${found}, and this release reads version ${FORMAT_VERSION}. Upgrade @mailwright/webhooks.`,
  );
}
