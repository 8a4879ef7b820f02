import type { AdjusterInfo, PolicyProblem } from '@mailwright/policy';
import { useState } from 'react';
import type { Inherited, PolicyCheck, PolicyDetail } from '../../routes/policies.js';
import { path, withQuery } from '../data/api.js';
import { language } from '../data/format.js';
import { useResource } from '../data/resource.js';
import { Notice } from '../parts/basics.js';
import { type Draft, valuesOf, withValue } from './draft.js';
import { Setting } from './setting.js';

interface Props {
  readonly detail: PolicyDetail;
  readonly draft: Draft;
  readonly locale: string;
  readonly check?: PolicyCheck;
  onChange(draft: Draft): void;
}

/** Every adjuster for one locale: the common ones and those in use first, the rest folded away. */
export function Settings({ detail, draft, locale, check, onChange }: Props) {
  const { id } = detail.entry;
  const { data: fromParents } = useResource<Inherited[]>(
    withQuery(path`/policies/${id}/inherited`, { locale }),
  );
  const values = valuesOf(draft, locale);
  // Fixed at the start, so that no field jumps away while it is edited.
  const [wereSet] = useState(() => Object.keys(values));
  if (!fromParents) return null;

  function inheritedBy(adjuster: string): Inherited | undefined {
    const nearer = [locale.includes('-') && (locale.split('-')[0] as string), locale !== '' && ''].filter(
      (tag) => tag !== false,
    );
    const tag = nearer.find((each) => valuesOf(draft, each)[adjuster] !== undefined);
    if (tag === undefined) return fromParents?.find((value) => value.adjuster === adjuster);
    const label = tag ? 'this policy' : 'this policy for every language';
    return {
      adjuster,
      value: valuesOf(draft, tag)[adjuster],
      policy: id,
      origin: 'stored',
      label,
      locale: tag,
    };
  }

  const offered = detail.adjusters.filter(({ perLocale }) => perLocale || !locale);
  const inUse = fromParents.filter(({ value }) => value !== null).map(({ adjuster }) => adjuster);
  const first = [...new Set([...detail.common, ...wereSet, ...inUse])].flatMap((name) =>
    offered.filter((each) => each.id === name),
  );
  const rest = offered.filter((adjuster) => !first.includes(adjuster));
  const isHere = (problem: PolicyProblem, adjuster: string) =>
    problem.adjuster === adjuster && (problem.locale ?? '') === locale;
  const elsewhere = (problems: readonly PolicyProblem[] = []) =>
    problems.filter((problem) => !offered.some((each) => isHere(problem, each.id)));
  const describe = (problem: PolicyProblem) =>
    [
      problem.adjuster && (problem.locale ? language(problem.locale) : 'Every language'),
      problem.adjuster,
      problem.message,
    ]
      .filter(Boolean)
      .join(': ');

  function settingOf(adjuster: AdjusterInfo) {
    const choices = detail.choices[adjuster.id];
    return (
      <Setting
        key={adjuster.id}
        adjuster={adjuster}
        schema={choices ? { enum: choices } : adjuster.schema}
        value={values[adjuster.id]}
        inherited={inheritedBy(adjuster.id)}
        errors={check?.errors.filter((problem) => isHere(problem, adjuster.id)) ?? []}
        warnings={check?.warnings.filter((problem) => isHere(problem, adjuster.id)) ?? []}
        onChange={(value) => onChange(withValue(draft, { locale, adjuster: adjuster.id, value }))}
      />
    );
  }

  return (
    <>
      {elsewhere(check?.errors).map((problem) => (
        <Notice key={describe(problem)}>{describe(problem)}</Notice>
      ))}
      {elsewhere(check?.warnings).map((problem) => (
        <Notice key={describe(problem)} tone="warn">
          {describe(problem)}
        </Notice>
      ))}
      {first.map(settingOf)}
      <details className="more">
        <summary>More settings ({rest.length})</summary>
        {rest.map(settingOf)}
      </details>
    </>
  );
}
