import { readDsnOptions } from '../dsn/dsn-options.js';
import type { SingleScheme } from './plugin.js';
import { defineTransport, type StandaloneTransport } from './transport.js';

/** Checks each mail and then discards it, as `null://null` does. */
export function nullTransport(): StandaloneTransport {
  return defineTransport({
    name: 'null://null',
    send: async ({ messageId, envelope }) => ({
      status: 'sent',
      messageId,
      accepted: [...envelope.to],
      rejected: [],
    }),
  });
}

/** The one scheme that needs no plugin. */
export const nullScheme: SingleScheme = {
  id: 'null',
  create(dsn) {
    readDsnOptions(dsn, {});
    return nullTransport();
  },
};
