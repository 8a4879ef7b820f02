/** Holds what is spent in any stretch of `periodMs` to a limit. */
export class SlidingWindow {
  /** In the order of their expiry. */
  readonly #entries = new Set<{ readonly cost: number; readonly expires: number }>();
  #spent = 0;

  constructor(
    readonly limit: number,
    readonly periodMs: number,
  ) {}

  /** How long from `now` until there is room. A cost above the limit waits for an empty window. */
  delay(cost: number, now: number): number {
    let spent = this.#spent;
    let free = now;
    for (const entry of this.#entries) {
      if (entry.expires <= now) {
        this.#entries.delete(entry);
        this.#spent -= entry.cost;
      } else if (spent + cost > this.limit) free = entry.expires;
      else break;
      spent -= entry.cost;
    }
    return free - now;
  }

  /** A cost above the limit holds the window for longer, so that the average rate is kept. */
  spend(cost: number, now: number): void {
    this.#entries.add({ cost, expires: now + this.periodMs * Math.max(1, cost / this.limit) });
    this.#spent += cost;
  }
}
