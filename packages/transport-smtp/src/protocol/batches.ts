import type { Copy, Receipt, Rejection } from '@mailwright/core';
import { asTransportError, mergeReceipts, rejectionsFrom } from '@mailwright/core/toolkit';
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
  const receipts: Receipt[] = [];
  const rejected: Rejection[] = [];
  for (let { to } = copy.envelope; to.length > 0; ) {
    try {
      const outcome = await send({ bytes: copy.bytes, envelope: { from: copy.envelope.from, to } });
      receipts.push({ status: 'sent', messageId, ...outcome });
      rejected.push(...outcome.rejected.filter((each) => !didNotFit(each)));
      to = outcome.rejected.filter(didNotFit).map(({ address }) => address);
    } catch (error) {
      if (receipts.length === 0) throw error;
      rejected.push(...rejectionsFrom(asTransportError(error), to));
      break;
    }
  }
  return mergeReceipts(receipts, rejected) as Receipt;
}
