import type { StandaloneTransport, Transport, TransportHealth } from '@mailwright/core';
import { asTransportError, defineTransport } from '@mailwright/core/toolkit';
import { type Attempt, errorOfAttempts } from './attempts.js';

export const nameOf = (transport: Transport): string => transport.name ?? 'unnamed transport';

/** A transport made of transports. It always has `verify` and `health`. */
export type WrappingTransport = StandaloneTransport & Required<Pick<Transport, 'verify' | 'health'>>;

/** What a transport of transports has to supply. */
export interface Wrapper {
  readonly scheme: string;
  readonly inner: readonly Transport[];
  readonly send: Transport['send'];
  /** Default: the health of the inner transport. */
  members?(): TransportHealth[];
}

/** A spare that would fail when it is needed is a failure now, so every member must be in order. */
async function verifyAll(inner: readonly Transport[], options?: { signal?: AbortSignal }): Promise<string[]> {
  const results = await Promise.allSettled(inner.map(async (transport) => transport.verify?.(options)));
  const failures: Attempt[] = [];
  const findings = results.flatMap((result, index) => {
    const transport = nameOf(inner[index] as Transport);
    if (result.status === 'fulfilled') {
      const found = result.value ?? ['It has no check.'];
      return inner.length === 1 ? found : found.map((finding) => `${transport}: ${finding}`);
    }
    failures.push({ transport, error: asTransportError(result.reason) });
    return [];
  });
  if (failures.length === 0) return findings;
  if (inner.length === 1) throw failures[0]?.error;
  throw errorOfAttempts(`${failures.length} of ${inner.length} transports failed the check`, failures, {
    delivery: 'not-sent',
  });
}

function stateOf(members: readonly TransportHealth[]): TransportHealth['state'] {
  const any = (wanted: string): boolean => members.some(({ state }) => state === wanted);
  if (any('up')) return 'up';
  return any('probing') ? 'probing' : 'resting';
}

/** Gives a wrapper its name and counts, and passes `verify`, `health` and `close` inward. */
export function defineWrapper(wrapper: Wrapper): WrappingTransport {
  const { inner } = wrapper;
  const name = `${wrapper.scheme}(${inner.map(nameOf).join(' ')})`;
  const underWay = new Set<Promise<unknown>>();
  const tally: { sent: number; failed: number; lastError?: string } = { sent: 0, failed: 0 };

  const transport = defineTransport({
    name,
    async send(message, options) {
      const sending = wrapper.send(message, options);
      underWay.add(sending);
      try {
        const receipt = await sending;
        tally.sent++;
        return receipt;
      } catch (thrown) {
        const error = asTransportError(thrown);
        tally.failed++;
        tally.lastError = error.message;
        throw error;
      } finally {
        underWay.delete(sending);
      }
    },
    async close() {
      // A send under way may yet need any of the inner transports.
      await Promise.allSettled(underWay);
      const results = await Promise.allSettled([...new Set(inner)].map(async (member) => member.close?.()));
      for (const result of results) if (result.status === 'rejected') throw result.reason;
    },
  });

  return {
    ...transport,
    verify: (options) => verifyAll(inner, options),
    health() {
      const members = wrapper.members?.() ?? inner.flatMap((member) => member.health?.() ?? []);
      return { name, state: 'up', ...tally, ...(members.length > 0 && { state: stateOf(members), members }) };
    },
  };
}
