import { MailError } from '@mailwright/core';
import { configError, describeError, fieldError, quote } from '@mailwright/core/toolkit';
import { JOB_VERSION, type Job, MAIL, UNREADABLE } from '../jobs/job.js';
import type { Verdict } from '../stores/store.js';
import { attemptMail } from './attempt-mail.js';
import { afterInterruption } from './interruption.js';
import type { Runtime } from './runtime.js';
import { finished, hasRunOut, later, reasonOf } from './verdicts.js';

async function run(runtime: Runtime, job: Job, interrupted: boolean): Promise<Verdict> {
  const { version, kind, status, payload } = job;
  if (version > JOB_VERSION) {
    throw configError(
      'unsupported_version',
      `The job has format ${version}, and this release reads up to ${JOB_VERSION}. Upgrade @mailwright/queue in the worker.`,
    );
  }
  if (kind === UNREADABLE)
    throw fieldError(
      'invalid_field',
      'job',
      'it was not written by this queue. Give each program a queue of its own.',
    );
  if (interrupted) return afterInterruption(runtime, job);
  if (kind === MAIL) return attemptMail(runtime, job);
  const handler = runtime.handlers.get(kind);
  if (!handler)
    throw configError(
      'unknown_job',
      `This worker has no handler for jobs of the kind ${quote(kind)}. Give it the same plugins as the app.`,
    );
  await handler(payload);
  return finished('done', { ...status, attempts: status.attempts + 1 });
}

/** One attempt at a job of any kind. It never throws. */
export async function attempt(runtime: Runtime, stored: Job, interrupted: boolean): Promise<Verdict> {
  // Any verdict that this attempt lives to give ends a run of interruptions.
  const job = interrupted ? stored : { ...stored, status: { ...stored.status, interruptions: undefined } };
  try {
    return await run(runtime, job, interrupted);
  } catch (error) {
    const { settings } = runtime;
    const status = { ...job.status, attempts: job.status.attempts + 1 };
    const known = error instanceof MailError ? error : undefined;
    const reason = known ? reasonOf(known) : { code: 'job_failed', message: describeError(error) };
    if (known?.fault === 'config') return later(status, settings, reason);
    const isDamaged = job.kind === MAIL || job.kind === UNREADABLE;
    if (isDamaged || hasRunOut(status, settings)) return finished('dead', status, reason);
    return later(status, settings, reason, known?.retryAfterMs);
  }
}
