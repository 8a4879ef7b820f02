import { configError, quote, suggest } from '@mailwright/core/toolkit';
import type { Backends } from '../backends/backends.js';
import type { BackendMapping, LegacyModule } from './options.js';

export const DEFAULT_BACKEND = 'default';
const HOOKS = ['mail', 'mailAlter'] as const;

export function checkModuleName(name: unknown): void {
  if (typeof name === 'string' && /^[^\s\p{Cc}.]+$/u.test(name)) return;
  throw configError('invalid_option', `${quote(String(name))} cannot name a module. Use no dots or spaces.`);
}

/** A module may export anything else, but a hook that would never run is a mistake. */
function checkModule(name: string, module: LegacyModule): void {
  checkModuleName(name);
  const refuse = (problem: string): never => {
    throw configError('invalid_option', `The module "${name}" ${problem}`);
  };
  if (typeof module !== 'object' || module === null)
    refuse('must be an object, such as { mail, mailAlter }.');
  const broken = HOOKS.find((hook) => module[hook] !== undefined && typeof module[hook] !== 'function');
  if (broken) refuse(`has a ${broken} that is no function.`);
  if (!Array.isArray(module.backends ?? [])) refuse('needs a list as its backends.');
  const letters = (text: string): string => text.replaceAll('_', '').toLowerCase();
  for (const hook of HOOKS.filter((hook) => !module[hook])) {
    const spellings = [hook, `hook${hook}`, name + hook].map(letters);
    const near = Object.keys(module).find((key) => key !== hook && spellings.includes(letters(key)));
    if (near) refuse(`has "${near}", which would never be called. Name it "${hook}".`);
  }
}

/** The installed modules, and which back end each mail takes. */
export class Modules {
  readonly installed = new Map<string, LegacyModule>();
  /** By the module that brought them. */
  readonly #mappings = new Map<string, Map<string, string>>();
  #own = new Map<string, string>();

  constructor(readonly backends: Backends) {}

  #names(): string[] {
    const { registry, mailer } = this.backends;
    const ids = [...registry.list(), ...mailer.registries.transports.list()].map(({ id }) => id);
    return [...new Set([DEFAULT_BACKEND, ...ids])].filter((id) => !this.backends.isBackend(id));
  }

  #resolve(name: string): string | undefined {
    const { registry, mailer } = this.backends;
    if (name === DEFAULT_BACKEND) return name;
    return (registry.find(name) ?? mailer.registries.transports.find(name))?.id;
  }

  #read(mapping: BackendMapping = {}): Map<string, string> {
    for (const [key, name] of Object.entries(mapping)) {
      if (typeof name === 'string' && !name.includes('://') && this.#resolve(name)) continue;
      // A DSN may hold a password, so it is not quoted.
      const problem =
        typeof name !== 'string' || name.includes('://')
          ? "takes a name. Put a DSN in the mailer's transports."
          : `there is no back end or transport ${quote(name)}. ${suggest(name, this.#names())}`;
      throw configError('unknown_transport', `mapping.${key}: ${problem}`);
    }
    return new Map(Object.entries(mapping));
  }

  setMapping(mapping: BackendMapping | undefined): void {
    this.#own = this.#read(mapping);
  }

  /** All of them or none. One module's mapping may name another's back end. */
  install(modules: Readonly<Record<string, LegacyModule>>): void {
    const entries = Object.entries(modules);
    for (const [name, module] of entries) {
      checkModule(name, module);
      if (this.installed.has(name))
        throw configError('duplicate_plugin', `The module "${name}" is installed. Uninstall it first.`);
    }
    try {
      for (const [name, module] of entries) this.backends.add(module.backends ?? [], name);
      for (const [name, module] of entries) this.#mappings.set(name, this.#read(module.mapping));
    } catch (error) {
      for (const [name] of entries) this.#remove(name);
      throw error;
    }
    for (const [name, module] of entries) this.installed.set(name, module);
  }

  #remove(name: string): void {
    this.installed.delete(name);
    this.#mappings.delete(name);
    this.backends.registry.removeOwner(name);
    this.backends.publish();
    for (const mapping of [this.#own, ...this.#mappings.values()]) {
      for (const [key, backend] of mapping) if (!this.#resolve(backend)) mapping.delete(key);
    }
  }

  uninstall(name: string): void {
    if (this.installed.has(name)) this.#remove(name);
    else {
      const advice = suggest(String(name), [...this.installed.keys()]);
      throw configError('unknown_plugin', `There is no module ${quote(String(name))}. ${advice}`);
    }
  }

  backendFor(module: string, key: string): string {
    const mappings = [this.#own, ...[...this.#mappings.values()].reverse()];
    for (const id of [`${module}_${key}`, module, 'default']) {
      const name = mappings.find((mapping) => mapping.has(id))?.get(id);
      if (name) return this.#resolve(name) ?? name;
    }
    return DEFAULT_BACKEND;
  }
}
