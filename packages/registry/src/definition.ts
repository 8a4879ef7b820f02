import type { Token } from './token.js';

/** Any class, whatever its constructor takes. */
export type Class<Instance = unknown> = abstract new (...parameters: never[]) => Instance;

/** A way to ask for a plugin: its id, an alias, a token, its class, its value or its definition. */
export type PluginRef = string | Token | object;

/** How instances come about. A plugin has one of these, or `load`. */
export interface Implementation<Instance = unknown, Services = unknown, Metadata = unknown> {
  /** Constructed with the registry's services, the caller's config and the definition. */
  readonly class?: new (
    services: Services,
    config: never,
    definition: Definition<Instance, Services, Metadata>,
  ) => Instance;
  /** Called with the same. Beside `class`, it does the constructing. */
  readonly factory?: (
    services: Services,
    config: never,
    definition: Definition<Instance, Services, Metadata>,
  ) => Instance | Promise<Instance>;
  /** A ready instance. */
  readonly value?: Instance;
}

/** What an alter hook may change. */
export interface Alteration<Instance = unknown, Services = unknown, Metadata = unknown>
  extends Implementation<Instance, Services, Metadata> {
  /** Defaults to the name of the class, which a minifier changes. */
  readonly id?: string;
  /** Gives the class or the value, or a module whose default export it is. Called on first use alone. */
  readonly load?: () => Promise<Class<Instance> | Instance | { default: Class<Instance> | Instance }>;
  /** What a listing can show without loading anything. */
  readonly metadata?: Metadata;
  /** No alter hook may swap the implementation. It can still be decorated. */
  readonly sealed?: boolean;
  /** Marks the plugin as deprecated: its first use warns, naming this successor. */
  readonly replacedBy?: string;
}

/** A plugin as its owner describes it. */
export interface Registration<Instance = unknown, Services = unknown, Metadata = unknown>
  extends Alteration<Instance, Services, Metadata> {
  readonly aliases?: readonly PluginRef[];
  /** The package or module that brings it. */
  readonly owner?: string;
  /** The ids of plugins that this one needs, so that removing their owner reports it. */
  readonly uses?: readonly string[];
  /** Yields `id:name` for each key, with that metadata over the plugin's own. Called when first needed. */
  readonly derive?: () => Readonly<Record<string, Partial<Metadata>>>;
}

/** A plugin as the registry knows it, after every alteration. */
export interface Definition<Instance = unknown, Services = unknown, Metadata = unknown>
  extends Registration<Instance, Services, Metadata> {
  readonly id: string;
  readonly aliases: readonly PluginRef[];
  /** For `base:name`, the two halves. */
  readonly derivative?: { readonly base: string; readonly name: string };
}

/** Returns what should change in a definition, or nothing. */
export type AlterHook<Instance = unknown, Services = unknown, Metadata = unknown> = (
  definition: Definition<Instance, Services, Metadata>,
) => Alteration<Instance, Services, Metadata> | undefined;

/** Says who brings an alias, a hook or a decorator, so that it leaves with its owner. */
export interface Owned {
  readonly owner?: string;
}

/** Something that still points to a removed plugin. */
export interface DanglingReference extends Owned {
  readonly kind: 'alias' | 'uses' | 'successor' | 'decorator';
  /** The alias or plugin that points. A decorator has no name. */
  readonly from?: string;
  /** The id of the removed plugin. */
  readonly to: string;
}

/** What removing an owner did. */
export interface Removal {
  readonly removed: string[];
  readonly references: DanglingReference[];
}
