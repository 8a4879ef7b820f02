import { setImmediate as nextTurn } from 'node:timers/promises';
import { sleep } from '@mailwright/core/toolkit';
import { closedError } from '../errors.js';
import { Connection } from './connection.js';

/** Bounds how long one commit holds the event loop and the file's lock. */
const MOST_IN_COMMIT = 256;

interface Write {
  readonly change: (connection: Connection) => unknown;
  readonly resolve: (result: never) => void;
  readonly reject: (error: unknown) => void;
}

const isBusy = (error: unknown): boolean => /^SQLITE_(BUSY|LOCKED)/.test(String(Object(error).code));

/** A queue file that opens at its first use. Writes of one turn of the event loop share a commit, and so an fsync. */
export class QueueFile {
  #connection?: Connection;
  readonly #writes: Write[] = [];
  #flushing?: Promise<void>;
  #closed = false;

  constructor(
    private readonly path: string,
    private readonly timeoutMs: number,
  ) {}

  /** Waits for another process's lock here, since SQLite's own wait would block the event loop. */
  async #whenFree<Result>(work: (connection: Connection) => Result): Promise<Result> {
    const deadline = Date.now() + this.timeoutMs;
    for (let tries = 1; ; tries++) {
      try {
        if (this.#closed && !this.#connection && !this.#flushing) throw closedError();
        this.#connection ??= new Connection(this.path);
        return work(this.#connection);
      } catch (error) {
        if (!isBusy(error)) throw error;
        if (Date.now() > deadline)
          throw new Error(`another process has kept it locked for ${this.timeoutMs} ms`);
        await sleep(Math.random() * Math.min(tries, 10));
      }
    }
  }

  async #flush(): Promise<void> {
    do {
      await nextTurn();
      const writes = this.#writes.splice(0, MOST_IN_COMMIT);
      try {
        const results = await this.#whenFree((connection) =>
          connection.transaction(() => writes.map(({ change }) => change(connection))),
        );
        for (const [index, { resolve }] of writes.entries()) resolve(results[index] as never);
      } catch (error) {
        for (const { reject } of writes) reject(error);
      }
    } while (this.#writes.length > 0);
    this.#flushing = undefined;
  }

  read<Result>(query: (connection: Connection) => Result): Promise<Result> {
    return this.#whenFree(query);
  }

  /** Resolves once the change is on disk. */
  write<Result>(change: (connection: Connection) => Result): Promise<Result> {
    if (this.#closed) return Promise.reject(closedError());
    return new Promise((resolve, reject) => {
      this.#writes.push({ change, resolve, reject });
      this.#flushing ??= this.#flush();
    });
  }

  async close(): Promise<void> {
    this.#closed = true;
    await this.#flushing;
    this.#connection?.close();
    this.#connection = undefined;
  }
}
