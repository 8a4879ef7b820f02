import { deliver } from '../deliver/deliver.js';
import { finish } from '../deliver/finish.js';
import type { Engine } from '../engine.js';
import type { Mailer } from '../mailer.js';
import { registerMails } from '../mails/mail-types.js';
import type { Host } from './host.js';
import { checkProcessor } from './pipeline.js';

/** The host of one owner: a plugin, or the app when `owner` is undefined. */
export function createHost(
  engine: Engine,
  mailer: Mailer,
  owner: string | undefined,
  ready: (() => void)[],
): Host {
  const { registries, settings, limits, logger } = engine;
  return {
    mailer,
    settings,
    limits,
    logger,
    addScheme: (value) =>
      void registries.schemes.register({ id: value.id, aliases: value.aliases, value, owner }),
    addSeal: (value) => void registries.seals.register({ id: value.id, value, owner }),
    addRenderer: (value) => void registries.renderers.register({ id: value.id, value, owner }),
    addProcessor(value) {
      checkProcessor(value);
      const id = value.id ?? `${owner ?? 'app'}#${registries.processors.revision + 1}`;
      registries.processors.register({ id, value, owner });
    },
    addMails: (group) => registerMails(registries.mails, group, owner),
    addTranslations: (translations) => engine.translator.addShipped(translations),
    addTransport: (id, value) => void registries.transports.register({ id, value, owner }),
    provide: (token, value) =>
      void registries.services.register({ id: token.name, aliases: [token], value, owner }),
    onReady: (callback) => void ready.push(callback),
    deliver: (message, options) => deliver(engine, message, options),
    finish: (outcome) => finish(engine, outcome),
  };
}
