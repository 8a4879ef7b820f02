import type { Environment } from '../environment.js';
import { BASE, type CompiledPolicy, canonicalLocale, compilePolicy } from '../policies/compile.js';
import { compareIds } from '../policies/ids.js';
import { candidatesOf, PolicySet } from '../policies/policy-set.js';
import type { AdjusterValues, Policy } from '../policy.js';
import { isSame } from '../values.js';
import type { PolicyChange } from './service.js';

type Variants = Map<string, AdjusterValues>;

const variantsOf = (policy: Policy | undefined): [string, AdjusterValues][] => [
  [BASE, policy?.adjusters ?? {}],
  ...Object.entries(policy?.locales ?? {}).map(([tag, values]): [string, AdjusterValues] => [
    canonicalLocale(tag),
    values,
  ]),
];

function assemble(id: string, enabled: boolean | undefined, variants: Variants): Policy {
  const locales = [...variants].filter(([tag, values]) => tag !== BASE && Object.keys(values).length > 0);
  return {
    id,
    ...(enabled === false && { enabled }),
    adjusters: variants.get(BASE) ?? {},
    ...(locales.length > 0 && { locales: Object.fromEntries(locales) }),
  };
}

function overlay(stored: Policy | undefined, incoming: Policy): Policy {
  const variants: Variants = new Map(variantsOf(stored));
  for (const [tag, values] of variantsOf(incoming)) {
    const given = Object.entries(values).filter(([, value]) => value !== undefined);
    variants.set(tag, { ...variants.get(tag), ...Object.fromEntries(given) });
  }
  return assemble(incoming.id, incoming.enabled ?? stored?.enabled, variants);
}

/** The policy without the values whose absence no mail would notice, in any locale. */
function prune(compiled: CompiledPolicy, inherited: readonly CompiledPolicy[]): Policy {
  const { id, enabled } = compiled.policy;
  const settings = new Map([...compiled.variants].map(([tag, own]) => [tag, new Map(own)]));
  const policies = [{ ...compiled, variants: settings }, ...inherited];
  const locales = [...new Set(policies.flatMap(({ variants }) => [...variants.keys()]))];
  // Unsetting `wrap` has an effect even where nobody set it, since a body implies it.
  const outcome = (adjuster: string) =>
    locales.map((tag) => {
      const winner = candidatesOf(policies, tag).get(adjuster)?.[0];
      return winner ? winner.parsed : adjuster === 'wrap' ? 'implied' : null;
    });
  const kept: Variants = new Map();
  for (const [tag, own] of settings) {
    for (const [adjuster, setting] of [...own]) {
      const before = outcome(adjuster);
      own.delete(adjuster);
      if (!isSame(before, outcome(adjuster))) own.set(adjuster, setting);
    }
    kept.set(tag, Object.fromEntries([...own].map(([adjuster, { value }]) => [adjuster, value])));
  }
  return assemble(id, enabled, kept);
}

/** What laying valid policies over the stored ones comes to, parents first. */
export function planImport(
  environment: Environment,
  set: PolicySet,
  policies: readonly Policy[],
): PolicyChange[] {
  const merged = new Map<string, Policy>();
  for (const policy of policies)
    merged.set(policy.id, overlay(merged.get(policy.id) ?? set.stored.get(policy.id)?.policy, policy));

  const stored = new Map(set.stored);
  const evolving = new PolicySet(stored, set.shipped);
  return [...merged.values()]
    .sort((a, b) => compareIds(a.id, b.id))
    .map((whole): PolicyChange => {
      const { id } = whole;
      const before = stored.get(id)?.policy;
      stored.delete(id);
      const compiled = compilePolicy(environment, whole);
      const policy = whole.enabled === false ? whole : prune(compiled, evolving.governing(id));
      // With or without the dropped values, it hands down the same.
      stored.set(id, compiled);
      if (isSame(policy, { id, adjusters: {} })) return { id, action: before ? 'removed' : 'unchanged' };
      if (!before) return { id, action: 'created', policy };
      return { id, action: isSame(overlay(undefined, before), policy) ? 'unchanged' : 'updated', policy };
    });
}
