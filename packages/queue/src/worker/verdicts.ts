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

export function later(status: JobStatus, settings: Settings, reason: Reason, retryAfterMs = 0): Verdict {
  const { retryDelayMs, maxRetryDelayMs } = settings;
  const backoff = Math.min(retryDelayMs * 2 ** Math.max(status.attempts - 1, 0), maxRetryDelayMs);
  // The jitter keeps mails that failed together from coming back together.
  const wait = Math.max(
    backoff * (1 - Math.random() / 4),
    Math.min(retryAfterMs || 0, settings.retryForMs, 2 ** 40),
  );
  // Back in time to be declared expired, so that the app hears of it promptly.
  const deadline = hasExpired(status) ? undefined : status.expiresAt;
  const runAt = Math.min(Date.now() + Math.ceil(wait), deadline ?? Number.POSITIVE_INFINITY);
  return { state: 'scheduled', status: { ...status, reason, runAt } };
}
