import type { Transport } from '@mailwright/core';
import { configError, LONGEST_TIMER_MS } from '@mailwright/core/toolkit';
import { between, COUNT, checkOptions, checkTransport, DURATION } from '../options.js';
import { defineWrapper, type WrappingTransport } from '../wrapper.js';
import { Gate } from './gate.js';
import { estimateSize } from './message-size.js';
import { SlidingWindow } from './sliding-window.js';

/** Options of {@link throttleTransport}. Give `mails`, `bytes` or both. */
export interface ThrottleOptions {
  /** The most mails that start in any one period. */
  readonly mails?: number;
  /** The most bytes that start in any one period, by an estimate of each mail's encoded size. */
  readonly bytes?: number;
  /** The period. Default: 1,000. */
  readonly perMs?: number;
  /** A mail that would wait longer fails as `throttled`, so that a group moves on. Default: no limit. */
  readonly maxWaitMs?: number;
}

/** Makes mails wait, so that the transport never gets more than so many mails or bytes in a period. */
export function throttleTransport(transport: Transport, options: ThrottleOptions): WrappingTransport {
  checkTransport('throttle', transport);
  checkOptions('throttle', options ?? {}, {
    mails: COUNT,
    bytes: COUNT,
    perMs: between(1, LONGEST_TIMER_MS, 'a duration from a millisecond to 24 days'),
    maxWaitMs: DURATION,
  });
  const { mails, bytes, perMs = 1000, maxWaitMs } = options ?? {};
  if (!mails && !bytes) {
    throw configError(
      'invalid_option',
      'throttle needs "mails" or "bytes", as in throttle(…)?mails=100&per=60.',
    );
  }
  const windowOf = (limit?: number) => (limit ? new SlidingWindow(limit, perMs) : undefined);
  const gate = new Gate(windowOf(mails), windowOf(bytes), maxWaitMs);

  return defineWrapper({
    scheme: 'throttle',
    inner: [transport],
    async send(message, sendOptions) {
      await gate.pass(bytes ? await estimateSize(message) : 0, sendOptions?.signal);
      return transport.send(message, sendOptions);
    },
  });
}
