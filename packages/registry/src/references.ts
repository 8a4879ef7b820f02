import type { DanglingReference, PluginRef } from './definition.js';
import type { Entry } from './entry.js';
import { type Alias, describeRef } from './names.js';

/** What other owners have that points to one of `owner`'s plugins. */
export function referencesTo(
  owner: string,
  entries: readonly Entry[],
  aliases: Iterable<Alias>,
  resolve: (ref: PluginRef) => Entry | undefined,
): DanglingReference[] {
  const references: DanglingReference[] = [];
  const note = (target: PluginRef | undefined, reference: Omit<DanglingReference, 'to'>): void => {
    const found = target === undefined || reference.owner === owner ? undefined : resolve(target);
    if (found?.original.owner === owner) references.push({ ...reference, to: found.definition.id });
  };
  for (const { name, target, owner: by } of aliases) {
    note(target, { kind: 'alias', from: typeof name === 'string' ? name : describeRef(name), owner: by });
  }
  for (const { definition, decorators } of entries) {
    const source = { from: definition.id, owner: definition.owner };
    for (const used of definition.uses ?? []) note(used, { kind: 'uses', ...source });
    note(definition.replacedBy, { kind: 'successor', ...source });
    for (const decorator of decorators) note(definition.id, { kind: 'decorator', owner: decorator.owner });
  }
  return references;
}
