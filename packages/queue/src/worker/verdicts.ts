import type { MailError } from '@mailwright/core';
import type { JobStatus, Reason } from '../jobs/job.js';
import type { Settings } from '../options.js';
import type { Verdict } from '../stores/store.js';

export const reasonOf = ({ code, message }: MailError): Reason => ({ code, message });

export const hasExpired = ({ expiresAt }: JobStatus): boolean =>
  expiresAt !== undefined && Date.now() >= expiresAt;

export const hasRunOut = ({ dueAt }: JobStatus, { retryForMs }: Settings): boolean =>
  Date.now() - dueAt >= retryForMs;

export function finished(state: 'done' | 'dead', status: JobStatus, reason?: Reason): Verdict {
  return { state, status: { ...status, reason, finishedAt: Date.now() } };
}

export const backoffMs = (failures: number, { retryDelayMs, maxRetryDelayMs }: Settings): number =>
  Math.min(retryDelayMs * 2 ** Math.max(failures - 1, 0), maxRetryDelayMs);

export function scheduled(status: JobStatus, reason: Reason, at: number): Verdict {
  // Back in time to be declared expired, so that the app hears of it promptly.
  const deadline = hasExpired(status) ? undefined : status.expiresAt;
  const runAt = Math.min(Math.ceil(at), deadline ?? Number.POSITIVE_INFINITY);
  return { state: 'scheduled', status: { ...status, reason, runAt } };
}

export function later(status: JobStatus, settings: Settings, reason: Reason, retryAfterMs = 0): Verdict {
  // The jitter keeps mails that failed together from coming back together.
  const wait = Math.max(
    backoffMs(status.attempts, settings) * (1 - Math.random() / 4),
    Math.min(retryAfterMs || 0, settings.retryForMs, 2 ** 40),
  );
  return scheduled(status, reason, Date.now() + wait);
}
