import type { Definition, Owned, PluginRef } from './definition.js';
import type { Entry } from './entry.js';
import { describeOwner, RegistryError } from './errors.js';
import { isToken } from './token.js';

export type Key = string | symbol | object;

export interface Alias extends Owned {
  readonly name: PluginRef;
  readonly target: PluginRef;
  readonly renamed?: boolean;
}

export const keyOf = (ref: PluginRef): Key => (isToken(ref) ? ref.key : ref);

export function describeRef(ref: PluginRef): string {
  if (typeof ref === 'string') return JSON.stringify(ref);
  const { id, name } = Object(ref) as { id?: unknown; name?: unknown };
  if (typeof ref === 'function') return `class ${name || '(anonymous)'}`;
  return isToken(ref) ? `token "${name}"` : typeof id === 'string' ? `object "${id}"` : 'that object';
}

/** What leads to which entry. A name has one meaning; a class or value may serve several plugins. */
export class Names {
  readonly aliases = new Map<Key, Alias>();
  #named = new Map<Key, Entry>();
  #identified = new Map<object, Set<Entry>>();

  constructor(
    readonly kind: string,
    readonly automatic: boolean,
  ) {}

  #refuseTaken(name: PluginRef, owner: string | undefined, holder: Owned | undefined): void {
    if (!holder) return;
    throw new RegistryError(
      'duplicate_plugin',
      `The ${this.kind} ${describeRef(name)} is brought twice: by ${describeOwner(holder.owner)} and by ${describeOwner(owner)}. Remove one, or give it another name.`,
    );
  }

  /** Makes every form of a definition find the entry, or changes nothing if one of its names is taken. */
  claim(entry: Entry, history: readonly Definition[]): void {
    const names = history.flatMap(({ id, aliases }) => [id, ...aliases]);
    for (const name of names) {
      const holder = this.#named.get(keyOf(name));
      const other = holder === entry ? undefined : (holder?.definition ?? this.aliases.get(keyOf(name)));
      this.#refuseTaken(name, entry.original.owner, other);
    }
    for (const name of names) this.#named.set(keyOf(name), entry);
    for (const form of [entry.registration, ...history]) this.identify(entry, form);
    for (const form of [entry.loaded, ...history]) this.identifyImplementation(entry, form);
  }

  identify(entry: Entry, object: unknown): void {
    if (Object(object) !== object) return;
    this.#identified.set(object as object, (this.#identified.get(object as object) ?? new Set()).add(entry));
  }

  identifyImplementation(entry: Entry, form: { class?: unknown; value?: unknown } | undefined): void {
    if (this.automatic && !entry.base) this.identify(entry, form?.class ?? form?.value);
  }

  /** The same aliases over other histories. It throws, and leaves this table alone, on a clash. */
  rebuilt(histories: ReadonlyMap<Entry, readonly Definition[]>): Names {
    const names = new Names(this.kind, this.automatic);
    for (const [key, alias] of this.aliases) names.aliases.set(key, alias);
    for (const [entry, history] of histories) names.claim(entry, history);
    return names;
  }

  addAlias(alias: Alias): void {
    const key = keyOf(alias.name);
    const path = [alias.name, alias.target, ...this.chain(alias.target).map(({ target }) => target)];
    const end = path.findIndex((step, index) => index > 0 && keyOf(step) === key);
    if (end > 0) {
      const circle = path.slice(0, end + 1).map(describeRef);
      throw new RegistryError(
        'alias_cycle',
        `These aliases form a cycle: ${circle.join(' → ')}. Point one at a ${this.kind}.`,
      );
    }
    this.#refuseTaken(alias.name, alias.owner, this.#named.get(key)?.definition ?? this.aliases.get(key));
    this.aliases.set(key, alias);
  }

  /** The aliases that lead on from `ref`, in turn. */
  chain(ref: PluginRef): Alias[] {
    const steps: Alias[] = [];
    for (let step = this.aliases.get(keyOf(ref)); step; step = this.aliases.get(keyOf(step.target)))
      steps.push(step);
    return steps;
  }

  /** The registered entries that `ref` may mean, after its aliases. */
  candidates(ref: PluginRef): Entry[] {
    const key = keyOf(this.chain(ref).at(-1)?.target ?? ref);
    const named = this.#named.get(key);
    return named ? [named] : [...(this.#identified.get(key as object) ?? [])];
  }

  words(): string[] {
    const current = [...this.aliases].filter(([, { renamed }]) => !renamed).map(([key]) => key);
    return [...this.#named.keys(), ...current].filter((key) => typeof key === 'string');
  }
}
