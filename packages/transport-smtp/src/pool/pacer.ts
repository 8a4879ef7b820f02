import { sleep } from '@mailwright/core/toolkit';
import { createGate } from './gate.js';

/** Waits for a time on the clock of `performance.now()`. A timer may fire early, hence the loop. */
export async function sleepUntil(time: number, signal?: AbortSignal): Promise<void> {
  while (time > performance.now()) await sleep(Math.ceil(time - performance.now()), signal);
}

/** Resolves when the caller's turn has come. */
export type Pacer = (signal?: AbortSignal) => Promise<void>;

/** A turn is used up only once it has come, so callers who give up do not push the others back. */
export function createPacer(perSecond: number): Pacer {
  const line = createGate('The pacer', 1);
  let nextTurn = 0;
  return (signal) =>
    line.run(signal, async () => {
      const turn = Math.max(nextTurn, performance.now());
      await sleepUntil(turn, signal);
      nextTurn = turn + 1000 / perSecond;
    });
}
