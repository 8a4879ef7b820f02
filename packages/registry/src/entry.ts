import { applyHook, type Hook } from './alterations.js';
import type { Definition, Implementation, Owned, Registration } from './definition.js';
import { RegistryError } from './errors.js';

export interface Decorator extends Owned {
  readonly wrap: (instance: unknown, services: unknown) => unknown;
}

function toImplementation(loaded: unknown): Implementation {
  const exported = (loaded as { default?: unknown } | undefined)?.default ?? loaded;
  return typeof exported === 'function'
    ? { class: exported as Implementation['class'] }
    : { value: exported };
}

/** One plugin: each form that its definition has had, and what has been loaded or made of it. */
export class Entry {
  /** The definition as registered, then as each hook that changed it left it. */
  history: readonly Definition[] = [];
  decorators: Decorator[] = [];
  loaded?: Implementation;
  sharedInstance?: { readonly value: unknown };
  #loading?: Promise<Implementation>;
  #derivatives?: Map<string, Entry>;
  #derivedUnder?: readonly Hook[];

  constructor(
    readonly original: Definition,
    readonly registration?: Registration,
    readonly base?: Entry,
  ) {}

  get definition(): Definition {
    return this.history.at(-1) ?? this.original;
  }

  /** The history that more hooks would give. Nothing changes until it is adopted. */
  historyWith(hooks: readonly Hook[], kind: string, start = this.history): readonly Definition[] {
    const history = start.length > 0 ? [...start] : [this.original];
    for (const hook of hooks) {
      const next = applyHook(history.at(-1) as Definition, hook, kind);
      if (next !== history.at(-1)) history.push(next);
    }
    return history;
  }

  adopt(history: readonly Definition[]): void {
    const before = this.definition;
    this.history = history;
    if (this.definition !== before) this.sharedInstance = undefined;
    if (this.definition.load !== before.load) this.loaded = this.#loading = undefined;
  }

  /** This entry, and those of its derivatives that have been worked out. */
  withDerived(): Entry[] {
    return [this, ...(this.#derivatives?.values() ?? [])];
  }

  forgetInstances(): void {
    for (const entry of this.withDerived()) entry.sharedInstance = undefined;
  }

  /** The derivatives under these hooks. They are worked out again only after an alteration. */
  derivatives(hooks: readonly Hook[], kind: string): ReadonlyMap<string, Entry> {
    if (this.#derivatives && this.#derivedUnder === hooks) return this.#derivatives;
    const { derive, ...base } = this.definition;
    const entries = Object.entries(derive?.() ?? {}).map(([name, own]): [string, Entry] => {
      const metadata = { ...(base.metadata as object), ...own };
      const derivative = { base: base.id, name };
      const definition = Object.freeze({
        ...base,
        id: `${base.id}:${name}`,
        aliases: [],
        metadata,
        derivative,
      });
      const entry = new Entry(definition, undefined, this);
      entry.adopt(entry.historyWith(hooks, kind));
      entry.decorators = this.#derivatives?.get(name)?.decorators ?? [];
      return [name, entry];
    });
    this.#derivedUnder = hooks;
    this.#derivatives = new Map(entries);
    return this.#derivatives;
  }

  /** The entry whose loader this one uses: derivatives share their base's. */
  get #loader(): Entry {
    return this.base && this.base.definition.load === this.definition.load ? this.base : this;
  }

  /** Undefined while the plugin is lazy and not loaded. */
  get implementation(): Implementation | undefined {
    return this.definition.load ? this.#loader.loaded : this.definition;
  }

  async load(): Promise<Implementation> {
    const { load, id } = this.definition;
    if (!load) return this.definition;
    if (this.#loader !== this) return this.#loader.load();
    this.#loading ??= load().then((loaded) => {
      if (loaded === undefined)
        throw new RegistryError('invalid_plugin', `The "load" of "${id}" gave nothing.`);
      return toImplementation(loaded);
    });
    try {
      const loaded = await this.#loading;
      if (this.definition.load === load) this.loaded = loaded;
      return loaded;
    } catch (error) {
      // A failed import may work next time.
      this.#loading = undefined;
      throw error;
    }
  }

  instantiate(implementation: Implementation, services: unknown, config: unknown): unknown {
    const { class: Plugin, factory, value } = implementation;
    if (factory) return factory(services, config as never, this.definition);
    return Plugin ? new Plugin(services, config as never, this.definition) : value;
  }

  decorated(instance: unknown, services: unknown): unknown {
    const decorators = [...(this.base?.decorators ?? []), ...this.decorators];
    return decorators.reduce((inner, { wrap }) => wrap(inner, services), instance);
  }
}
