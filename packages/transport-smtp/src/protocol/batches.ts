import type { Copy, Receipt, Rejection } from '@mailwright/core';
import { asTransportError, rejectionsFrom } from '@mailwright/core/toolkit';
import type { Outcome } from './session.js';

/** RFC 5321, 4.5.3.1.10: the recipient is fine, but this transaction is full. */
const didNotFit = ({ code, enhancedCode }: Rejection): boolean =>
  enhancedCode ? /^[45]52 [45]\.5\.3$/.test(`${code} ${enhancedCode}`) : code === '452';

/**
 * Sends a copy in as many transactions as the server's limit on recipients calls for: nearly always one.
 * Once one has succeeded it never throws, because a retry of the whole mail would send that part twice.
 */
export async function sendInBatches(
  copy: Copy,
  messageId: string,
  send: (batch: Copy) => Promise<Outcome>,
): Promise<Receipt> {
  const first = await send(copy);
  if (!first.rejected.some(didNotFit)) return { status: 'sent', messageId, ...first };
  const outcomes = [first];
  const rejected: Rejection[] = [];
  for (let latest = first; ; outcomes.push(latest)) {
    rejected.push(...latest.rejected.filter((each) => !didNotFit(each)));
    const to = latest.rejected.filter(didNotFit).map(({ address }) => address);
    if (to.length === 0) break;
    try {
      latest = await send({ bytes: copy.bytes, envelope: { from: copy.envelope.from, to } });
    } catch (error) {
      rejected.push(...rejectionsFrom(asTransportError(error), to));
      break;
    }
  }
  const ids = outcomes.flatMap(({ accepted, providerId }) =>
    providerId ? accepted.map((address) => [address, providerId]) : [],
  );
  return {
    status: 'sent',
    messageId,
    ...first,
    accepted: outcomes.flatMap(({ accepted }) => accepted),
    rejected,
    ...(outcomes.length > 1 && ids.length > 0 && { providerIds: Object.fromEntries(ids) }),
  };
}
