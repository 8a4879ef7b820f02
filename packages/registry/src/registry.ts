import type {
  AlterHook,
  Class,
  Definition,
  Implementation,
  Owned,
  PluginRef,
  Registration,
  Removal,
} from './definition.js';
import type { Token } from './token.js';

/** The options of {@link createRegistry}. */
export interface RegistryOptions<Services = unknown> {
  /** What errors call a plugin here, such as `renderer`. */
  readonly kind?: string;
  /** Handed to every class and factory. */
  readonly services?: Services;
  /** Whether a plugin's class and value find it without being listed as aliases. Default: true. */
  readonly automaticAliases?: boolean;
  /** Refuses a plugin with no id of its own: for plugins that files or DSNs name. */
  readonly requireId?: boolean;
  /** Makes each id `owner/id`, so that two owners may use the same one. */
  readonly prefixByOwner?: boolean;
  /** Hears of each deprecated name once. Default: `console.warn`. */
  readonly onWarning?: (message: string) => void;
}

/** The instance type that a class, a token or a registration stands for, or else the registry's own. */
export type InstanceFor<Ref, Fallback> = Ref extends string
  ? Fallback
  : Ref extends Class<infer Instance> | { readonly class: Class<infer Instance> }
    ? Instance
    : Ref extends Token<infer Instance>
      ? Instance
      : Ref extends Definition<infer Instance, infer _Services, infer _Metadata> & {
            readonly aliases: unknown;
          }
        ? Instance
        : Fallback;

/** Plugins of one kind, by id or alias. */
export interface Registry<Instance = unknown, Services = unknown, Metadata = unknown> {
  /** Grows with every change, for callers that keep something derived from the registry. */
  readonly revision: number;

  register<Own extends Instance>(
    registration: Registration<Own, Services, Metadata>,
  ): Definition<Own, Services, Metadata>;
  /** The definition. Loads nothing. An unknown name is an error that suggests the nearest. */
  get<Ref extends PluginRef>(ref: Ref): Definition<InstanceFor<Ref, Instance>, Services, Metadata>;
  /** Like `get`, but undefined for an unknown name. */
  find<Ref extends PluginRef>(
    ref: Ref,
  ): Definition<InstanceFor<Ref, Instance>, Services, Metadata> | undefined;
  /** Every definition, in the order of registration. Loads nothing. */
  list(options?: { readonly derivatives?: boolean }): Definition<Instance, Services, Metadata>[];

  /** Loads this plugin's code and no other's. */
  load<Ref extends PluginRef>(
    ref: Ref,
  ): Promise<Implementation<InstanceFor<Ref, Instance>, Services, Metadata>>;
  /** Loads the plugin and makes a new, decorated instance. */
  create<Ref extends PluginRef>(ref: Ref, config?: unknown): Promise<InstanceFor<Ref, Instance>>;
  /** The one shared, decorated instance. A lazy plugin must have been loaded, and a factory be synchronous. */
  shared<Ref extends PluginRef>(ref: Ref): InstanceFor<Ref, Instance>;

  /** Another name for `target`, which may be an alias itself, or be registered later. */
  alias(alias: PluginRef, target: PluginRef, options?: Owned): void;
  /** Keeps an old id working. Its first use warns, naming the new one. */
  rename(oldId: string, newId: string, options?: Owned): void;
  /** Runs the hook on every definition, present and future. Old ids and classes go on finding it. */
  alter(hook: AlterHook<Instance, Services, Metadata>, options?: Owned): void;
  /** Wraps each instance of a plugin, and of its derivatives. */
  decorate<Ref extends PluginRef>(
    ref: Ref,
    decorator: (instance: InstanceFor<Ref, Instance>, services: Services) => InstanceFor<Ref, Instance>,
    options?: Owned,
  ): void;
  /** Removes an owner's plugins, aliases, hooks and decorators, and reports what still refers to them. */
  removeOwner(owner: string): Removal;
}
