/** One thing that the doctor looked at. */
export interface Finding {
  readonly check: string;
  readonly status: 'ok' | 'warning' | 'problem';
  /** What was found and, unless it is in order, what to change. */
  readonly detail: string;
}

type Report = Record<Finding['status'], (detail: string) => Finding>;

export function findingsOf(check: string): Report {
  const of = (status: Finding['status']) => (detail: string) => ({ check, status, detail });
  return { ok: of('ok'), warning: of('warning'), problem: of('problem') };
}
