import { MailError, type MailErrorOptions, parseAddresses, type Rejection } from '@mailwright/core';
import { addressKey, configError, suggest } from '@mailwright/core/toolkit';

/**
 * - `unavailable`: no connection; surely not sent, and worth a retry.
 * - `rate-limited`: the same, with `retryAfterMs` of 1,000.
 * - `dropped`: the line broke after the last byte; the fate is unknown.
 * - `refused`: the mail itself is refused for good.
 */
export type FailureKind = 'unavailable' | 'rate-limited' | 'dropped' | 'refused';

const KINDS: Record<FailureKind, MailErrorOptions> = {
  unavailable: { code: 'connection_failed', fault: 'transport' },
  'rate-limited': { code: 'rate_limited', fault: 'transport', retryAfterMs: 1000 },
  dropped: { code: 'connection_lost', fault: 'transport', delivery: 'unknown' },
  refused: { code: 'message_refused', fault: 'message' },
};

/** The failures that a test has asked for. */
export class Failures {
  #planned: { readonly failure: FailureKind | Error; times: number }[] = [];
  readonly #refused = new Map<string, boolean>();

  plan(failure: FailureKind | Error, times: number): void {
    if (typeof failure === 'string' && !Object.hasOwn(KINDS, failure)) {
      throw configError(
        'invalid_option',
        `No failure is called "${failure}". ${suggest(failure, Object.keys(KINDS))}`,
      );
    }
    if (!(times >= 1 && Math.floor(times) === times)) {
      throw configError('invalid_option', '"times" must be a whole number above zero, or Infinity.');
    }
    this.#planned.push({ failure, times });
  }

  refuse(addresses: string, retryable: boolean): void {
    for (const { address } of parseAddresses(addresses)) this.#refused.set(addressKey(address), retryable);
  }

  throwNext(): void {
    const [next] = this.#planned;
    if (!next) return;
    if (--next.times === 0) this.#planned.shift();
    const { failure } = next;
    throw typeof failure === 'string'
      ? new MailError(`The test made this send fail: ${failure}.`, KINDS[failure])
      : failure;
  }

  rejectionsOf(recipients: readonly string[]): Rejection[] {
    return recipients.flatMap((address) => {
      const retryable = this.#refused.get(addressKey(address));
      if (retryable === undefined) return [];
      return {
        address,
        reason: 'The test refused this recipient.',
        code: retryable ? '450' : '550',
        retryable,
      };
    });
  }

  clear(): void {
    this.#planned = [];
    this.#refused.clear();
  }
}
