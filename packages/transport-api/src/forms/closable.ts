import type { Receipt, StandaloneTransport, Transport } from '@mailwright/core';
import { configError, defineTransport } from '@mailwright/core/toolkit';

/** A transport that lets the sends under way finish before it closes, and takes no more after. */
export function closableTransport(
  name: string,
  send: Transport['send'],
  inner: Pick<Transport, 'verify' | 'close'> = {},
): StandaloneTransport {
  const underWay = new Set<Promise<Receipt>>();
  let closed = false;
  return defineTransport({
    name,
    send(message, options) {
      if (closed)
        throw configError('transport_closed', `${name} was closed. Send before close(), or make a new one.`);
      const sending = send(message, options);
      underWay.add(sending);
      return sending.finally(() => underWay.delete(sending));
    },
    verify: inner.verify?.bind(inner),
    async close() {
      closed = true;
      await Promise.allSettled(underWay);
      await inner.close?.();
    },
  });
}
