import type { Awaitable, PolicyFile } from '../policy.js';

/** A policy's text in a store. */
export interface StoredPolicy extends PolicyFile {
  /** Any string that changes whenever the content does. */
  readonly revision: string;
}

/** Where policies are kept: texts by name, such as `order.shipped.yml`. */
export interface PolicyStore {
  list(): Awaitable<readonly StoredPolicy[]>;
  /** In one atomic step: if the stored revision is `expected` (null: there is none), writes and gives true. */
  write(name: string, content: string, expected: string | null): Awaitable<boolean>;
  /** In one atomic step: if the stored revision is `expected`, removes the text and gives true. */
  remove(name: string, expected: string): Awaitable<boolean>;
  /** Reports changes sooner than polling finds them. Gives the function that stops it. */
  watch?(onChange: () => void): () => void;
}
