import { createHash } from 'node:crypto';
import { closeSync, lstatSync, openSync, readdirSync, readSync, type Stats, statSync, watch } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { configError, describeError } from '@mailwright/core/toolkit';
import { isPolicyFile } from '../policies/ids.js';
import { swapFile } from './atomic-file.js';
import type { PolicyStore, StoredPolicy } from './store.js';

/** File systems round their times, so a file this fresh may change again without a sign. */
const SETTLED_MS = 2500;

function readStart(path: string, length: number): Buffer {
  const buffer = Buffer.alloc(length);
  const descriptor = openSync(path, 'r');
  try {
    return buffer.subarray(0, readSync(descriptor, buffer));
  } finally {
    closeSync(descriptor);
  }
}

const stampOf = ({ ino, size, mtimeMs, ctimeMs }: Stats): string | undefined =>
  Date.now() - ctimeMs > SETTLED_MS ? [ino, size, mtimeMs, ctimeMs].join() : undefined;

/** Policies as the files of one folder. It lists synchronously, so that a broken file stops the start. */
export class DirectoryStore implements PolicyStore {
  readonly #directory: string;
  #known = new Map<string, { readonly stamp?: string; readonly policy: StoredPolicy }>();

  constructor(
    directory: string | URL,
    readonly fileBytes: number,
  ) {
    this.#directory = directory instanceof URL ? fileURLToPath(directory) : resolve(directory);
  }

  #read(name: string) {
    const path = join(this.#directory, name);
    try {
      const stats = statSync(path);
      if (!stats.isFile()) return undefined;
      const [stamp, known] = [stampOf(stats), this.#known.get(name)];
      if (stamp && known?.stamp === stamp) return known;
      // One byte past the limit is enough to refuse the file.
      const content = readStart(path, Math.min(stats.size, this.fileBytes) + 1);
      const revision = createHash('sha256').update(content).digest('hex').slice(0, 32);
      return { stamp, policy: { name, content, revision } };
    } catch (cause) {
      if (!lstatSync(path, { throwIfNoEntry: false })) return undefined;
      throw configError('unreadable_file', `Cannot read ${path}: ${describeError(cause)}.`, cause);
    }
  }

  #names(): string[] {
    try {
      return readdirSync(this.#directory).filter(isPolicyFile).sort();
    } catch (cause) {
      const isMissing = (cause as NodeJS.ErrnoException).code === 'ENOENT';
      const why = isMissing ? 'there is no such folder. Create it, or check the path' : describeError(cause);
      throw configError('unreadable_file', `Cannot read the policies in ${this.#directory}: ${why}.`, cause);
    }
  }

  list(): StoredPolicy[] {
    const found = this.#names().flatMap((name) => this.#read(name) ?? []);
    this.#known = new Map(found.map((entry) => [entry.policy.name, entry]));
    return found.map(({ policy }) => policy);
  }

  write(name: string, content: string | null, expected: string | null): Promise<boolean> {
    const isExpected = () => (this.#read(name)?.policy.revision ?? null) === expected;
    return swapFile(join(this.#directory, name), content, isExpected);
  }

  remove(name: string, expected: string): Promise<boolean> {
    return this.write(name, null, expected);
  }

  watch(onChange: () => void): () => void {
    const watcher = watch(this.#directory, { persistent: false }, onChange).on('error', onChange);
    return () => watcher.close();
  }
}
