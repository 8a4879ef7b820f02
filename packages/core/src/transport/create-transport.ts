import { type Dsn, describeDsn } from '../dsn/dsn.js';
import { parseDsn } from '../dsn/parse-dsn.js';
import { configError } from '../errors.js';
import { abortable } from '../util/abortable.js';
import { nullScheme } from './null.js';
import type { Plugin, Scheme, TransportHost } from './plugin.js';
import { resolveTransport } from './resolve.js';
import { composeSeals, type Seal, sealsFor } from './seal.js';
import { defineTransport, type StandaloneTransport } from './transport.js';

/** Refuses anything that is not a plugin, such as `smtp` where `smtp()` was meant. */
export function checkPlugin(plugin: Plugin<never>): void {
  if (typeof plugin?.setup === 'function' && typeof plugin.name === 'string') return;
  const advice =
    typeof plugin === 'function'
      ? `Call it: ${(plugin as () => void).name}().`
      : 'A plugin is { name, setup(host) }.';
  throw configError('invalid_option', `plugins holds something that is not a plugin. ${advice}`);
}

function setUp(plugins: readonly Plugin[]): { schemes: Scheme[]; seals: Seal[] } {
  const schemes: Scheme[] = [nullScheme];
  const seals: Seal[] = [];
  const host: TransportHost = {
    addScheme(scheme) {
      if (schemes.some(({ id }) => id === scheme.id)) {
        throw configError('duplicate_plugin', `Two plugins bring the scheme "${scheme.id}". Remove one.`);
      }
      schemes.push(scheme);
    },
    addSeal: (seal) => void seals.push(seal),
  };
  for (const plugin of plugins) {
    checkPlugin(plugin);
    const refuse = (): never => {
      throw configError(
        'needs_mailer',
        `The plugin "${plugin.name}" needs a mailer. Pass it to createMailer.`,
      );
    };
    plugin.setup(new Proxy(host, { get: (target, key) => Reflect.get(target, key) ?? refuse() }));
  }
  return { schemes, seals };
}

/** Makes a transport of a DSN, for use with no mailer. `plugins` bring the schemes, and any seals. */
export function createTransport(
  dsn: string | Dsn | undefined,
  plugins: readonly Plugin[] = [],
): StandaloneTransport {
  const parsed = typeof dsn === 'object' && dsn?.kind ? dsn : parseDsn(dsn as string | undefined);
  if (!Array.isArray(plugins))
    throw configError('invalid_option', 'plugins must be a list, such as [smtp()].');
  const { schemes, seals } = setUp(plugins);
  const namesOf = ({ id, aliases = [] }: Scheme): string[] => [id, ...aliases];
  const transport = resolveTransport(parsed, {
    find: (id) => schemes.find((scheme) => namesOf(scheme).includes(id)),
    ids: () => schemes.flatMap(namesOf),
  });
  return defineTransport({
    name: transport.name ?? describeDsn(parsed),
    send(message, options) {
      const seal = options?.seal ?? composeSeals(sealsFor(seals, message), message);
      return transport.send(message, {
        ...options,
        seal: seal && ((bytes, envelope) => abortable(seal(bytes, envelope), options?.signal)),
      });
    },
    verify: transport.verify?.bind(transport),
    health: transport.health?.bind(transport),
    async close() {
      try {
        await transport.close?.();
      } finally {
        await Promise.all(plugins.map((plugin) => plugin.close?.()));
      }
    },
  });
}
