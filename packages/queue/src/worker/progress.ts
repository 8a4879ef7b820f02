// Keeps count of a mail's recipients from one attempt to the next.
import type { Message, Receipt, Rejection } from '@mailwright/core';
import { addressKey, mergeReceipts } from '@mailwright/core/toolkit';
import type { Progress } from '../jobs/job.js';

export const NO_PROGRESS: Progress = { rejected: [], deferred: [] };

/** Those who are not to be tried again. */
export const settledOf = ({ sent, rejected }: Progress): string[] => [
  ...(sent?.accepted ?? []),
  ...rejected.map(({ address }) => address),
];

/** `beforeDeliver` sees every recipient each time, so it may name one who is settled already. */
function unsettled(progress: Progress, rejections: readonly Rejection[]): Rejection[] {
  const settled = new Set(settledOf(progress).map(addressKey));
  return rejections.filter(({ address }) => !settled.has(addressKey(address)));
}

export function afterRejections(
  before: Progress,
  rejections: readonly Rejection[],
  resendUnknown: boolean,
): Progress {
  const mayRetry = ({ delivery, retryable }: Rejection): boolean =>
    delivery === 'unknown' ? resendUnknown : retryable;
  const fresh = unsettled(before, rejections);
  return {
    sent: before.sent,
    rejected: [...before.rejected, ...fresh.filter((rejection) => !mayRetry(rejection))],
    deferred: fresh.filter(mayRetry),
  };
}

export function afterSend(
  before: Progress,
  { transcript: _transcript, ...receipt }: Receipt,
  resendUnknown: boolean,
): Progress {
  const sent = mergeReceipts(before.sent ? [before.sent, receipt] : [receipt], []);
  return afterRejections({ ...before, sent }, receipt.rejected, resendUnknown);
}

/** Ends the wait of those who were deferred: each is rejected as `named` says, or else for `why`. */
export function withRestRejected(
  before: Progress,
  named: readonly Rejection[],
  why: Omit<Rejection, 'address'>,
): Progress {
  const known = { ...before, rejected: [...before.rejected, ...unsettled(before, named)] };
  const rest = unsettled(known, before.deferred).map(({ address }) => ({ address, ...why }));
  return { sent: before.sent, rejected: [...known.rejected, ...rest], deferred: [] };
}

export const afterSkip = (
  before: Progress | undefined,
  excluded: readonly Rejection[],
  reason: string,
): Progress =>
  withRestRejected(before ?? NO_PROGRESS, excluded, { reason, code: 'skipped', retryable: false });

/** One Receipt for all the attempts. It is `skipped`, for `reason`, when nobody got the mail. */
export function receiptOf({ messageId }: Message, { sent, rejected }: Progress, reason?: string): Receipt {
  return { ...(sent ?? { status: 'skipped', messageId, accepted: [], reason }), rejected: [...rejected] };
}
