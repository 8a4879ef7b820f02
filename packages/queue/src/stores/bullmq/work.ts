import { type Job as BullJob, DelayedError, UnrecoverableError, Worker } from 'bullmq';
import type { Broker } from '../broker/address.js';
import type { Verdict, WorkOptions } from '../store.js';
import { drain, Tasks } from '../tasks.js';
import { createClient } from './connection.js';
import { decode, saveStatus, wasInterrupted } from './records.js';

const RECONNECT_MS = 500;

class StoppableWorker extends Worker {
  /** `close` never gets this far while Redis is away, and the timers would keep the process alive. */
  async stopTimers(): Promise<void> {
    await Promise.all([this.pause(true), this.lockManager.close()]);
  }
}

export function work(broker: Broker, options: WorkOptions): () => Promise<void> {
  const { concurrency, leaseMs, rateLimit, attempt, onError } = options;
  const attempts = new Tasks();
  const announcements = new Tasks();
  const verdicts = new WeakMap<BullJob, Verdict>();
  let stopped = false;
  // Unlike a caller, a worker waits for Redis to come back: a lost verdict is a mail sent twice.
  const redis = createClient(broker, {
    maxRetriesPerRequest: null,
    retryStrategy: () => (stopped ? null : RECONNECT_MS),
  });
  let hasConnected = false;
  redis.on('error', onError).once('ready', () => {
    hasConnected = true;
  });

  function announce(record: BullJob | undefined): void {
    const afterwards = record && verdicts.get(record)?.afterwards;
    if (afterwards) announcements.add(afterwards());
  }

  /** False when the job is no longer this worker's. */
  async function save(record: BullJob, token: string, { state, status }: Verdict): Promise<boolean> {
    if (!(await record.extendLock(token, leaseMs))) return false;
    await saveStatus(record, status);
    if (state === 'scheduled') await record.moveToDelayed(status.runAt, token);
    return true;
  }

  async function run(record: BullJob, token = ''): Promise<object> {
    const job = decode(record);
    // A worker may have died between saving that a job is dead and moving it.
    const verdict: Verdict = job.status.finishedAt
      ? { state: 'dead', status: job.status }
      : await attempts.add(attempt(job, wasInterrupted(record)));
    verdicts.set(record, verdict);
    if (verdict.state === 'done') return { status: verdict.status };
    const isSaved = await save(record, token, verdict).catch(onError);
    if (isSaved && verdict.state === 'dead') throw new UnrecoverableError(verdict.status.reason?.message);
    if (isSaved) announce(record);
    // Tells BullMQ to leave the job be. If it could not be moved, its lock lapses and it runs again.
    throw new DelayedError();
  }

  const worker = new StoppableWorker(broker.queue, run, {
    connection: redis,
    concurrency,
    limiter: rateLimit && { max: rateLimit.max, duration: rateLimit.perMs },
    lockDuration: leaseMs,
    lockRenewTime: Math.ceil(leaseMs / 3),
    stalledInterval: Math.ceil(leaseMs / 3),
    // A worker's death is no fault of the mail.
    maxStalledCount: Number.MAX_SAFE_INTEGER,
    runRetryDelay: RECONNECT_MS,
  });
  worker.on('completed', announce).on('failed', announce);
  worker.on('error', (error) => stopped || onError(error));

  return async () => {
    const closing = worker.close();
    await drain(attempts, closing, hasConnected ? broker.timeoutMs : 0);
    stopped = true;
    redis.disconnect();
    await worker.stopTimers();
    await announcements.finished();
  };
}
