import { abortError, configError } from '@mailwright/core/toolkit';
import { onAbort } from '../abort.js';

/** Lets a transport's sends run a few at a time, in the order in which they came. */
export interface Gate {
  /** Runs `work` when its turn comes. An abort before that rejects at once. */
  run<Result>(signal: AbortSignal | undefined, work: () => Promise<Result>): Promise<Result>;
  /** Refuses new work, and resolves when all that was running or waiting has ended. */
  close(): Promise<void>;
}

interface Waiter {
  /** Absent once the waiter has given up. */
  admit?: () => void;
  next?: Waiter;
}

/** Makes a gate for `width` sends at once. `name` is the transport's, for errors. */
export function createGate(name: string, width: number): Gate {
  let running = 0;
  let first: Waiter | undefined;
  let last: Waiter | undefined;
  let closed: Promise<void> | undefined;
  let onEmpty: (() => void) | undefined;

  const waitForTurn = (signal?: AbortSignal): Promise<void> =>
    new Promise((resolve, reject) => {
      const waiter: Waiter = { admit: resolve };
      if (first && last) last.next = waiter;
      else first = waiter;
      last = waiter;
      if (!signal) return;
      const unwatch = onAbort(signal, () => {
        unwatch();
        waiter.admit = undefined;
        reject(abortError(signal));
      });
      waiter.admit = () => {
        unwatch();
        resolve();
      };
    });

  function passTurnOn(): void {
    let admit: Waiter['admit'];
    while (first && !admit) ({ admit, next: first } = first);
    if (!first) last = undefined;
    if (admit) admit();
    else if (--running === 0) onEmpty?.();
  }

  return {
    async run(signal, work) {
      if (closed)
        throw configError('transport_closed', `${name} was closed. Send before close(), or make a new one.`);
      if (signal?.aborted) throw abortError(signal);
      if (running < width) running++;
      else await waitForTurn(signal);
      try {
        return await work();
      } finally {
        passTurnOn();
      }
    },
    close() {
      closed ??= new Promise((resolve) => {
        if (running === 0) resolve();
        else onEmpty = resolve;
      });
      return closed;
    },
  };
}
