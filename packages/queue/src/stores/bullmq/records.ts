// A BullMQ job's `data` is the job as it was queued. Its later status lies in `progress`, or once it
// is done in `returnvalue`, so that a change of state never rewrites a mail.
import type { Job as BullJob, JobType, Queue } from 'bullmq';
import { asJob, isJobId, type Job, type JobState, type JobStatus } from '../../jobs/job.js';
import type { StoredJob } from '../store.js';
import type { RedisSession } from './connection.js';

interface Saved {
  readonly status?: JobStatus;
  /** How many of BullMQ's stalls had been answered with a verdict. */
  readonly stalls?: number;
}

const savedOf = ({ progress }: BullJob): Saved => Object(progress);

export function decode(record: BullJob): Job {
  const job = asJob(record.data, String(record.id));
  const { status }: Saved = Object(record.returnvalue);
  return { ...job, status: status ?? savedOf(record).status ?? job.status };
}

export const saveStatus = (record: BullJob, status: JobStatus): Promise<void> =>
  record.updateProgress({ status, stalls: record.stalledCounter } satisfies Saved);

export const wasInterrupted = (record: BullJob): boolean =>
  record.stalledCounter > (savedOf(record).stalls ?? 0);

const STATES: Record<string, JobState | undefined> = {
  waiting: 'waiting',
  prioritized: 'waiting',
  delayed: 'scheduled',
  active: 'active',
  completed: 'done',
  failed: 'dead',
};

/** Undefined when the job has gone meanwhile. */
export async function toStored(record: BullJob): Promise<StoredJob | undefined> {
  const job = decode(record);
  const state = STATES[await record.getState()];
  return (
    state && { ...job, state: state === 'scheduled' && job.status.runAt <= Date.now() ? 'waiting' : state }
  );
}

/** A run of one of BullMQ's lists. */
interface Section {
  readonly type: JobType;
  readonly start: number;
  readonly count: number;
}

/** Where the jobs of each state lie. A delayed job stays so past its time until a worker looks. */
export async function sectionsOf(queue: Queue): Promise<Record<JobState, Section[]>> {
  const [counts, due] = await Promise.all([queue.getJobCounts(), queue.getDelayedCount(Date.now() + 1)]);
  const from = (type: JobType, start = 0) => ({
    type,
    start,
    count: Math.max((counts[type] ?? 0) - start, 0),
  });
  return {
    waiting: [from('waiting'), from('prioritized'), { type: 'delayed', start: 0, count: due }],
    scheduled: [from('delayed', due)],
    active: [from('active')],
    done: [from('completed')],
    dead: [from('failed')],
  };
}

export async function idsOf(
  queue: Queue,
  state: JobState,
  { offset, limit } = { offset: 0, limit: Number.POSITIVE_INFINITY },
): Promise<string[]> {
  const isOldestFirst = state !== 'done' && state !== 'dead';
  let ids: string[] = [];
  let skip = offset;
  for (const { type, start, count } of (await sectionsOf(queue))[state]) {
    const wanted = Math.min(count - skip, limit - ids.length);
    const first = start + skip;
    if (wanted > 0) ids = ids.concat(await queue.getRanges([type], first, first + wanted - 1, isOldestFirst));
    skip = Math.max(skip - count, 0);
  }
  return ids;
}

export async function idsStartingWith({ redis, queue }: RedisSession, prefix: string): Promise<string[]> {
  if (isJobId(prefix)) return [prefix];
  const ids = new Set<string>();
  for await (const keys of redis.scanStream({
    match: `${queue.toKey(prefix)}${'?'.repeat(12)}`,
    count: 2000,
  }))
    for (const key of keys as string[]) ids.add(key.slice(queue.toKey('').length));
  return [...ids];
}

/** How many jobs are read or changed at once. */
const STEP = 50;

export async function inSteps<Result>(
  ids: readonly string[],
  change: (id: string) => Promise<Result | undefined>,
): Promise<Result[]> {
  const results: Result[] = [];
  for (let start = 0; start < ids.length; start += STEP) {
    for (const result of await Promise.all(ids.slice(start, start + STEP).map(change)))
      if (result !== undefined) results.push(result);
  }
  return results;
}

/** Visits each of these jobs that still exists, and gives the results that are not undefined. */
export function withRecords<Result>(
  queue: Queue,
  ids: readonly string[],
  visit: (record: BullJob) => Promise<Result | undefined>,
): Promise<Result[]> {
  return inSteps(ids, async (id) => {
    const record = await queue.getJob(id);
    return record && visit(record);
  });
}
