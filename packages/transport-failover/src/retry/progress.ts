import type { MailError, Receipt, Rejection } from '@mailwright/core';
import { addressKey, mergeReceipts, rejectionsFrom } from '@mailwright/core/toolkit';

/** What has become of each recipient of one mail, over all its attempts. */
export class Progress {
  readonly #receipts: Receipt[] = [];
  readonly #rejections = new Map<string, Rejection>();

  get rejected(): Rejection[] {
    return [...this.#rejections.values()];
  }

  addReceipt(receipt: Receipt, recipients: readonly string[]): void {
    this.#receipts.push(receipt);
    const refused = new Set(receipt.rejected.map(({ address }) => addressKey(address)));
    for (const key of recipients.map(addressKey)) if (!refused.has(key)) this.#rejections.delete(key);
    this.#reject(receipt.rejected);
  }

  addFailure(error: MailError, recipients: readonly string[]): void {
    this.#reject(rejectionsFrom(error, recipients));
  }

  /** One Receipt for all the attempts, or undefined while nobody has the mail. */
  receipt(): Receipt | undefined {
    return mergeReceipts(this.#receipts, this.rejected);
  }

  #reject(rejections: readonly Rejection[]): void {
    for (const rejection of rejections) {
      const key = addressKey(rejection.address);
      // A copy that may have gone out is not called back by a later refusal.
      const delivery = this.#rejections.get(key)?.delivery;
      this.#rejections.set(key, delivery ? { ...rejection, delivery } : rejection);
    }
  }
}
