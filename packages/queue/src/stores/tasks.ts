/** Promises that must all have settled before a worker has stopped. */
export class Tasks {
  readonly #running = new Set<Promise<unknown>>();

  get size(): number {
    return this.#running.size;
  }

  add<Result>(task: Promise<Result>): Promise<Result> {
    const forget = (): void => void this.#running.delete(task);
    this.#running.add(task);
    task.then(forget, forget);
    return task;
  }

  /** Does not wait for those that are added meanwhile. */
  async finishedSoFar(): Promise<void> {
    await Promise.allSettled(this.#running);
  }

  async finished(): Promise<void> {
    while (this.#running.size > 0) await this.finishedSoFar();
  }
}

/** A sleep that can be cut short. A ring while nobody sleeps cuts the next one short. */
export class Bell {
  #wake?: () => void;
  #rung = false;

  readonly ring = (): void => {
    this.#rung = true;
    this.#wake?.();
  };

  async wait(milliseconds: number): Promise<void> {
    if (!this.#rung) {
      let timer: NodeJS.Timeout | undefined;
      await new Promise<void>((resolve) => {
        this.#wake = resolve;
        timer = setTimeout(resolve, milliseconds);
      });
      clearTimeout(timer);
    }
    this.#rung = false;
  }
}

/** Rejects when a broker takes too long to answer. */
export function within<Result>(timeoutMs: number, operation: Promise<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error(`it gave no answer within ${timeoutMs} ms`)), timeoutMs);
    operation.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

/** Waits for a worker to end: as long as its attempts take, and then `timeoutMs` for the broker. Never throws. */
export async function drain(attempts: Tasks, ended: Promise<unknown>, timeoutMs: number): Promise<void> {
  const settled = ended.catch(() => {});
  do {
    await attempts.finished();
    await within(timeoutMs, settled).catch(() => {});
  } while (attempts.size > 0);
}
