export type { Job, JobState, JobStatus, MailSummary, Reason } from './jobs/job.js';
export type { QueuePluginOptions } from './options.js';
export { queue } from './plugin.js';
export {
  type Queue,
  type QueueEntry,
  queueOf,
  queueService,
  type Worker,
  type WorkerOptions,
} from './service/queue.js';
export type {
  Counts,
  QueueStore,
  RateLimit,
  StoredJob,
  StoreFeatures,
  Verdict,
  WorkOptions,
} from './stores/store.js';
