import { mkdir, open, readFile, rename, rm } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { MailError } from '@mailwright/core';
import { configError, decodeTextFile, describeError } from '@mailwright/core/toolkit';
import type { Awaitable } from '../backends/backend.js';

/** Keeps two JSON documents, `overrides` and `usage`, such as in the app's database. */
export interface StateStore {
  /** Undefined or null when nothing is stored yet. */
  read(name: string): Awaitable<string | undefined | null>;
  write(name: string, json: string): Awaitable<unknown>;
}

type Store = StateStore & { placeOf?(name: string): string };

const VERSION = 1;

function folderStore(folder: string): Store {
  const placeOf = (name: string): string => join(folder, `${name}.json`);
  return {
    placeOf,
    read: (name) =>
      readFile(placeOf(name)).then(
        (bytes) => decodeTextFile(bytes, placeOf(name)),
        (error) => (error.code === 'ENOENT' ? undefined : Promise.reject(error)),
      ),
    // Another process reads the old file or the new one, never half of one.
    async write(name, json) {
      await mkdir(folder, { recursive: true });
      const temporary = join(folder, `.${name}.${crypto.randomUUID()}.tmp`);
      try {
        const file = await open(temporary, 'wx');
        await file
          .writeFile(json)
          .then(() => file.sync())
          .finally(() => file.close());
        await rename(temporary, placeOf(name));
      } finally {
        await rm(temporary, { force: true });
      }
    },
  };
}

export function storeOf(state: string | URL | StateStore | undefined): StateStore | undefined {
  if (typeof state === 'string') return folderStore(resolve(state));
  return state instanceof URL ? folderStore(fileURLToPath(state)) : state;
}

/** A stored map, `{ "version": 1, "<name>": { … } }`. */
export class StoredMap<Value> {
  readonly #place: string;
  #writing: Promise<unknown> = Promise.resolve();

  constructor(
    readonly store: Store,
    readonly name: string,
    readonly isValue: (value: unknown) => boolean,
    /** What a value must be, for errors. */
    readonly expected: string,
  ) {
    this.#place = store.placeOf?.(name) ?? `The stored document "${name}"`;
  }

  async #access<Result>(verb: string, work: () => Awaitable<Result>): Promise<Result> {
    try {
      return await work();
    } catch (cause) {
      if (cause instanceof MailError) throw cause;
      throw configError(
        'state_unavailable',
        `${this.#place} cannot be ${verb}: ${describeError(cause)}`,
        cause,
      );
    }
  }

  #refuse(problem: string): never {
    throw configError('invalid_state', `${this.#place}: ${problem}`);
  }

  #parse(json: string): Record<string, unknown> {
    try {
      return Object(JSON.parse(json));
    } catch (error) {
      return this.#refuse(
        `this is not JSON (${describeError(error)}). Mend it, or delete it to start afresh.`,
      );
    }
  }

  async read(): Promise<Map<string, Value>> {
    const json = await this.#access('read', () => this.store.read(this.name));
    if (json === undefined || json === null) return new Map();
    const { version, [this.name]: entries } = this.#parse(json);
    if (typeof version === 'number' && version > VERSION)
      this.#refuse(`it has the format version ${version}. Upgrade @mailwright/legacy.`);
    if (version !== VERSION || typeof entries !== 'object' || entries === null || Array.isArray(entries))
      this.#refuse(`it must be { "version": ${VERSION}, "${this.name}": { … } }.`);
    const broken = Object.entries(entries).find(([, value]) => !this.isValue(value));
    if (broken) this.#refuse(`${JSON.stringify(broken[0])} must be ${this.expected}.`);
    return new Map(Object.entries(entries));
  }

  /** Changes are made one after another, each to what is stored by then. */
  update(change: (entries: Map<string, Value>) => void): Promise<void> {
    const written = this.#writing.then(async () => {
      const entries = await this.read();
      change(entries);
      const sorted = Object.fromEntries([...entries].sort(([a], [b]) => (a < b ? -1 : 1)));
      const json = `${JSON.stringify({ version: VERSION, [this.name]: sorted }, null, 2)}\n`;
      await this.#access('written', () => this.store.write(this.name, json));
    });
    this.#writing = written.catch(() => {});
    return written;
  }
}
