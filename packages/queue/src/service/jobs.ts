import { configError, describeError, fieldError, quote } from '@mailwright/core/toolkit';
import type { Jobs } from '@mailwright/mailer';
import { checkOptions, FUNCTION, TEXT } from '../checks.js';
import { createJob, MAIL, UNREADABLE } from '../jobs/job.js';
import { guarded, unsupported } from '../stores/errors.js';
import type { Runtime } from '../worker/runtime.js';

function checkKind(kind: string): void {
  checkOptions('A job', { kind }, { kind: TEXT }, ['kind']);
  if (kind === MAIL || kind === UNREADABLE)
    throw configError('invalid_option', `The job kind "${kind}" is the queue's own. Choose another name.`);
}

/** A copy, so that the caller's later changes do not reach the store. */
function asJson(payload: unknown): unknown {
  try {
    return JSON.parse(JSON.stringify(payload) ?? 'null');
  } catch (cause) {
    throw fieldError('invalid_field', 'payload', `it must be JSON data (${describeError(cause)}).`, cause);
  }
}

export function createJobs({ settings: { store }, handlers }: Runtime): Jobs {
  return {
    async enqueue(kind, payload, options = {}) {
      checkKind(kind);
      checkOptions('enqueue', options, { idempotencyKey: TEXT });
      if (options.idempotencyKey !== undefined && !store.features.idempotencyKey)
        throw unsupported(store, 'hold an idempotencyKey');
      const job = createJob({ kind, payload: asJson(payload), ...options });
      await guarded(store, () => store.add(job));
    },
    handle(kind, handler) {
      checkKind(kind);
      checkOptions('handle', { handler }, { handler: FUNCTION }, ['handler']);
      if (handlers.has(kind))
        throw configError('invalid_option', `Jobs of the kind ${quote(kind)} have a handler already.`);
      handlers.set(kind, handler);
    },
  };
}
