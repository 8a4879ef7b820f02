import type { Receipt, StandaloneTransport, Transport } from '@mailwright/core';
import { defineTransport } from '@mailwright/core/toolkit';

/** fetch owns the connections, so closing only waits for the sends under way. */
export function httpTransport(name: string, send: Transport['send']): StandaloneTransport {
  const underWay = new Set<Promise<Receipt>>();
  return defineTransport({
    name,
    send(message, options) {
      const sending = send(message, options);
      underWay.add(sending);
      return sending.finally(() => underWay.delete(sending));
    },
    async close() {
      await Promise.allSettled(underWay);
    },
  });
}
