import { MailError } from '@mailwright/core';
import { type Job, MAIL } from '../jobs/job.js';
import type { Verdict } from '../stores/store.js';
import { abandonMail } from './attempt-mail.js';
import type { Runtime } from './runtime.js';
import { backoffMs, finished, reasonOf, scheduled } from './verdicts.js';

function interruptedError({ kind }: Job, times: number): MailError {
  const cause = times > 1 ? `, ${times} times in a row: it may be what stops them` : '';
  const advice = kind === MAIL ? ' It may have been delivered. Retry it if it was not.' : '';
  return new MailError(`A worker stopped while it had this job${cause}.${advice}`, {
    code: 'interrupted',
    fault: 'transport',
    delivery: 'unknown',
  });
}

/**
 * The verdict on an attempt whose worker died. The job does not run again until this is stored, so
 * that one which kills every worker is counted each time.
 */
export async function afterInterruption(runtime: Runtime, job: Job): Promise<Verdict> {
  const { settings } = runtime;
  const interruptions = (job.status.interruptions ?? 0) + 1;
  const status = { ...job.status, attempts: job.status.attempts + 1, interruptions };
  const isMail = job.kind === MAIL;
  if (interruptions >= settings.maxInterruptions || (isMail && !settings.resendUnknown)) {
    const error = interruptedError(job, interruptions);
    return isMail
      ? abandonMail(runtime, { ...job, status }, error)
      : finished('dead', status, reasonOf(error));
  }
  // Once is bad luck. After that, a random wait parts a job that kills from those that died beside it.
  const at =
    interruptions === 1 ? status.runAt : Date.now() + Math.random() * backoffMs(interruptions, settings);
  return scheduled(status, { code: 'interrupted', message: 'A worker stopped while it had this job.' }, at);
}
