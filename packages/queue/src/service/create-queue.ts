import { configError, quote, suggest } from '@mailwright/core/toolkit';
import { COUNT, checkOptions, OFFSET, TEXT } from '../checks.js';
import {
  idPrefixOf,
  isJobId,
  JOB_STATES,
  type Job,
  type JobState,
  type JobStatus,
  MAIL,
} from '../jobs/job.js';
import { readMail } from '../jobs/mail.js';
import { guarded, unsupported } from '../stores/errors.js';
import type { QueueStore, StoredJob } from '../stores/store.js';
import { afterSkip, receiptOf } from '../worker/progress.js';
import type { Runtime } from '../worker/runtime.js';
import { startWorker } from '../worker/start-worker.js';
import { hasExpired } from '../worker/verdicts.js';
import { toEntry } from './entry.js';
import type { Queue } from './queue.js';

const STATES_FOR = {
  list: JOB_STATES,
  retry: ['dead', 'scheduled'],
  purge: ['waiting', 'scheduled', 'done', 'dead'],
};

function checkState(store: QueueStore, action: keyof typeof STATES_FOR, state: JobState): void {
  const known: readonly string[] = STATES_FOR[action];
  if (!known.includes(state))
    throw configError(
      'invalid_option',
      `The queue cannot ${action} ${quote(String(state))} jobs. ${suggest(String(state), known)}`,
    );
  if (!store.features[action].includes(state)) throw unsupported(store, `${action} ${state} jobs`);
}

/** Several, when one Message-ID was queued more than once. */
async function find(store: QueueStore, given: string): Promise<StoredJob[]> {
  checkOptions('The queue', { id: given }, { id: TEXT }, ['id']);
  const id = given.trim();
  if (isJobId(id)) return guarded(store, () => store.find(id));
  const messageId = id.startsWith('<') ? id : `<${id}>`;
  const jobs = await guarded(store, () => store.find(idPrefixOf(messageId)));
  return jobs.filter(({ mail }) => mail?.messageId === messageId);
}

/** A fresh start, in which only those who have the mail are left out. */
function revived({ status }: Job): JobStatus {
  const { expiresAt, progress } = status;
  const now = Date.now();
  return {
    dueAt: now,
    runAt: now,
    expiresAt: hasExpired(status) ? undefined : expiresAt,
    attempts: 0,
    progress: progress && {
      sent: progress.sent,
      rejected: [],
      deferred: [...progress.rejected, ...progress.deferred],
    },
  };
}

const broughtForward = ({ status }: Job): JobStatus => ({ ...status, runAt: Date.now() });

const messageOf = async (job: Job) =>
  job.kind === MAIL ? (await readMail(job).catch(() => undefined))?.message : undefined;

export function createQueue(runtime: Runtime): Queue {
  const { store } = runtime.settings;

  async function cancel(job: StoredJob): Promise<boolean> {
    if (!(await guarded(store, () => store.cancel(job.id)))) return false;
    const message = await messageOf(job);
    const reason = 'It was cancelled.';
    if (message)
      await runtime.host.finish({
        message,
        receipt: receiptOf(message, afterSkip(job.status.progress, [], reason), reason),
      });
    return true;
  }

  return {
    store: { name: store.name, features: store.features },
    counts: () => guarded(store, () => store.counts()),
    async list(state, page = {}) {
      checkState(store, 'list', state);
      checkOptions('list', page, { limit: COUNT, offset: OFFSET });
      const { limit = 50, offset = 0 } = page;
      return (await guarded(store, () => store.list(state, { limit, offset }))).map(toEntry);
    },
    async get(id) {
      const [job] = (await find(store, id)).sort((a, b) => b.createdAt - a.createdAt);
      return job && { ...toEntry(job), message: await messageOf(job) };
    },
    async retry(id) {
      let count = 0;
      for (const { state, id: found } of await find(store, id)) {
        if (state !== 'dead' && state !== 'scheduled') continue;
        count += await guarded(store, () =>
          store.retry(state, state === 'dead' ? revived : broughtForward, found),
        );
      }
      return count > 0;
    },
    async retryAll(state = 'dead') {
      checkState(store, 'retry', state);
      // A stale sign-in code stays dead, and next week's reminder stays scheduled.
      const revise = (job: Job): JobStatus | undefined => {
        if (state === 'dead') return hasExpired(job.status) ? undefined : revived(job);
        return job.status.reason && broughtForward(job);
      };
      return guarded(store, () => store.retry(state, revise));
    },
    async cancel(id) {
      if (!store.features.cancel) throw unsupported(store, 'cancel a job');
      const cancelled = await Promise.all((await find(store, id)).map(cancel));
      return cancelled.includes(true);
    },
    async purge(state) {
      checkState(store, 'purge', state);
      return guarded(store, () => store.purge(state));
    },
    startWorker: (options = {}) => startWorker(runtime, options),
  };
}
