import { MailError, type Message, parseDsn, type Transport } from '@mailwright/core';
import { configError, describeDsn, describeError, resolveTransport } from '@mailwright/core/toolkit';
import type { Engine } from '../engine.js';
import type { Awaitable } from '../input.js';
import { untilAborted } from '../until-aborted.js';

/**
 * A DSN, a Transport, or a function that picks one for each mail, such as its tenant's DSN.
 * Undefined, as an unset variable is, fails with a clear error.
 */
export type TransportSource =
  string | Transport | ((message: Message) => Awaitable<string | Transport | undefined>) | undefined;

/** How many tenants' connection pools stay open. */
const MOST_OPEN = 100;

function fromDsn({ registries: { schemes }, limits }: Engine, text: string | undefined): Transport {
  const dsn = parseDsn(text, { limits });
  const transport = resolveTransport(dsn, {
    find: (id) => schemes.find(id) && schemes.shared(id),
    ids: () =>
      schemes
        .list()
        .flatMap(({ id, aliases }) => [id, ...aliases.filter((alias) => typeof alias === 'string')]),
  });
  return transport.name === undefined ? Object.assign(transport, { name: describeDsn(dsn) }) : transport;
}

function checked(transport: Transport): Transport {
  if (typeof transport?.send === 'function') return transport;
  const advice =
    'setup' in Object(transport)
      ? 'This is a plugin: put it in plugins, and give a DSN here.'
      : 'It has no send().';
  throw configError('invalid_option', `transport must be a DSN, a Transport or a function. ${advice}`);
}

/** Asks a function for each mail's transport. It keeps, and closes, only those that it made of a DSN. */
function chosenBy(
  engine: Engine,
  choose: Extract<TransportSource, (message: Message) => unknown>,
): Transport {
  const open = new Map<string, Transport>();
  const closing = new Set<Promise<void>>();

  function retire(dsn: string): void {
    const transport = open.get(dsn);
    open.delete(dsn);
    const closed: Promise<void> = Promise.resolve()
      .then(() => transport?.close?.())
      .catch((error: unknown) => engine.logger.error(`Closing ${transport?.name} failed.`, error))
      .finally(() => closing.delete(closed));
    closing.add(closed);
  }

  function transportOf(dsn: string): Transport {
    const transport = open.get(dsn) ?? fromDsn(engine, dsn);
    // A Map keeps its order, so the first key is always the one that was used longest ago.
    open.delete(dsn);
    open.set(dsn, transport);
    if (open.size > MOST_OPEN) retire(open.keys().next().value as string);
    return transport;
  }

  return {
    name: 'chosen for each mail',
    async send(message, options) {
      let chosen: string | Transport | undefined;
      try {
        chosen = await untilAborted(options?.signal, async () => choose(message));
      } catch (cause) {
        if (cause instanceof MailError) throw cause;
        const text = `The function that chooses the transport failed: ${describeError(cause)}`;
        throw new MailError(text, { code: 'transport_failed', fault: 'transport', cause });
      }
      if (!chosen)
        throw configError('missing_dsn', 'transport: the function gave no DSN or Transport for this mail.');
      return (typeof chosen === 'string' ? transportOf(chosen) : checked(chosen)).send(message, options);
    },
    async close() {
      for (const dsn of open.keys()) retire(dsn);
      await Promise.all(closing);
    },
  };
}

export function toTransport(engine: Engine, source: TransportSource): Transport {
  if (typeof source === 'function') return chosenBy(engine, source);
  return typeof source === 'object' && source !== null ? checked(source) : fromDsn(engine, source);
}
