import type { MailError } from '@mailwright/core';
import { configError } from '@mailwright/core/toolkit';
import type { PolicyProblem } from './policy.js';

/** Keys and indexes that lead to a value. */
export type Path = readonly (string | number)[];

/** Thrown where a fault is seen, and given its policy, file and line by whoever knows them. */
export class Refusal extends Error {
  constructor(
    message: string,
    /** `near` is the text at fault, which tells its line inside a long value. */
    readonly at: { readonly path?: Path; readonly near?: string; readonly line?: number } = {},
  ) {
    super(message);
  }
}

/** Where a policy's values stand in its file. */
export interface Source {
  readonly file: string;
  /** The path is that of our own format, such as `['locales', 'de', 'subject']`. */
  lineOf(path: Path, near?: string): number;
}

/** A value's place in a policy. */
export type Place = Pick<PolicyProblem, 'policy' | 'locale' | 'adjuster' | 'field'>;

export function locate(
  place: Place,
  source: Source | undefined,
  near?: string,
): Omit<PolicyProblem, 'message'> {
  if (!source) return place;
  const { locale, adjuster, field } = place;
  const path = [...(locale ? ['locales', locale] : []), ...(adjuster ? [adjuster] : [])];
  return { ...place, file: source.file, line: source.lineOf([...path, ...(field?.split('.') ?? [])], near) };
}

/** `order.yml:3: body.content: …` */
export function describeProblem({
  message,
  policy,
  locale,
  adjuster,
  field,
  file,
  line,
}: PolicyProblem): string {
  const where = file ? `${file}${line ? `:${line}` : ''}` : policy && `policy ${policy}`;
  const what = [locale && `locales.${locale}`, adjuster, field].filter(Boolean).join('.');
  return [where, what, message].filter(Boolean).join(': ');
}

/** The error has the `problems` as data too. */
export function invalidPolicy(problems: readonly PolicyProblem[]): MailError {
  const lines = problems.slice(0, 50).map(describeProblem);
  if (problems.length > lines.length) lines.push(`…and ${problems.length - lines.length} more.`);
  return Object.assign(configError('invalid_policy', lines.join('\n')), { problems });
}
