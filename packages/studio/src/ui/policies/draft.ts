import type { Policy } from '@mailwright/policy';

/** A policy while it is edited. The locale `''` stands for its base values. */
export type Draft = Omit<Policy, 'id'>;

export interface Difference {
  readonly locale: string;
  readonly adjuster: string;
  /** Undefined when it was removed. */
  readonly value: unknown;
}

export function draftOf(policy: Policy | undefined): Draft {
  return { enabled: policy?.enabled, adjusters: policy?.adjusters ?? {}, locales: policy?.locales };
}

export const valuesOf = (draft: Draft, locale: string): Policy['adjusters'] =>
  (locale ? draft.locales?.[locale] : draft.adjusters) ?? {};

export function withValue(draft: Draft, { locale, adjuster, value }: Difference): Draft {
  const entries = Object.entries({ ...valuesOf(draft, locale), [adjuster]: value });
  const values = Object.fromEntries(entries.filter(([, each]) => each !== undefined));
  if (!locale) return { ...draft, adjusters: values };
  const variants = Object.entries({ ...draft.locales, [locale]: values }).filter(
    ([, each]) => Object.keys(each).length > 0,
  );
  return { ...draft, locales: variants.length > 0 ? Object.fromEntries(variants) : undefined };
}

/** What turns one draft into another. */
export function differences(from: Draft, to: Draft): Difference[] {
  return ['', ...Object.keys({ ...from.locales, ...to.locales })].flatMap((locale) => {
    const [before, after] = [valuesOf(from, locale), valuesOf(to, locale)];
    return Object.keys({ ...before, ...after })
      .filter((adjuster) => JSON.stringify(before[adjuster]) !== JSON.stringify(after[adjuster]))
      .map((adjuster) => ({ locale, adjuster, value: after[adjuster] }));
  });
}

export const isEnabled = (draft: Draft): boolean => draft.enabled !== false;

export const isChanged = (from: Draft, to: Draft): boolean =>
  isEnabled(from) !== isEnabled(to) || differences(from, to).length > 0;

/** The changes from `base` to `mine`, made again on someone else's version. */
export function rebase(base: Draft, mine: Draft, theirs: Draft): Draft {
  const enabled = isEnabled(base) === isEnabled(mine) ? theirs.enabled : mine.enabled;
  return differences(base, mine).reduce(withValue, { ...theirs, enabled });
}
