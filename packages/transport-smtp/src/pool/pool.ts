import type { Copy, Receipt } from '@mailwright/core';
import type { Settings } from '../config/settings.js';
import { sendInBatches } from '../protocol/batches.js';
import type { Call } from '../protocol/channel.js';
import type { Session } from '../protocol/session.js';
import { createDialer, type Dialer } from './dialer.js';
import { createPacer, type Pacer, sleepUntil } from './pacer.js';

/** The place of one connection. A session that has been told to quit stays here until it is gone. */
interface Slot {
  session?: Session;
  mails: number;
  idleSince: number;
  opensAt: number;
}

/** Keeps connections between mails. It has as many as it has callers at once; the gate bounds those. */
export class Pool {
  readonly #settings: Settings;
  readonly #dial: Dialer;
  /** A stack, so that light traffic keeps to one warm connection. */
  readonly #free: Slot[] = [];
  readonly #pace: Pacer | undefined;

  constructor(settings: Settings) {
    this.#settings = settings;
    this.#dial = createDialer(settings);
    this.#pace = settings.maxPerSecond > 0 ? createPacer(settings.maxPerSecond) : undefined;
  }

  async send(copy: Copy, messageId: string, call: Call): Promise<Receipt> {
    if (this.#pace) await this.#pace(call.signal);
    const slot = this.#take();
    try {
      return await sendInBatches(copy, messageId, (batch) => this.#sendOn(slot, batch, call));
    } finally {
      this.#free.push(slot);
    }
  }

  /** Opens a connection afresh, and says what it found. */
  async verify(call: Call): Promise<string[]> {
    const slot = this.#take();
    try {
      const found: string[] = [];
      await (await this.#open(slot, call, found)).quit();
      return found;
    } finally {
      this.#free.push(slot);
    }
  }

  async close(): Promise<void> {
    await Promise.all(this.#free.splice(0).map(({ session }) => session?.quit()));
  }

  #take(): Slot {
    return this.#free.pop() ?? { mails: 0, idleSince: 0, opensAt: 0 };
  }

  async #sendOn(slot: Slot, copy: Copy, call: Call) {
    const { session } = slot;
    const longIdle = performance.now() - slot.idleSince > this.#settings.pingThresholdMs;
    if (session?.usable && (!longIdle || (await session.ping(call)))) {
      try {
        return await this.#transact(slot, session, copy, call);
      } catch (error) {
        // The server's goodbye crossed our first command. Nothing was sent, so start afresh.
        if (!session.wasStale) throw error;
      }
    }
    return this.#transact(slot, await this.#open(slot, call), copy, call);
  }

  async #transact(slot: Slot, session: Session, copy: Copy, call: Call) {
    try {
      return await session.send(copy, call);
    } finally {
      slot.idleSince = performance.now();
      // Only the goodbye happens here: a failure to reconnect must never be blamed on a mail that went out.
      if (++slot.mails === this.#settings.restartThreshold) {
        session.retire();
        slot.opensAt = slot.idleSince + this.#settings.restartThresholdSleepMs;
      }
    }
  }

  async #open(slot: Slot, call: Call, found?: string[]): Promise<Session> {
    // Servers count connections, so the old one ends before the new one starts.
    await slot.session?.quit();
    await sleepUntil(slot.opensAt, call.signal);
    slot.session = await this.#dial(call, found);
    slot.mails = 0;
    return slot.session;
  }
}
