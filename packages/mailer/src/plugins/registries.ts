import { MailError } from '@mailwright/core';
import { createRegistry, RegistryError } from '@mailwright/registry';
import type { Logger, Registries } from './host.js';

export function createRegistries(logger: Logger): Registries {
  const of = (kind: string) => ({ kind, requireId: true, onWarning: (text: string) => logger.warn(text) });
  return Object.freeze<Registries>({
    schemes: createRegistry(of('DSN scheme')),
    transports: createRegistry(of('transport')),
    seals: createRegistry(of('seal')),
    renderers: createRegistry(of('renderer')),
    processors: createRegistry(of('processor')),
    mails: createRegistry(of('mail')),
    services: createRegistry(of('service')),
  });
}

/** Runs a registry operation for a user, who expects every failure to be a MailError. */
export function withMailErrors<Result>(operation: () => Result): Result {
  try {
    return operation();
  } catch (cause) {
    if (!(cause instanceof RegistryError)) throw cause;
    throw new MailError(cause.message, { code: cause.code, fault: 'config', cause });
  }
}
