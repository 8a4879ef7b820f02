import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import {
  createMessage,
  MailError,
  type MessageInput,
  type Receipt,
  type TransportSendOptions,
} from '@mailwright/core';
import { describeError, sleep } from '@mailwright/core/toolkit';
import { type Arrival, readArrival } from './arrival.js';
import type { ConformanceHarness, ConformanceSetup, PeerBehaviour } from './harness.js';

export const BUYER = 'buyer@example.org';
export const MAIL = { from: 'shop@example.com', to: BUYER, subject: 'Test', text: 'Hello' };

/** One rule of the transport contract. */
export interface Rule {
  readonly name: string;
  /** Default: `accept`. */
  readonly behaviour?: PeerBehaviour;
  check(trial: Trial): Promise<void>;
}

export function assertSameAddresses(
  actual: readonly string[],
  expected: readonly string[],
  what: string,
): void {
  const [found, wanted] = [actual, expected].map((list) => list.toSorted().join(', '));
  assert.equal(found, wanted, `${what} must be [${wanted}], but is [${found}].`);
}

/** What a rule does to a transport and its peer. */
export class Trial {
  readonly #timeoutMs: number;

  constructor(
    readonly harness: ConformanceHarness,
    readonly setup: ConformanceSetup,
  ) {
    this.#timeoutMs = harness.timeoutMs ?? 20_000;
  }

  /** Fails rather than waiting for ever. */
  async within<Value>(work: Value | Promise<Value>, what: string): Promise<Value> {
    const finished = new AbortController();
    const late = sleep(this.#timeoutMs, finished.signal).then(() =>
      assert.fail(`${what} did not end within ${this.#timeoutMs} ms.`),
    );
    return Promise.race([work, late]).finally(() => finished.abort());
  }

  async send(fields: MessageInput = {}, options: TransportSendOptions = {}): Promise<Receipt> {
    const message = await createMessage({ ...MAIL, ...fields });
    return this.within(this.setup.transport.send(message, options), 'send()');
  }

  /** The error of a send that must fail. */
  async failure(sending: Promise<Receipt>): Promise<MailError> {
    const error = await sending.then(
      () => assert.fail('The send must fail, but gave a Receipt.'),
      (thrown: unknown) => thrown,
    );
    if (error instanceof assert.AssertionError) throw error;
    assert.ok(error instanceof MailError, `The error must be a MailError, but is: ${describeError(error)}`);
    assert.match(error.code, /^[a-z][a-z\d_]*$/, 'The code of the error must be a snake_case word.');
    this.assertNoSecret(error, 'The error');
    return error;
  }

  /** Waits until the peer has mail for these recipients: once each, and for nobody else. */
  async arrivals(recipients: readonly string[]): Promise<Arrival[]> {
    const deadline = Date.now() + this.#timeoutMs;
    for (;;) {
      const mails = await this.setup.received();
      const reached = mails.flatMap((mail) => mail.recipients);
      if (reached.length >= recipients.length || Date.now() > deadline) {
        assertSameAddresses(reached, recipients, 'The list of those who got the mail');
        return Promise.all(mails.map(readArrival));
      }
      await sleep(20);
    }
  }

  /** Sends a mail and gives what arrived, or nothing if one of its fields was rightly refused. */
  async deliver(fields: MessageInput, recipients = [BUYER]): Promise<Arrival[]> {
    try {
      const receipt = await this.send(fields);
      assertSameAddresses(receipt.accepted, recipients, 'receipt.accepted');
    } catch (error) {
      const field = error instanceof MailError ? error.field?.split(/[.[]/)[0] : undefined;
      if (!field || !(field in fields) || !this.harness.refuses?.includes(field)) throw error;
      const { message, delivery } = error as MailError;
      assert.ok(message.includes(field), `The refusal must name "${field}", but says: ${message}`);
      assert.equal(delivery, 'not-sent', 'A refused mail must be "not-sent".');
      return this.arrivals([]);
    }
    return this.arrivals(recipients);
  }

  assertNoSecret(value: unknown, what: string): void {
    const printed = inspect(value, { depth: 10, maxStringLength: null });
    assert.ok(!this.harness.secrets?.some((secret) => printed.includes(secret)), `${what} shows a secret.`);
  }
}
