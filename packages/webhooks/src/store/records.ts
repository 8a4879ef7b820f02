// Both stores keep their records as JSON.
import type { Suppression } from '../suppressions/suppression.js';
import type { SentMail } from './store.js';

export function parseSuppression(json: string): Suppression {
  const entry = JSON.parse(json) as Suppression;
  return { ...entry, createdAt: new Date(entry.createdAt) };
}

/** One mail from the records of its attempts, with the recipients of them all. */
export function mergeAttempts(records: readonly string[]): SentMail | undefined {
  const attempts = records.map((json) => JSON.parse(json) as SentMail);
  return (
    attempts[0] && {
      ...attempts[0],
      recipients: [...new Set(attempts.flatMap(({ recipients }) => recipients))],
    }
  );
}
