import type { Rejection } from '../errors.js';

/** What became of a mail, recipient by recipient. */
export interface Receipt {
  /** `sent`: a server or provider took it. `queued`: it is durably stored. `skipped`: see `reason`. */
  readonly status: 'sent' | 'queued' | 'skipped';
  /** The Message-ID, with its angle brackets. */
  readonly messageId: string;
  /** The server's queue id, or the provider's id for the mail. */
  readonly providerId?: string;
  /** The provider's id for each recipient, by address, where they differ. */
  readonly providerIds?: Readonly<Record<string, string>>;
  readonly accepted: string[];
  readonly rejected: Rejection[];
  /** Why the mail was skipped. */
  readonly reason?: string;
  /** The name of the transport that carried it. */
  readonly transport?: string;
  /** The dialogue with the server, credentials masked, when the transport was asked to keep it. */
  readonly transcript?: string;
}

/** One Receipt for a mail that went out in several sends, or undefined when none succeeded. */
export function mergeReceipts(receipts: readonly Receipt[], rejected: Rejection[]): Receipt | undefined {
  const [first, second] = receipts;
  if (!first || !second) return first && { ...first, rejected };
  const ids = receipts.flatMap(({ accepted, providerId, providerIds }) =>
    accepted.map((address) => [address, providerIds?.[address] ?? providerId]).filter(([, id]) => id),
  );
  return {
    ...first,
    accepted: receipts.flatMap(({ accepted }) => accepted),
    rejected,
    ...(ids.length > 0 && { providerIds: Object.fromEntries(ids) }),
  };
}
