import type { Logger } from '@mailwright/mailer';
import type { Job, JobState, JobStatus } from '../jobs/job.js';

/** What a store's engine can do. The queue refuses the rest before it reaches the store. */
export interface StoreFeatures {
  /** The states whose jobs can be listed and looked up. */
  readonly list: readonly JobState[];
  /** The states from which a job can be made due at once. */
  readonly retry: readonly JobState[];
  readonly purge: readonly JobState[];
  readonly cancel: boolean;
  readonly idempotencyKey: boolean;
  readonly rateLimit: boolean;
}

/** How many jobs are in each state. A state that the store cannot count is absent. */
export type Counts = Readonly<Partial<Record<JobState, number>>>;

/** At most `max` attempts begin in `perMs` milliseconds, over all workers. */
export interface RateLimit {
  readonly max: number;
  readonly perMs: number;
}

/** A job, and where the store has it. */
export interface StoredJob extends Job {
  readonly state: JobState;
}

/** What becomes of a job after an attempt. */
export interface Verdict {
  readonly state: 'scheduled' | 'done' | 'dead';
  readonly status: JobStatus;
  /** To be called once the verdict is stored, unless the job has passed to another worker. Never throws. */
  afterwards?(): Promise<void>;
}

/** What a store needs to run a worker. */
export interface WorkOptions {
  readonly concurrency: number;
  /** How long after a worker's last sign of life its jobs pass to another. */
  readonly leaseMs: number;
  readonly rateLimit?: RateLimit;
  /** For a store that fixes a dead letter's end when it stores it. Others wait for `prune`. */
  readonly keepDeadMs: number;
  /** `interrupted`: a worker took the job before and gave no verdict. Never throws. */
  attempt(job: Job, interrupted: boolean): Promise<Verdict>;
  /** Hears of a failure of the store. The worker goes on. */
  onError(error: unknown): void;
}

/** What finished before these times is to go. */
export interface Cutoffs {
  /** The payloads of `done` jobs. */
  readonly bodies: number;
  readonly done: number;
  readonly dead: number;
}

/** Keeps jobs durably and hands them to workers. It connects at its first use. */
export interface QueueStore {
  /** For errors and the status. It never holds a secret. */
  readonly name: string;
  readonly features: StoreFeatures;
  /** Called once, while the mailer is created. */
  setup?(host: { readonly logger: Logger }): void;
  /** Resolves once the job is durable. If another job has its `key`, stores nothing and gives that one. */
  add(job: Job): Promise<Job | undefined>;
  /** Runs due jobs, by priority and then by age. Gives the function that waits for those under way and stops. */
  work(options: WorkOptions): () => Promise<void>;
  counts(): Promise<Counts>;
  /** Without payloads. */
  list(state: JobState, page: { readonly limit: number; readonly offset: number }): Promise<StoredJob[]>;
  /** The jobs whose id starts so, with their payloads. */
  find(idPrefix: string): Promise<StoredJob[]>;
  /** Makes the jobs of a state due, or only one of them, wherever `revise` gives a status. Gives their number. */
  retry(
    state: 'scheduled' | 'dead',
    revise: (job: Job) => JobStatus | undefined,
    id?: string,
  ): Promise<number>;
  /** Deletes a job that is waiting or scheduled. False when it is not. */
  cancel(id: string): Promise<boolean>;
  /** Deletes every job of a state, and gives their number. */
  purge(state: Exclude<JobState, 'active'>): Promise<number>;
  prune(before: Cutoffs): Promise<void>;
  close(): Promise<void>;
}

export const ALL_FEATURES: StoreFeatures = {
  list: ['waiting', 'scheduled', 'active', 'done', 'dead'],
  retry: ['scheduled', 'dead'],
  purge: ['waiting', 'scheduled', 'done', 'dead'],
  cancel: true,
  idempotencyKey: true,
  rateLimit: true,
};
