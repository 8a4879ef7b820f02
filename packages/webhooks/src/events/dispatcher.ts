import { setImmediate } from 'node:timers/promises';
import { configError, describeError, quote, suggest } from '@mailwright/core/toolkit';
import type { Jobs } from '@mailwright/mailer';
import { webhookError } from '../errors.js';
import type { WebhookStore } from '../store/store.js';
import { suppressionFor } from '../suppressions/list.js';
import { type DeliveryEvent, EVENT_TYPES } from './event.js';
import { fromStored, toRecentEntry, toStored } from './stored-event.js';

const JOB_KIND = 'delivery-event';
/** How long an event stays with a process that has died while handling it. */
const CLAIM_MS = 5 * 60_000;
const EVENTS_PER_TURN = 50;

type Handler = (event: DeliveryEvent) => unknown;

/** Takes each event once: to the suppression list, then to the handlers or the queue. */
export class Dispatcher {
  readonly #handlers = new Set<{ readonly type: string; readonly handler: Handler }>();
  #jobs?: Jobs;

  constructor(
    readonly store: WebhookStore,
    readonly keep: { readonly keepSeenMs: number; readonly keepEvents: number },
  ) {}

  on(type: string, handler: Handler): () => void {
    const known = [...EVENT_TYPES, '*'];
    if (!known.includes(type)) {
      throw configError(
        'invalid_option',
        `No event is called ${quote(String(type))}. ${suggest(String(type), known)}`,
      );
    }
    if (typeof handler !== 'function')
      throw configError('invalid_option', 'on() takes an event type and a function.');
    const entry = { type, handler };
    this.#handlers.add(entry);
    return () => void this.#handlers.delete(entry);
  }

  /** Lets workers run queued events, and queues new ones if `enqueue` is set. */
  useQueue(jobs: Jobs, enqueue: boolean): void {
    jobs.handle(JOB_KIND, (payload) => this.#runHandlers(fromStored(payload)));
    if (enqueue) this.#jobs = jobs;
  }

  /** Gives the events that were new. One that fails does not hold up the others; it throws after them. */
  async dispatch(events: readonly DeliveryEvent[]): Promise<DeliveryEvent[]> {
    const taken: DeliveryEvent[] = [];
    const failures: unknown[] = [];
    let isBusy = false;
    for (const [index, event] of events.entries()) {
      // SQLite answers at once, so a long batch would keep every other request waiting.
      if (index % EVENTS_PER_TURN === EVENTS_PER_TURN - 1) await setImmediate();
      const claim = await this.store.claimEvent(event.id, CLAIM_MS);
      if (claim === 'busy') isBusy = true;
      if (claim !== 'claimed') continue;
      try {
        await this.#take(event);
        taken.push(event);
      } catch (error) {
        failures.push(error);
        await this.store.releaseEvent(event.id);
      }
    }
    if (failures.length > 0) {
      const text = `${failures.length} of ${events.length} delivery events failed: ${describeError(failures[0])}`;
      throw webhookError('webhook_handler_failed', text, failures[0]);
    }
    // The other attempt may yet fail, so the sender must not take this one as a success.
    if (isBusy)
      throw webhookError(
        'webhook_busy',
        'An event is being handled by another request. Send it again later.',
      );
    return taken;
  }

  async #take(event: DeliveryEvent): Promise<void> {
    // First, so that neither a failing handler nor a long queue lets more mail go to a dead address.
    const suppression = suppressionFor(event);
    if (suppression) await this.store.addSuppression(suppression);
    if (this.#jobs) await this.#jobs.enqueue(JOB_KIND, toStored(event));
    else await this.#runHandlers(event);
    await this.store.finishEvent(event.id, toRecentEntry(event), this.keep);
  }

  async #runHandlers(event: DeliveryEvent): Promise<void> {
    for (const { type, handler } of [...this.#handlers]) {
      if (type === '*' || type === event.type) await handler(event);
    }
  }
}
