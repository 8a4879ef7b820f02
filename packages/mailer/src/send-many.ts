import { MailError, type Message, type Receipt } from '@mailwright/core';
import { abortError, configError, describeError } from '@mailwright/core/toolkit';
import type { MailInput, SendOptions } from './input.js';
import { checkSendOptions } from './send-options.js';

/** A mail for `sendMany`, alone or with options of its own. */
export type BatchItem = MailInput | Message | readonly [MailInput | Message, SendOptions];

/** The options of `sendMany`. Those that `send` has too apply to each mail. */
export interface SendManyOptions extends Omit<SendOptions, 'idempotencyKey'> {
  /** How many mails are under way at once. Default: 16. */
  readonly concurrency?: number;
}

/** What became of one mail of a batch. */
export type SendResult = {
  /** Its place in the batch. */
  readonly index: number;
  /** Undefined when the batch's own iterator failed at this place. */
  readonly mail: MailInput | Message | undefined;
} & (
  | { readonly receipt: Receipt; readonly error?: undefined }
  | { readonly error: MailError; readonly receipt?: undefined }
);

/** Awaited, it gives every result in order. In `for await` it gives each as it comes, and keeps none. */
export type Batch = Promise<SendResult[]> & AsyncIterable<SendResult>;

type Items = Iterable<BatchItem> | AsyncIterable<BatchItem>;
type Send = (mail: MailInput | Message, options: SendOptions) => Promise<Receipt>;

function checkBatch(items: Items, concurrency: number, options: SendManyOptions): void {
  if (
    typeof items !== 'object' ||
    !(Symbol.iterator in Object(items) || Symbol.asyncIterator in Object(items))
  ) {
    throw configError('invalid_option', 'sendMany takes a list, an iterable or an async iterable of mails.');
  }
  if (!Number.isInteger(concurrency) || concurrency < 1) {
    throw configError('invalid_option', 'The option "concurrency" must be a whole number above zero.');
  }
  checkSendOptions('send', { signal: options.signal });
  if ('idempotencyKey' in options) {
    throw configError(
      'invalid_option',
      'One idempotencyKey would let one mail of the batch through. Pass [mail, options] pairs.',
    );
  }
}

/** Mails under way, and results that nobody has taken yet. Together they never pass the concurrency. */
class Window {
  readonly results: SendResult[] = [];
  underWay = 0;
  #waiting: (() => void)[] = [];

  async until(condition: () => boolean): Promise<void> {
    while (!condition()) await new Promise<void>((resolve) => this.#waiting.push(resolve));
  }

  changed(): void {
    for (const wake of this.#waiting.splice(0)) wake();
  }

  track(result: Promise<SendResult>): void {
    this.underWay++;
    void result.then((settled) => {
      this.underWay--;
      this.results.push(settled);
      this.changed();
    });
  }
}

async function* results(
  send: Send,
  items: Items,
  { concurrency = 16, ...shared }: SendManyOptions,
): AsyncGenerator<SendResult> {
  checkBatch(items, concurrency, shared);
  const window = new Window();
  const { signal } = shared;
  // Each mail has a signal of its own, since Node warns when more than ten listen to one.
  const controllers = new Set<AbortController>();
  let feeding = true;
  let awaitsSource = false;
  let next = 0;

  /** After an abort, a source with no mail at hand is not waited for. */
  function leaveStalledSource(): void {
    if (!signal?.aborted) return;
    setTimeout(() => {
      if (!feeding || !awaitsSource) return;
      feeding = false;
      window.results.push({ index: next, mail: undefined, error: abortError(signal) });
      window.changed();
    });
  }

  function abort(): void {
    for (const controller of controllers) controller.abort(signal?.reason);
    leaveStalledSource();
  }

  function sendOne(mail: MailInput, own?: SendOptions): Promise<Receipt> {
    if (signal?.aborted !== false) return send(mail, { ...shared, ...own });
    const controller = new AbortController();
    controllers.add(controller);
    const sending = send(mail, { ...shared, signal: controller.signal, ...own });
    return sending.finally(() => controllers.delete(controller));
  }

  function askSource(): void {
    awaitsSource = true;
    leaveStalledSource();
  }

  async function feed(): Promise<void> {
    try {
      askSource();
      for await (const item of items) {
        awaitsSource = false;
        if (!feeding) return;
        const [mail, own] = (Array.isArray(item) ? item : [item]) as [MailInput, SendOptions?];
        const index = next++;
        window.track(
          sendOne(mail, own).then(
            (receipt) => ({ index, mail, receipt }),
            (error: MailError) => ({ index, mail, error }),
          ),
        );
        // The mail just started reports the abort; an endless source must not go on for ever.
        if (signal?.aborted) return;
        await window.until(() => !feeding || window.underWay + window.results.length < concurrency);
        if (!feeding) return;
        askSource();
      }
    } catch (cause) {
      const text = `The batch ended early, because its source failed: ${describeError(cause)}`;
      const error = new MailError(text, { code: 'source_failed', fault: 'message', cause });
      window.results.push({ index: next, mail: undefined, error });
    } finally {
      feeding = false;
      window.changed();
    }
  }

  signal?.addEventListener('abort', abort);
  void feed();
  try {
    while (true) {
      await window.until(() => window.results.length > 0 || (!feeding && window.underWay === 0));
      const result = window.results.shift();
      if (!result) return;
      window.changed();
      yield result;
    }
  } finally {
    feeding = false;
    window.changed();
    await window.until(() => window.underWay === 0);
    signal?.removeEventListener('abort', abort);
  }
}

/** `onEnd` is called when the last mail has its result. */
export function sendMany(send: Send, items: Items, options: SendManyOptions, onEnd?: () => void): Batch {
  const stream = (async function* () {
    try {
      yield* results(send, items, options);
    } finally {
      onEnd?.();
    }
  })();
  let mode: 'streamed' | 'collected' | undefined;
  // `for await` asks for the iterator at once; if nothing has by the next tick, the batch runs by itself.
  const collected = Promise.resolve().then(async () => {
    mode ??= 'collected';
    const all: SendResult[] = [];
    if (mode === 'collected') for await (const result of stream) all.push(result);
    return all.sort((a, b) => a.index - b.index);
  });
  async function* replay(): AsyncGenerator<SendResult> {
    yield* await collected;
  }
  return Object.assign(collected, {
    [Symbol.asyncIterator]() {
      mode ??= 'streamed';
      return mode === 'streamed' ? stream : replay();
    },
  });
}
