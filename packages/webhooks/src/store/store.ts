import type { Suppression } from '../suppressions/suppression.js';

/** What a report needs from the mail that it quotes. */
export interface SentMail {
  readonly recipients: readonly string[];
  readonly tags: readonly string[];
  readonly metadata: Readonly<Record<string, string>>;
}

/** Where `webhooks` keeps its state. Every method is atomic among all the processes that share it. */
export interface WebhookStore {
  /** Gives the entry that now stands for this address and category: an earlier one stays. */
  addSuppression(entry: Suppression): Promise<Suppression>;
  removeSuppression(address: string, category: string | undefined): Promise<boolean>;
  /** Address by address, with the entry for all mail first. */
  findSuppressions(addresses: readonly string[]): Promise<Suppression[]>;
  /** Newest first. */
  listSuppressions(limit: number, offset: number): Promise<Suppression[]>;
  countSuppressions(): Promise<number>;

  /** Takes an event for a while, unless another has it (`busy`) or has finished it (`seen`). */
  claimEvent(id: string, claimMs: number): Promise<'claimed' | 'busy' | 'seen'>;
  /** Gives up a claim. A finished event stays seen. */
  releaseEvent(id: string): Promise<void>;
  /** Marks an event as seen, and puts `entry` in the list of recent ones. */
  finishEvent(
    id: string,
    entry: string,
    keep: { readonly keepSeenMs: number; readonly keepEvents: number },
  ): Promise<void>;
  /** Newest first. */
  recentEvents(limit: number): Promise<string[]>;
  /** Gives the first value that this key was given. */
  bindOnce(key: string, value: string, keepMs: number): Promise<string>;

  /** The recipients join those of earlier attempts. */
  recordSent(messageId: string, mail: SentMail, keepMs: number): Promise<void>;
  findSent(messageId: string): Promise<SentMail | undefined>;

  /** Lets go of its file or socket. A later call still works, and lets go again. */
  close(): Promise<void>;
}
