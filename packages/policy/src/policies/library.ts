import { describeError, sleep } from '@mailwright/core/toolkit';
import type { Environment } from '../environment.js';
import type { PolicyOptions } from '../options.js';
import type { Awaitable } from '../policy.js';
import { describeProblem, invalidPolicy } from '../problems.js';
import type { PolicyStore, StoredPolicy } from '../store/store.js';
import { usingStore } from '../store/store-errors.js';
import { PolicySet } from './policy-set.js';
import { Shelf } from './shelf.js';
import { compileShipped } from './shipped.js';

/** How long mail waits for a slow store, before it goes on under the policies already read. */
const PATIENCE_MS = 1000;
const MID_SAVE_MS = 100;
const GIVE_UP_MS = 30_000;

/** Reads take turns, so one that never ended would keep every later change out. */
function orGiveUp<Result>(answer: Awaitable<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error(`no answer in ${GIVE_UP_MS} ms.`)), GIVE_UP_MS);
    // A store's own connection decides whether the process lives on.
    timer.unref?.();
    Promise.resolve(answer)
      .then(resolve, reject)
      .finally(() => clearTimeout(timer));
  });
}

/**
 * Keeps the policies in force. It runs no timer: a mail that finds them out of date has them read again,
 * which also suits a process that is frozen between requests.
 */
export class Library {
  readonly shelf: Shelf;
  #set = new PolicySet(new Map(), new Map());
  #mailsRevision = -1;
  #hasBeenClean = false;
  /** On the clock of `performance.now()`. */
  #freshUntil = 0;
  #reading: Promise<unknown> = Promise.resolve();
  #nextRead?: Promise<void>;
  #catchingUp?: Promise<PolicySet>;
  #stopWatching?: () => void;
  #reported = new Set<string>();

  constructor(
    readonly environment: Environment,
    readonly store: PolicyStore,
    readonly options: PolicyOptions,
  ) {
    this.shelf = new Shelf(environment);
  }

  /** The policies as last read, with those of the mails that are declared by now. */
  get set(): PolicySet {
    const { revision } = this.environment.host.mailer.registries.mails;
    if (revision !== this.#mailsRevision) {
      this.#set = new PolicySet(this.#set.stored, compileShipped(this.environment));
      this.#mailsRevision = revision;
    }
    return this.#set;
  }

  /** Logs each trouble once for as long as it lasts. */
  #report(troubles: readonly string[]): void {
    const news = troubles.filter((trouble) => !this.#reported.has(trouble));
    this.#reported = new Set(troubles);
    if (news.length > 0)
      this.environment.host.logger.error(`The last good policy stays in force. ${news.join('\n')}`);
  }

  take(files: readonly StoredPolicy[]): void {
    const { shelf } = this;
    if (shelf.update(files)) {
      const stored = [...shelf.slots].flatMap(([id, { compiled }]) =>
        compiled ? [[id, compiled] as const] : [],
      );
      this.#set = new PolicySet(new Map(stored), this.#set.shipped);
    }
    const { problems } = shelf;
    this.#hasBeenClean ||= problems.length === 0;
    if (this.#hasBeenClean) this.#report(problems.map(describeProblem));
  }

  /** Throws unless the store has been free of problems once. */
  requireClean(): PolicySet {
    if (!this.#hasBeenClean) throw invalidPolicy(this.shelf.problems);
    return this.set;
  }

  #watch(): void {
    if (this.#stopWatching) return;
    this.#stopWatching = () => {};
    const expire = (): void => {
      this.#freshUntil = 0;
    };
    try {
      this.#stopWatching = this.store.watch?.(expire) ?? this.#stopWatching;
    } catch (error) {
      this.environment.host.logger.warn(
        `Changes to policies are found by polling alone: ${describeError(error)}`,
      );
    }
  }

  async #read(): Promise<void> {
    const { watch = true, pollIntervalMs = 5000 } = this.options;
    if (watch) this.#watch();
    this.#freshUntil = performance.now() + pollIntervalMs;
    const list = () => usingStore('list the policies', () => orGiveUp(this.store.list()));
    const files = await list();
    this.take(this.shelf.mayBeMidSave(files) ? await sleep(MID_SAVE_MS).then(list) : files);
  }

  /** Reads the store. A read that is under way may have missed a change, so callers share the next one. */
  refresh(): Promise<void> {
    if (this.#nextRead) return this.#nextRead;
    const next = this.#reading.then(() => {
      this.#nextRead = undefined;
      return this.#read();
    });
    this.#nextRead = next;
    this.#reading = next.catch(() => {});
    return next;
  }

  async #catchUp(): Promise<PolicySet> {
    const read = this.refresh().catch((error) => this.#report([describeError(error)]));
    let timer: NodeJS.Timeout | undefined;
    const isLate = await new Promise((resolve) => {
      timer = setTimeout(resolve, PATIENCE_MS, true);
      const done = () => resolve(false);
      read.then(done, done);
    });
    clearTimeout(timer);
    if (isLate) {
      this.#freshUntil = performance.now() + (this.options.pollIntervalMs ?? 5000);
      this.#report([`The policy store has not answered within ${PATIENCE_MS} ms.`]);
    }
    this.#catchingUp = undefined;
    return this.set;
  }

  /** The policies for a mail that starts now. */
  inForce(): Awaitable<PolicySet> {
    if (!this.#hasBeenClean) return this.refresh().then(() => this.requireClean());
    if (this.options.watch !== false && performance.now() >= this.#freshUntil)
      this.#catchingUp ??= this.#catchUp();
    return this.#catchingUp ?? this.set;
  }

  close(): void {
    this.#stopWatching?.();
    this.#stopWatching = () => {};
  }
}
