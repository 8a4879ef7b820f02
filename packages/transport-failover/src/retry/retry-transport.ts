import type { MailError, Message, Receipt, Transport, TransportSendOptions } from '@mailwright/core';
import { asTransportError, sleep, withRecipients } from '@mailwright/core/toolkit';
import { type Attempt, errorOfAttempts } from '../attempts.js';
import { BOOLEAN, between, COUNT, checkOptions, checkTransport, DURATION } from '../options.js';
import { defineWrapper, nameOf, type WrappingTransport } from '../wrapper.js';
import { Progress } from './progress.js';

/** Options of {@link retryTransport}. */
export interface RetryOptions {
  /** How often a mail is tried in all. Default: 3. */
  readonly attempts?: number;
  /** The wait before the second attempt. Default: 1,000. */
  readonly delayMs?: number;
  /** The longest wait. When the other side asks for a longer one, the send fails. Default: 30,000. */
  readonly maxDelayMs?: number;
  /** How many times longer each wait is than the last. Default: 2. */
  readonly multiplier?: number;
  /** The share of each wait, from 0 to 1, that chance may take off it. Default: 0.5. */
  readonly jitter?: number;
  /** Try again even when the mail may have been delivered, at the risk of a second copy. Default: false. */
  readonly resendUnknown?: boolean;
}

/** Tries again after a passing failure, for those recipients alone who do not have the mail. */
export function retryTransport(transport: Transport, options: RetryOptions = {}): WrappingTransport {
  checkTransport('retry', transport);
  checkOptions('retry', options, {
    attempts: COUNT,
    delayMs: DURATION,
    maxDelayMs: DURATION,
    multiplier: between(1, 1000, 'a number from 1 to 1000'),
    jitter: between(0, 1, 'a number from 0 to 1'),
    resendUnknown: BOOLEAN,
  });
  const { attempts = 3, delayMs = 1000, multiplier = 2, jitter = 0.5, resendUnknown = false } = options;
  const { maxDelayMs = Math.max(30_000, delayMs) } = options;
  const name = nameOf(transport);

  const mayRetry = ({ retryable, delivery }: { retryable: boolean; delivery?: string }): boolean =>
    retryable && (delivery !== 'unknown' || resendUnknown);

  async function send(message: Message, sendOptions?: TransportSendOptions): Promise<Receipt> {
    const progress = new Progress();
    const failures: Attempt[] = [];
    let mail = message;
    let backoffMs = Math.min(delayMs, maxDelayMs);
    for (let attempt = 1; ; attempt++) {
      let error: MailError | undefined;
      try {
        progress.addReceipt(await transport.send(mail, sendOptions), mail.envelope.to);
      } catch (thrown) {
        error = asTransportError(thrown);
        failures.push({ transport: name, error });
        progress.addFailure(error, mail.envelope.to);
      }
      const waiting = progress.rejected.filter(mayRetry).map(({ address }) => address);
      const askedMs = error?.retryAfterMs ?? 0;
      const isFinal = error?.fault !== 'recipient' && error && !mayRetry(error);
      if (isFinal || waiting.length === 0 || attempt === attempts || askedMs > maxDelayMs) break;
      try {
        await sleep(Math.max(askedMs, backoffMs * (1 - jitter * Math.random())), sendOptions?.signal);
      } catch (aborted) {
        failures.push({ transport: name, error: asTransportError(aborted) });
        break;
      }
      backoffMs = Math.min(backoffMs * multiplier, maxDelayMs);
      mail = withRecipients(message, waiting);
    }
    // Once anybody has the mail it must not throw: the caller would send it to them again.
    const receipt = progress.receipt();
    if (receipt) return receipt;
    if (failures.length === 1) throw failures[0]?.error;
    const namesRecipients = failures.some(({ error }) => error.rejected.length > 0);
    throw errorOfAttempts('No attempt succeeded', failures, {
      rejected: namesRecipients ? progress.rejected : [],
    });
  }

  return defineWrapper({ scheme: 'retry', inner: [transport], send });
}
