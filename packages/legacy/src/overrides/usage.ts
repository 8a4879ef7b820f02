import { describeError } from '@mailwright/core/toolkit';
import type { Logger } from '@mailwright/mailer';
import type { KeyUsage } from './service.js';
import { type StateStore, StoredMap } from './store.js';

interface Use {
  readonly writtenBy: KeyUsage['writtenBy'];
  /** In ISO 8601, which sorts as time does. */
  readonly lastUsedAt: string;
}

const SAVE_EVERY_MS = 60 * 60 * 1000;
/** Some modules put an id in each key, so only the latest are kept. */
const MOST_KEYS = 1000;

function isUse(value: unknown): boolean {
  const { writtenBy, lastUsedAt } = Object(value);
  return ['hook', 'override'].includes(writtenBy) && !Number.isNaN(Date.parse(lastUsedAt));
}

function mergeInto(target: Map<string, Use>, uses: Iterable<[string, Use]>): Map<string, Use> {
  for (const [id, { writtenBy, lastUsedAt }] of uses) {
    if (lastUsedAt >= (target.get(id)?.lastUsedAt ?? '')) target.set(id, { writtenBy, lastUsedAt });
  }
  const latestFirst = [...target].sort(([, a], [, b]) => Date.parse(b.lastUsedAt) - Date.parse(a.lastUsedAt));
  for (const [id] of latestFirst.slice(MOST_KEYS)) target.delete(id);
  return target;
}

/** When each `module.key` was last used. */
export class Usage {
  readonly #uses = new Map<string, Use & { readonly savedAt: number }>();
  readonly #stored?: StoredMap<Use>;
  /** A save that has not begun, and so will take along whatever is noted now. */
  #waiting?: Promise<void>;

  constructor(
    store: StateStore | undefined,
    readonly logger: Logger,
  ) {
    this.#stored = store && new StoredMap(store, 'usage', isUse, '{ writtenBy, lastUsedAt }');
  }

  /** Never fails: no mail is lost over its statistics. */
  async note(module: string, key: string, writtenBy: Use['writtenBy']): Promise<void> {
    const id = `${module}.${key}`;
    const now = new Date();
    const last = this.#uses.get(id);
    const isSaved = last?.writtenBy === writtenBy && now.getTime() - last.savedAt < SAVE_EVERY_MS;
    this.#uses.delete(id);
    this.#uses.set(id, {
      writtenBy,
      lastUsedAt: now.toISOString(),
      savedAt: isSaved ? last.savedAt : now.getTime(),
    });
    if (this.#uses.size > MOST_KEYS) this.#uses.delete(this.#uses.keys().next().value as string);
    if (isSaved) return;
    this.#waiting ??= this.#stored
      ?.update((stored) => {
        this.#waiting = undefined;
        mergeInto(stored, this.#uses);
      })
      .catch((error: unknown) => {
        this.#waiting = undefined;
        this.logger.warn(`The keys in use were not saved. ${describeError(error)}`);
      });
    await this.#waiting;
  }

  async list(): Promise<Omit<KeyUsage, 'backend' | 'override'>[]> {
    const uses = mergeInto((await this.#stored?.read()) ?? new Map(), this.#uses);
    return [...uses]
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([id, { writtenBy, lastUsedAt }]) => {
        const [module = '', ...key] = id.split('.');
        return { module, key: key.join('.'), writtenBy, lastUsedAt: new Date(lastUsedAt) };
      });
  }
}
