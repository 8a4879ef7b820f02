import { closedError } from '../errors.js';

export interface Session {
  /** False for good once the connection is lost. */
  readonly isOpen: boolean;
  /** Never throws. */
  close(): Promise<void>;
}

/**
 * A connection that opens at its first use, and again at the first use after it was lost.
 * Nothing waits in memory for a broker to come back, so a caller hears of an outage at once.
 */
export class Link<Open extends Session> {
  #session?: Open;
  #opening?: Promise<Open>;
  #closed = false;

  constructor(private readonly connect: () => Promise<Open>) {}

  async #reopen(): Promise<Open> {
    await this.#session?.close();
    this.#session = await this.connect();
    return this.#session;
  }

  async open(): Promise<Open> {
    if (this.#closed) throw closedError();
    if (this.#session?.isOpen) return this.#session;
    this.#opening ??= this.#reopen().finally(() => {
      this.#opening = undefined;
    });
    return this.#opening;
  }

  async close(): Promise<void> {
    this.#closed = true;
    await this.#opening?.catch(() => {});
    await this.#session?.close();
  }
}
