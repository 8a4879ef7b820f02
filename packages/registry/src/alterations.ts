import type { Alteration, AlterHook, Definition, Owned } from './definition.js';
import { describeOwner, RegistryError } from './errors.js';

export interface Hook extends Owned {
  readonly run: AlterHook;
}

const IMPLEMENTATIONS = ['class', 'factory', 'value', 'load'] as const;

/** Refuses a plugin from which no instance could come, or whose parts would compete. */
export function checkImplementation(plugin: Alteration, label: string): void {
  const given = IMPLEMENTATIONS.filter((key) => plugin[key] !== undefined);
  const notCallable = given.find((key) => key !== 'value' && typeof plugin[key] !== 'function');
  if (notCallable)
    throw new RegistryError('invalid_plugin', `The "${notCallable}" of ${label} is not a function.`);
  if (given.length === 1 || given.join() === 'class,factory') return;
  throw new RegistryError('invalid_plugin', `Give ${label} one of "class", "factory", "value" and "load".`);
}

/** The definition as one hook leaves it: the same object when it changes nothing. */
export function applyHook(definition: Definition, hook: Hook, kind: string): Definition {
  const changes = Object.entries(hook.run(definition) ?? {}).filter(
    ([key, value]) => value !== undefined && value !== definition[key as keyof Definition],
  );
  if (changes.length === 0) return definition;
  const alteration: Alteration = Object.fromEntries(changes);
  const label = `the ${kind} "${definition.id}"`;
  const swaps = IMPLEMENTATIONS.some((key) => key in alteration);
  if (definition.sealed && (swaps || 'sealed' in alteration)) {
    throw new RegistryError(
      'sealed_plugin',
      `${describeOwner(definition.owner)} sealed ${label}, so ${describeOwner(hook.owner)} cannot swap it. Decorate it instead.`,
    );
  }
  if (!swaps) return Object.freeze({ ...definition, ...alteration });
  checkImplementation(alteration, label);
  const { class: _class, factory: _factory, value: _value, load: _load, ...rest } = definition;
  return Object.freeze({ ...rest, ...alteration });
}
