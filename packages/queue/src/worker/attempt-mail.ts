import { MailError, type Message, type Receipt, type Rejection } from '@mailwright/core';
import { asTransportError } from '@mailwright/core/toolkit';
import type { Job, JobStatus, Progress, Reason } from '../jobs/job.js';
import { readMail } from '../jobs/mail.js';
import type { Verdict } from '../stores/store.js';
import {
  afterRejections,
  afterSend,
  afterSkip,
  NO_PROGRESS,
  receiptOf,
  settledOf,
  withRestRejected,
} from './progress.js';
import type { Runtime } from './runtime.js';
import { finished, hasExpired, hasRunOut, later, reasonOf } from './verdicts.js';

type MailStatus = JobStatus & { readonly progress: Progress };

const statusOf = ({ status }: Job): MailStatus => ({ ...status, progress: status.progress ?? NO_PROGRESS });

function listed(rejections: readonly Rejection[]): string {
  const shown = rejections.slice(0, 3).map(({ address, reason }) => `${address} (${reason})`);
  return shown.join(', ') + (rejections.length > 3 ? ` and ${rejections.length - 3} more` : '');
}

function expiredError(text: string, last: Reason | undefined, cause?: MailError): MailError {
  const { fault = 'transport', delivery } = cause ?? {};
  return new MailError(last ? `${text} The last failure: ${last.message}` : text, {
    code: 'expired',
    fault,
    retryable: false,
    delivery,
    cause,
  });
}

/** Turns what came of one attempt at a mail into a verdict. */
class Judge {
  constructor(
    private readonly runtime: Runtime,
    private readonly message: Message,
  ) {}

  #end(
    state: 'done' | 'dead',
    status: MailStatus,
    reason: Reason | undefined,
    result: Receipt | MailError,
  ): Verdict {
    const { message, runtime } = this;
    const outcome = result instanceof MailError ? { message, error: result } : { message, receipt: result };
    return { ...finished(state, status, reason), afterwards: () => runtime.host.finish(outcome) };
  }

  /** Every recipient is settled, and some have the mail. */
  #sent(status: MailStatus): Verdict {
    const { rejected } = status.progress;
    const unknown = rejected.find(({ delivery }) => delivery === 'unknown');
    const reason =
      rejected.length > 0
        ? { code: unknown?.code ?? 'recipients_rejected', message: `Not sent to ${listed(rejected)}.` }
        : undefined;
    return this.#end(unknown ? 'dead' : 'done', status, reason, receiptOf(this.message, status.progress));
  }

  #retry(status: MailStatus, reason: Reason, cause?: MailError): Verdict {
    const { settings } = this.runtime;
    // A mistake in the set-up says nothing against the mail, however long it takes to mend.
    if (cause?.fault === 'config' || !hasRunOut(status, settings))
      return later(status, settings, reason, cause?.retryAfterMs);
    return this.giveUp(status, expiredError('The time for retries has run out.', reason, cause));
  }

  giveUp(before: MailStatus, error: MailError): Verdict {
    const { code, message: reason, retryable, delivery } = error;
    const why = { code, reason, retryable, ...(delivery === 'unknown' && { delivery }) };
    const status = { ...before, progress: withRestRejected(before.progress, error.rejected, why) };
    const { sent, rejected } = status.progress;
    if (!sent)
      return this.#end(
        'dead',
        status,
        reasonOf(error),
        new MailError(reason, { ...error, rejected, cause: error.cause }),
      );
    if (error.fault === 'recipient' && code !== 'expired') return this.#sent(status);
    return this.#end('dead', status, reasonOf(error), receiptOf(this.message, status.progress));
  }

  ofReceipt(before: MailStatus, receipt: Receipt): Verdict {
    if (receipt.status === 'skipped') {
      const { rejected, reason = 'It was skipped.' } = receipt;
      const status = { ...before, progress: afterSkip(before.progress, rejected, reason) };
      if (status.progress.sent) return this.#sent(status);
      return this.#end(
        'done',
        status,
        { code: 'skipped', message: reason },
        receiptOf(this.message, status.progress, reason),
      );
    }
    const status = {
      ...before,
      progress: afterSend(before.progress, receipt, this.runtime.settings.resendUnknown),
    };
    const { deferred } = status.progress;
    return deferred.length > 0
      ? this.#retry(status, { code: 'deferred', message: `Deferred: ${listed(deferred)}.` })
      : this.#sent(status);
  }

  ofError(before: MailStatus, error: MailError): Verdict {
    const { resendUnknown } = this.runtime.settings;
    if (error.fault === 'recipient' && error.rejected.length > 0) {
      const status = { ...before, progress: afterRejections(before.progress, error.rejected, resendUnknown) };
      const mayRetry =
        status.progress.deferred.length > 0 && (resendUnknown || !this.#isUnknownAsAWhole(error));
      return mayRetry ? this.#retry(status, reasonOf(error), error) : this.giveUp(status, error);
    }
    const mayRetry =
      error.delivery === 'unknown'
        ? resendUnknown && error.fault !== 'message'
        : error.fault === 'config' || error.retryable;
    return mayRetry ? this.#retry(before, reasonOf(error), error) : this.giveUp(before, error);
  }

  /** As when one transport of a group timed out and the next deferred the recipients. */
  #isUnknownAsAWhole({ delivery, rejected }: MailError): boolean {
    return delivery === 'unknown' && !rejected.some((rejection) => rejection.delivery === 'unknown');
  }
}

/** Throws only when the stored message cannot be read. */
export async function abandonMail(runtime: Runtime, job: Job, error: MailError): Promise<Verdict> {
  const { message } = await readMail(job);
  return new Judge(runtime, message).giveUp(statusOf(job), error);
}

/** Throws only when the stored message cannot be read. */
export async function attemptMail(runtime: Runtime, job: Job): Promise<Verdict> {
  const before = statusOf(job);
  if (hasExpired(before))
    return abandonMail(runtime, job, expiredError('The mail expired while it waited.', before.reason));
  const { message, seals } = await readMail(job);
  const judge = new Judge(runtime, message);
  const status = { ...before, attempts: before.attempts + 1 };
  return runtime.host.deliver(message, { seals, settled: settledOf(status.progress) }).then(
    (receipt) => judge.ofReceipt(status, receipt),
    (error: unknown) => judge.ofError(status, asTransportError(error)),
  );
}
