import { checkImplementation, type Hook } from './alterations.js';
import type {
  AlterHook,
  Definition,
  Implementation,
  Owned,
  PluginRef,
  Registration,
  Removal,
} from './definition.js';
import { type Decorator, Entry } from './entry.js';
import { RegistryError } from './errors.js';
import { describeRef, Names } from './names.js';
import { nearest } from './nearest.js';
import { referencesTo } from './references.js';
import type { Registry, RegistryOptions } from './registry.js';

const KEYS = 'id class factory value load aliases owner metadata sealed replacedBy uses derive'.split(' ');

/** {@link Registry} without its types, which matter to callers alone. */
class Plugins {
  revision = 0;
  readonly #options: RegistryOptions;
  readonly #kind: string;
  readonly #warned = new Set<string>();
  #entries: Entry[] = [];
  #hooks: readonly Hook[] = [];
  #names: Names;

  constructor(options: RegistryOptions) {
    this.#options = options;
    this.#kind = options.kind ?? 'plugin';
    this.#names = new Names(this.#kind, options.automaticAliases ?? true);
  }

  #idOf({ id, class: Plugin, owner }: Registration): string {
    const own = id ?? (this.#options.requireId ? undefined : Plugin?.name);
    if (typeof own !== 'string' || own === '') {
      const why = this.#options.requireId ? 'files and DSNs name it' : 'it has no class name to go by';
      throw new RegistryError('invalid_plugin', `This ${this.#kind} needs an "id", because ${why}.`);
    }
    return this.#options.prefixByOwner && owner ? `${owner}/${own}` : own;
  }

  register(registration: Registration): Definition {
    const id = this.#idOf(registration);
    const label = `the ${this.#kind} "${id}"`;
    const unknown = Object.keys(registration).find((key) => !KEYS.includes(key));
    if (unknown) {
      throw new RegistryError(
        'invalid_plugin',
        `"${unknown}" means nothing in ${label}. Put your own data in "metadata".`,
      );
    }
    checkImplementation(registration, label);
    const aliases = Object.freeze([...(registration.aliases ?? [])]);
    const entry = new Entry(Object.freeze({ ...registration, id, aliases }), registration);
    const history = entry.historyWith(this.#hooks, this.#kind);
    this.#names.claim(entry, history);
    entry.adopt(history);
    this.#entries.push(entry);
    this.revision++;
    return entry.definition;
  }

  #derivativesOf(entry: Entry | undefined): ReadonlyMap<string, Entry> | undefined {
    return entry?.definition.derive && entry.derivatives(this.#hooks, this.#kind);
  }

  #resolve(ref: PluginRef): Entry | undefined {
    const found = this.#names.candidates(ref);
    if (found.length > 1) {
      const ids = found.map(({ definition }) => `"${definition.id}"`).join(' and ');
      throw new RegistryError('ambiguous_plugin', `The ${describeRef(ref)} serves ${ids}. Ask by id.`);
    }
    if (found[0]) return found[0];
    const target = this.#names.chain(ref).at(-1)?.target ?? ref;
    const id = (target as Definition | undefined)?.derivative ? (target as Definition).id : target;
    if (typeof id !== 'string' || !id.includes(':')) return undefined;
    const colon = id.indexOf(':');
    return this.#derivativesOf(this.#names.candidates(id.slice(0, colon))[0])?.get(id.slice(colon + 1));
  }

  #warnOnce(message: string): void {
    if (this.#warned.has(message)) return;
    this.#warned.add(message);
    (this.#options.onWarning ?? console.warn)(message);
  }

  #find(ref: PluginRef): Entry | undefined {
    const entry = this.#resolve(ref);
    if (!entry) return undefined;
    const { id, replacedBy } = (entry.base ?? entry).definition;
    const asked = entry.base && typeof ref === 'string' ? ref.replace(/:.*/s, '') : ref;
    for (const { name, renamed } of this.#names.chain(asked)) {
      if (renamed) this.#warnOnce(`The ${this.#kind} ${describeRef(name)} was renamed. Use "${id}".`);
    }
    if (replacedBy) this.#warnOnce(`The ${this.#kind} "${id}" is deprecated. Use "${replacedBy}".`);
    return entry;
  }

  #adviceFor(ref: PluginRef): string {
    const target = this.#names.chain(ref).at(-1)?.target;
    if (target) return `It is an alias of ${describeRef(target)}, which is not registered.`;
    if (typeof ref !== 'string') return 'Register it, or list it among the aliases of a plugin.';
    const base = this.#names.candidates(ref.replace(/:.*/s, ''))[0];
    const derived = [...(this.#derivativesOf(base)?.values() ?? [])].map(({ definition }) => definition.id);
    const known = derived.length > 0 ? derived : this.#names.words();
    const near = nearest(ref, known);
    if (near) return `Did you mean "${near}"?`;
    return known.length > 0 ? `Known: ${known.slice(0, 20).join(', ')}.` : 'None is registered.';
  }

  #get(ref: PluginRef): Entry {
    const entry = this.#find(ref);
    if (entry) return entry;
    const what = typeof ref === 'string' ? describeRef(ref) : `for ${describeRef(ref)}`;
    throw new RegistryError('unknown_plugin', `There is no ${this.#kind} ${what}. ${this.#adviceFor(ref)}`);
  }

  get(ref: PluginRef): Definition {
    return this.#get(ref).definition;
  }

  find(ref: PluginRef): Definition | undefined {
    return this.#find(ref)?.definition;
  }

  list({ derivatives = false } = {}): Definition[] {
    return this.#entries
      .flatMap((entry) => [entry, ...((derivatives && this.#derivativesOf(entry)?.values()) || [])])
      .map(({ definition }) => definition);
  }

  async load(ref: PluginRef): Promise<Implementation> {
    const entry = this.#get(ref);
    const { class: Plugin, factory, value } = await entry.load();
    if (this.#entries.includes(entry)) this.#names.identifyImplementation(entry, { class: Plugin, value });
    return { class: Plugin, factory, value };
  }

  async create(ref: PluginRef, config?: unknown): Promise<unknown> {
    const { services } = this.#options;
    const entry = this.#get(ref);
    return entry.decorated(await entry.instantiate(await this.load(ref), services, config), services);
  }

  shared(ref: PluginRef): unknown {
    const entry = this.#get(ref);
    if (entry.sharedInstance) return entry.sharedInstance.value;
    const { services } = this.#options;
    const { implementation } = entry;
    const instance = implementation && entry.instantiate(implementation, services, undefined);
    if (!implementation || instance instanceof Promise) {
      (instance as Promise<unknown> | undefined)?.catch(() => {});
      const advice = implementation ? 'has an async factory. Use create()' : 'is lazy. Await load() first';
      throw new RegistryError('invalid_plugin', `The ${this.#kind} "${entry.definition.id}" ${advice}.`);
    }
    entry.sharedInstance = { value: entry.decorated(instance, services) };
    return entry.sharedInstance.value;
  }

  alias(name: PluginRef, target: PluginRef, { owner }: Owned = {}): void {
    this.#names.addAlias({ name, target, owner });
    this.revision++;
  }

  rename(name: string, target: string, { owner }: Owned = {}): void {
    this.#names.addAlias({ name, target, owner, renamed: true });
    this.revision++;
  }

  /** Takes on new histories together, or none if one of them is refused. */
  #adopt(historyOf: (entry: Entry) => readonly Definition[]): void {
    const histories = new Map(this.#entries.map((entry) => [entry, historyOf(entry)]));
    this.#names = this.#names.rebuilt(histories);
    for (const [entry, history] of histories) entry.adopt(history);
    this.revision++;
  }

  alter(run: AlterHook, { owner }: Owned = {}): void {
    this.#adopt((entry) => entry.historyWith([{ run, owner }], this.#kind));
    this.#hooks = [...this.#hooks, { run, owner }];
  }

  decorate(ref: PluginRef, wrap: Decorator['wrap'], { owner }: Owned = {}): void {
    const entry = this.#get(ref);
    entry.decorators.push({ wrap, owner });
    entry.forgetInstances();
    this.revision++;
  }

  removeOwner(owner: string): Removal {
    const { aliases } = this.#names;
    const references = referencesTo(owner, this.#entries, aliases.values(), (ref) => this.#resolve(ref));
    const removed = this.list().filter((plugin) => plugin.owner === owner);
    const stays = (item: Owned): boolean => item.owner !== owner;
    const hadHooks = !this.#hooks.every(stays);
    if (hadHooks) this.#hooks = this.#hooks.filter(stays);
    this.#entries = this.#entries.filter(({ original }) => stays(original));
    for (const [key, alias] of aliases) if (!stays(alias)) aliases.delete(key);
    for (const entry of this.#entries.flatMap((base) => base.withDerived())) {
      if (entry.decorators.every(stays)) continue;
      entry.decorators = entry.decorators.filter(stays);
      entry.forgetInstances();
    }
    this.#adopt((entry) => (hadHooks ? entry.historyWith(this.#hooks, this.#kind, []) : entry.history));
    return { removed: removed.map(({ id }) => id), references };
  }
}

/** Makes an empty registry for plugins of one kind. */
export function createRegistry<Instance = unknown, Services = unknown, Metadata = Record<string, unknown>>(
  options: RegistryOptions<Services> = {},
): Registry<Instance, Services, Metadata> {
  return new Plugins(options) as unknown as Registry<Instance, Services, Metadata>;
}
