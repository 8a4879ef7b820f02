import type { Message, Priority, Rejection } from '@mailwright/core';
import { configError } from '@mailwright/core/toolkit';
import type { Mailer } from '@mailwright/mailer';
import { createToken, type Token } from '@mailwright/registry';
import type { JobState, MailSummary, Reason } from '../jobs/job.js';
import type { Counts, StoreFeatures } from '../stores/store.js';

/** A job as people see it. */
export interface QueueEntry {
  /** Also the `providerId` of a `queued` Receipt. */
  readonly id: string;
  /** `mail`, or a kind of a plugin's own. */
  readonly kind: string;
  readonly state: JobState;
  readonly priority: Priority;
  readonly attempts: number;
  readonly createdAt: Date;
  /** When a job that is waiting or scheduled is due. */
  readonly runAt?: Date;
  readonly expiresAt?: Date;
  readonly finishedAt?: Date;
  readonly reason?: Reason;
  /** Present when the job is a mail. */
  readonly mail?: MailSummary & {
    readonly accepted: readonly string[];
    /** Refused for good, or for now when `retryable`. */
    readonly rejected: readonly Rejection[];
  };
}

/** The options of {@link Queue.startWorker}. */
export interface WorkerOptions {
  /** How many jobs are under way at once. Default: the queue's `concurrency`. */
  readonly concurrency?: number;
  /** Hears of each attempt, once its result is stored. */
  readonly onAttempt?: (entry: QueueEntry) => void;
}

/** Takes jobs until it is stopped, or its mailer is closed. */
export interface Worker {
  /** Resolves when no job is due or under way, or the worker is stopped. Scheduled jobs are not waited for. */
  idle(): Promise<void>;
  /** Takes no more jobs, and resolves when those under way have finished. */
  stop(): Promise<void>;
}

/** Shows and steers a mailer's queue. An `id` is a job's id, or a mail's Message-ID. */
export interface Queue {
  /** The store's name, and what it can do. The rest fails with `queue_unsupported`. */
  readonly store: { readonly name: string; readonly features: StoreFeatures };
  counts(): Promise<Counts>;
  /** Up to `limit` jobs (default: 50). */
  list(state: JobState, page?: { readonly limit?: number; readonly offset?: number }): Promise<QueueEntry[]>;
  /** One job, with its mail as long as that has its body. */
  get(id: string): Promise<(QueueEntry & { readonly message?: Message }) | undefined>;
  /** Makes a dead or scheduled job due now, even an expired one. False when there is none. */
  retry(id: string): Promise<boolean>;
  /** Makes due every dead letter that has not expired, or every job that waits for a retry. Gives their number. */
  retryAll(state?: 'dead' | 'scheduled'): Promise<number>;
  /** Deletes a waiting or scheduled job. False when there is none, as when it is too late. */
  cancel(id: string): Promise<boolean>;
  /** Deletes every job of a state, and gives their number. */
  purge(state: Exclude<JobState, 'active'>): Promise<number>;
  startWorker(options?: WorkerOptions): Worker;
}

/** The service by which tools reach the queue: `mailer.service(queueService)`. */
export const queueService: Token<Queue> = createToken('queue');

/** A mailer's queue. Throws when it has none. */
export function queueOf(mailer: Mailer): Queue {
  const queue = mailer.service(queueService);
  if (queue) return queue;
  throw configError('needs_queue', 'The mailer has no queue. Add queue({ store }) to its plugins.');
}
