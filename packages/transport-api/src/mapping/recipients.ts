import type { Address, Message } from '@mailwright/core';
import { addressKey } from '@mailwright/core/toolkit';

/** The envelope's recipients, each in exactly one list. */
export interface Recipients {
  readonly to: readonly Address[];
  readonly cc: readonly Address[];
  readonly bcc: readonly Address[];
}

/**
 * An API has no envelope, so To, Cc and Bcc are rewritten to match it. Nobody becomes visible to
 * someone who could not see them before; To stays empty where that takes several hidden recipients.
 */
export function recipientsOf(message: Message, keyOf: (address: string) => string = addressKey): Recipients {
  const waiting = new Map(message.envelope.to.map((address) => [keyOf(address), address]));
  const claim = (list: readonly Address[]) => list.filter(({ address }) => waiting.delete(keyOf(address)));
  const to = claim(message.to);
  const cc = claim(message.cc);
  const bcc = [...claim(message.bcc), ...Array.from(waiting.values(), (address) => ({ address }))];
  if (to.length > 0) return { to, cc, bcc };
  if (cc.length > 0) return { to: cc, cc: [], bcc };
  return bcc.length === 1 ? { to: bcc, cc: [], bcc: [] } : { to, cc, bcc };
}

/** `{ email, name }`, as most APIs write a mailbox. */
export function mailbox({ address, name }: Address): { email: string; name?: string } {
  return { email: address, name };
}

/** A list in the provider's shape, or undefined: several APIs refuse an empty one. */
export function listOf<Item, Shape>(
  items: readonly Item[],
  shape: (item: Item) => Shape,
): Shape[] | undefined {
  return items.length > 0 ? items.map(shape) : undefined;
}
