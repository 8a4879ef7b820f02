import {
  type AddressInput,
  type Header,
  type Message,
  parseAddresses,
  type Rejection,
} from '@mailwright/core';
import { addressKey, withHeaders, withRecipients } from '@mailwright/core/toolkit';

/** A finished mail just before an attempt. Only who gets it can change. */
export interface Delivery {
  /** Its `envelope.to` holds the recipients who are left. */
  readonly message: Message;
  /** The mail's id, if it has one. */
  readonly type: string | undefined;
  /** Leaves one recipient out. The Receipt lists them as rejected; with nobody left, it is `skipped`. */
  exclude(address: string, why: { readonly reason: string; readonly code: string }): void;
  /** Sends to these in place of the recipients. `headers` can note who was meant. */
  redirect(to: AddressInput, headers?: readonly Header[]): void;
  /** Vetoes the mail without an error. Its Receipt is `skipped`, with this reason. */
  skip(reason: string): void;
}

export class Attempt implements Delivery {
  readonly excluded: Rejection[] = [];
  skipped?: string;

  constructor(public message: Message) {}

  get type(): string | undefined {
    return this.message.type;
  }

  /** Drops these recipients, and gives those who were there to drop. */
  without(addresses: readonly string[]): string[] {
    const keys = new Set(addresses.map(addressKey));
    const { to } = this.message.envelope;
    const dropped = to.filter((address) => keys.has(addressKey(address)));
    if (dropped.length > 0)
      this.message = withRecipients(
        this.message,
        to.filter((address) => !keys.has(addressKey(address))),
      );
    return dropped;
  }

  exclude(address: string, { reason, code }: { readonly reason: string; readonly code: string }): void {
    for (const dropped of this.without([address]))
      this.excluded.push({ address: dropped, reason, code, retryable: false });
  }

  redirect(to: AddressInput, headers: readonly Header[] = []): void {
    const recipients = parseAddresses(to, 'envelope.to').map(({ address }) => address);
    this.message = withHeaders(withRecipients(this.message, recipients), headers);
  }

  skip(reason: string): void {
    this.skipped ??= String(reason ?? 'A processor skipped it.');
  }

  /** Why nothing is to be sent, if that is so. */
  get reasonToSkip(): string | undefined {
    if (this.skipped !== undefined || this.message.envelope.to.length > 0) return this.skipped;
    return [...new Set(this.excluded.map(({ reason }) => reason))].join('; ') || 'No recipient is left.';
  }
}
