import { addressKey } from '../address/address.js';
import { allRejectedError, asTransportError, describeError, MailError, type Rejection } from '../errors.js';
import type { Envelope, Message } from '../message/message.js';
import { mergeReceipts, type Receipt } from './receipt.js';

/** MIME bytes, and who gets them. */
export interface Copy {
  readonly bytes: Uint8Array;
  readonly envelope: Envelope;
}

/** The signing plugins, composed. Encryption gives each Bcc recipient a copy of their own, hence a list. */
export type SealFunction = (bytes: Uint8Array, envelope: Envelope) => Promise<readonly Copy[]>;

/** Signs or encrypts the finished bytes. */
export interface Seal {
  /** A queued mail records this, and a worker without the same seal does not send it. */
  readonly id: string;
  /** Lower runs first: S/MIME has 100, DKIM 900. Default: 500. */
  readonly weight?: number;
  /** Whether this mail needs the seal. Default: every mail does. */
  appliesTo?(message: Message): boolean;
  seal(copy: Copy, message: Message): Promise<readonly Copy[]> | readonly Copy[];
}

/** The seals that a message needs, in the order in which they run. */
export function sealsFor(seals: readonly Seal[], message: Message): Seal[] {
  return seals
    .filter((seal) => seal.appliesTo?.(message) ?? true)
    .sort((a, b) => (a.weight ?? 500) - (b.weight ?? 500));
}

/** A seal that loses a recipient would lose their mail in silence. */
function checkCopies(copies: readonly Copy[], envelope: Envelope): void {
  if (!copies.every((copy) => copy?.bytes instanceof Uint8Array && copy.envelope?.to?.length > 0)) {
    throw new Error('it must give a list of { bytes, envelope }, each with a recipient.');
  }
  const served = copies.flatMap((copy) => copy.envelope.to);
  if (served.toSorted().join('\n') !== envelope.to.toSorted().join('\n')) {
    throw new Error('its copies must go to the recipients of the mail, once each.');
  }
}

/** Runs the seals in turn. Undefined when there are none. */
export function composeSeals(seals: readonly Seal[], message: Message): SealFunction | undefined {
  if (seals.length === 0) return undefined;
  return async (bytes, envelope) => {
    let copies: readonly Copy[] = [{ bytes, envelope }];
    for (const seal of seals) {
      try {
        copies = (await Promise.all(copies.map((copy) => seal.seal(copy, message)))).flat();
        checkCopies(copies, envelope);
      } catch (cause) {
        if (cause instanceof MailError) throw cause;
        const text = `The seal "${seal.id}" failed: ${describeError(cause)}`;
        throw new MailError(text, { code: 'seal_failed', fault: 'config', cause });
      }
    }
    return copies;
  };
}

/** A failure as a refusal of each recipient, for when others already have the mail. */
export function rejectionsFrom(error: MailError, recipients: readonly string[]): Rejection[] {
  const named = new Map(error.rejected.map((rejection) => [addressKey(rejection.address), rejection]));
  const { message: reason, code, retryable } = error;
  const fate = error.delivery === 'unknown' ? { delivery: error.delivery } : {};
  return recipients.map(
    (address) => named.get(addressKey(address)) ?? { address, reason, code, retryable, ...fate },
  );
}

/**
 * Seals the bytes if need be, sends each copy, and gives one Receipt. Once a copy has gone out it never
 * throws, because a retry of the whole mail would send that copy twice.
 */
export async function sendSealed(
  original: Copy,
  seal: SealFunction | undefined,
  send: (copy: Copy) => Promise<Receipt>,
): Promise<Receipt> {
  if (!seal) return send(original);
  const copies = await seal(original.bytes, original.envelope);
  if (copies.length === 1) return send(copies[0] as Copy);
  const receipts: Receipt[] = [];
  const rejected: Rejection[] = [];
  for (const copy of copies) {
    try {
      const receipt = await send(copy);
      receipts.push(receipt);
      rejected.push(...receipt.rejected);
    } catch (thrown) {
      const error = asTransportError(thrown);
      if (receipts.length === 0 && error.fault !== 'recipient') throw error;
      rejected.push(...rejectionsFrom(error, copy.envelope.to));
    }
  }
  const receipt = mergeReceipts(receipts, rejected);
  if (receipt) return receipt;
  throw allRejectedError(rejected);
}
