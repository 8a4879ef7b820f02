import { MailError } from '@mailwright/core';
import { abortError, LONGEST_TIMER_MS } from '@mailwright/core/toolkit';
import type { SlidingWindow } from './sliding-window.js';

interface Waiter {
  readonly size: number;
  leave(error?: MailError): void;
}

/** Lets mails through in the order in which they came, as fast as the windows allow. */
export class Gate {
  readonly #waiters = new Set<Waiter>();
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    readonly mails: SlidingWindow | undefined,
    readonly bytes: SlidingWindow | undefined,
    readonly maxWaitMs: number | undefined,
  ) {}

  /** Resolves when it is this mail's turn. One that gives up waiting uses none of the allowance. */
  pass(size: number, signal?: AbortSignal): Promise<void> {
    return new Promise((resolve, reject) => {
      const { maxWaitMs } = this;
      if (signal?.aborted) return reject(abortError(signal));
      if (maxWaitMs !== undefined && this.#delay(size) > maxWaitMs) return reject(this.#throttled(size));
      const giveUp = (error: MailError): void => {
        waiter.leave(error);
        this.#admit();
      };
      const abort = (): void => giveUp(abortError(signal as AbortSignal));
      const deadline =
        maxWaitMs === undefined ? undefined : setTimeout(() => giveUp(this.#throttled(size)), maxWaitMs);
      const waiter: Waiter = {
        size,
        leave: (error) => {
          this.#waiters.delete(waiter);
          clearTimeout(deadline);
          signal?.removeEventListener('abort', abort);
          if (error) reject(error);
          else resolve();
        },
      };
      signal?.addEventListener('abort', abort);
      this.#waiters.add(waiter);
      if (this.#waiters.size === 1) this.#admit();
    });
  }

  #delay(size: number): number {
    const now = performance.now();
    return Math.ceil(Math.max(this.mails?.delay(1, now) ?? 0, this.bytes?.delay(size, now) ?? 0));
  }

  #admit(): void {
    clearTimeout(this.#timer);
    for (const waiter of this.#waiters) {
      const delay = this.#delay(waiter.size);
      if (delay > 0) {
        this.#timer = setTimeout(() => this.#admit(), Math.min(delay, LONGEST_TIMER_MS));
        return;
      }
      const now = performance.now();
      this.mails?.spend(1, now);
      this.bytes?.spend(waiter.size, now);
      waiter.leave();
    }
  }

  #throttled(size: number): MailError {
    return new MailError(
      `The throttle has no room for this mail within ${this.maxWaitMs} ms. Send it later, or raise max_wait (maxWaitMs).`,
      { code: 'throttled', fault: 'transport', retryAfterMs: this.#delay(size) },
    );
  }
}
