import { BASE, type CompiledPolicy, type Setting } from './compile.js';
import { lineageOf } from './ids.js';

/** A setting, and the policy that holds it. */
export interface Candidate extends Setting {
  readonly from: CompiledPolicy;
}

type ById = ReadonlyMap<string, CompiledPolicy>;

/** The policies in force at one moment. It never changes, so a mail sees one set from start to end. */
export class PolicySet {
  constructor(
    readonly stored: ById,
    readonly shipped: ById,
  ) {}

  /** The enabled policies that govern a mail, the winning one first. */
  governing(id: string | undefined): CompiledPolicy[] {
    return lineageOf(id)
      .flatMap((each) => [this.stored.get(each), this.shipped.get(each)])
      .filter((found): found is CompiledPolicy => found !== undefined && found.policy.enabled !== false);
  }

  /** This set with another stored policy at one id, or none. */
  with(id: string, policy: CompiledPolicy | undefined): PolicySet {
    const stored = new Map(this.stored);
    if (policy) stored.set(id, policy);
    else stored.delete(id);
    return new PolicySet(stored, this.shipped);
  }
}

/** `de-AT`, then `de`. */
export function fallbacksOf(locale: string): string[] {
  return locale === BASE
    ? []
    : [locale, ...fallbacksOf(locale.slice(0, Math.max(0, locale.lastIndexOf('-'))))];
}

/** Every value for each adjuster, the winning one first. Within a policy, a variant wins. */
export function candidatesOf(policies: readonly CompiledPolicy[], locale: string): Map<string, Candidate[]> {
  const candidates = new Map<string, Candidate[]>();
  for (const from of policies) {
    for (const key of [...fallbacksOf(locale), BASE]) {
      for (const [id, setting] of from.variants.get(key) ?? [])
        candidates.set(id, [...(candidates.get(id) ?? []), { ...setting, from }]);
    }
  }
  return candidates;
}
