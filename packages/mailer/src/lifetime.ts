import { configError } from '@mailwright/core/toolkit';

type Closer = () => Promise<void> | void;

/** Counts the sends under way, so that closing can wait for them. */
export class Lifetime {
  #underWay = 0;
  #idle?: () => void;
  #closed?: Promise<void>;

  /** Keeps the mailer open until the returned function is called. Undefined once it is closing. */
  hold(): (() => void) | undefined {
    if (this.#closed) return undefined;
    this.#underWay++;
    return () => {
      if (--this.#underWay === 0) this.#idle?.();
    };
  }

  async during<Result>(work: () => Promise<Result>): Promise<Result> {
    const release = this.hold();
    if (!release) {
      throw configError(
        'mailer_closed',
        'The mailer has been closed. Send before close(), or create another.',
      );
    }
    try {
      return await work();
    } finally {
      release();
    }
  }

  async #close(closers: readonly Closer[]): Promise<void> {
    if (this.#underWay > 0) {
      await new Promise<void>((resolve) => {
        this.#idle = resolve;
      });
    }
    const failures: unknown[] = [];
    for (const close of closers)
      await (async () => close())().catch((error: unknown) => failures.push(error));
    if (failures.length > 0)
      throw failures.length === 1 ? failures[0] : new AggregateError(failures, 'Closing the mailer failed.');
  }

  /** Runs each closer in turn, also after one has failed. A second call waits for the first. */
  close(closers: readonly Closer[]): Promise<void> {
    this.#closed ??= this.#close(closers);
    return this.#closed;
  }
}
