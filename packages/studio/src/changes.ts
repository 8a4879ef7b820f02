import { randomUUID } from 'node:crypto';

/** Lets any number of callers wait for something to change. */
export class Changes {
  /** Differs after every change, and after a restart. */
  revision = randomUUID();
  readonly #listeners = new Set<() => void>();

  announce(): void {
    this.revision = randomUUID();
    for (const listener of [...this.#listeners]) listener();
  }

  /** Gives the first value that `look` finds, now or after a change; undefined once the time is up. */
  until<Found>(
    look: () => Found | undefined,
    timeoutMs: number,
    signal?: AbortSignal,
  ): Promise<Found | undefined> {
    return new Promise((resolve) => {
      const finish = (found?: Found): void => {
        clearTimeout(timer);
        this.#listeners.delete(check);
        signal?.removeEventListener('abort', giveUp);
        resolve(found);
      };
      const giveUp = (): void => finish();
      const check = (): void => {
        const found = look();
        if (found !== undefined) finish(found);
      };
      const timer = setTimeout(giveUp, timeoutMs);
      this.#listeners.add(check);
      signal?.addEventListener('abort', giveUp);
      if (signal?.aborted) giveUp();
      else check();
    });
  }
}
