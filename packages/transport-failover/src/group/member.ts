import type {
  MailError,
  Message,
  Receipt,
  Transport,
  TransportHealth,
  TransportSendOptions,
} from '@mailwright/core';
import { asTransportError, LONGEST_TIMER_MS } from '@mailwright/core/toolkit';
import { nameOf } from '../wrapper.js';

/** A nested group that has rested the member at fault, and still has another. */
function hasSpare({ state, members = [] }: TransportHealth): boolean {
  return state === 'up' && members.some((member) => member.state !== 'up' || hasSpare(member));
}

/** A member of a group, and how it has fared: up, resting after a failure, or probed by one mail. */
export class Member {
  readonly name: string;
  readonly weight: number;
  readonly #transport: Transport;
  readonly #retryPeriodMs: number;
  #restingUntil: number | undefined;
  #probing = false;
  /** Counts the changes between up and resting. A send from before the last one is old news. */
  #era = 0;
  readonly #tally: { sent: number; failed: number; lastError?: string } = { sent: 0, failed: 0 };

  constructor(transport: Transport, weight: number, retryPeriodMs: number) {
    this.name = nameOf(transport);
    this.weight = weight;
    this.#transport = transport;
    this.#retryPeriodMs = retryPeriodMs;
  }

  /** Whether it is up, or has rested and waits for the mail that will probe it. */
  get available(): boolean {
    return this.#restingUntil === undefined || (!this.#probing && performance.now() >= this.#restingUntil);
  }

  async send(message: Message, options?: TransportSendOptions): Promise<Receipt> {
    const era = this.#era;
    const isProbe = this.#restingUntil !== undefined && !this.#probing;
    if (isProbe) this.#probing = true;
    try {
      const receipt = await this.#transport.send(message, options);
      this.#tally.sent++;
      if (era === this.#era) this.#restUntil(undefined);
      return { ...receipt, transport: receipt.transport ?? this.name };
    } catch (thrown) {
      const error = asTransportError(thrown);
      this.#tally.failed++;
      this.#tally.lastError = error.message;
      if (era === this.#era && !options?.signal?.aborted) this.#learnFrom(error);
      throw error;
    } finally {
      if (isProbe && era === this.#era) this.#probing = false;
    }
  }

  health(): TransportHealth {
    const inner = this.#transport.health?.();
    const own = { name: this.name, ...this.#tally, ...(inner?.members && { members: inner.members }) };
    if (this.#restingUntil === undefined) return { ...own, state: inner?.state ?? 'up' };
    if (this.#probing) return { ...own, state: 'probing' };
    const restingUntil = new Date(Date.now() + this.#restingUntil - performance.now());
    return { ...own, state: 'resting', restingUntil };
  }

  #learnFrom(error: MailError): void {
    // To refuse a mailbox, a server has to be up.
    if (error.fault === 'recipient') this.#restUntil(undefined);
    // A lasting refusal, as of a mail that it cannot sign, says nothing about the next mail.
    if (error.fault !== 'transport' || (!error.retryable && error.delivery === 'not-sent')) return;
    const inner = this.#transport.health?.();
    if (inner && hasSpare(inner)) return;
    this.#restUntil(
      performance.now() + Math.min(error.retryAfterMs ?? this.#retryPeriodMs, LONGEST_TIMER_MS),
    );
  }

  #restUntil(time: number | undefined): void {
    if ((time === undefined) !== (this.#restingUntil === undefined)) {
      this.#era++;
      this.#probing = false;
    }
    this.#restingUntil = time;
  }
}
