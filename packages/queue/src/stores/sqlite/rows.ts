import { asJob, type Job, type JobState, parseJson } from '../../jobs/job.js';
import type { StoredJob } from '../store.js';
import type { Connection } from './connection.js';
import { fromPayloadRow, type PayloadRow } from './payloads.js';

export interface Row {
  readonly seq: number;
  readonly id: string;
  readonly state: 'pending' | 'active' | 'done' | 'dead';
  readonly at: number;
  readonly interrupted: number;
  readonly job: string;
  readonly payload?: string | null;
  readonly html?: string | null;
  readonly text?: string | null;
}

// Naming each rank lets SQLite seek to the due jobs of each, past any number of scheduled ones.
const PENDING = "state = 'pending' AND rank IN (1, 2, 3, 4, 5)";

/** The condition for each state. `?1` is the time now. */
export const WHERE: Record<JobState, string> = {
  waiting: `${PENDING} AND at <= ?1`,
  scheduled: `${PENDING} AND at > ?1`,
  active: "state = 'active' AND rank = 0",
  done: "state = 'done' AND rank = 0",
  dead: "state = 'dead' AND rank = 0",
};

export const WITH_PAYLOADS = 'queue_jobs LEFT JOIN queue_payloads USING (seq)';

export const encode = (job: Job): string => JSON.stringify({ ...job, payload: undefined });

export function decode({ id, job, payload, html = null, text = null }: Row): Job {
  const head = asJob(parseJson(job), id);
  return typeof payload === 'string' ? { ...head, payload: fromPayloadRow({ payload, html, text }) } : head;
}

export function toStored(row: Row): StoredJob {
  const pending = row.at <= Date.now() ? 'waiting' : 'scheduled';
  return { ...decode(row), state: row.state === 'pending' ? pending : row.state };
}

/** Gives the job that holds the key, if one does. */
export function insert(
  connection: Connection,
  job: Job,
  { payload, html, text }: PayloadRow,
): Job | undefined {
  const { id, key = null, priority, status } = job;
  const [earlier] = key === null ? [] : connection.all<Row>('SELECT * FROM queue_jobs WHERE key = ?', key);
  if (earlier) return decode(earlier);
  connection.run(
    "INSERT INTO queue_jobs (id, key, state, rank, at, job) VALUES (?, ?, 'pending', ?, ?, ?)",
    id,
    key,
    priority,
    status.runAt,
    encode(job),
  );
  connection.run('INSERT INTO queue_payloads VALUES (last_insert_rowid(), ?, ?, ?)', payload, html, text);
  return undefined;
}

/** Puts a job in a state that no worker holds. With `worker`, only if that one still holds it. */
export function place(
  connection: Connection,
  job: Job,
  state: 'pending' | 'done' | 'dead',
  worker: string | null = null,
): boolean {
  const [rank, at] =
    state === 'pending' ? [job.priority, job.status.runAt] : [0, job.status.finishedAt ?? Date.now()];
  const sql =
    'UPDATE queue_jobs SET state = ?, rank = ?, at = ?, job = ?, worker = NULL, interrupted = 0 WHERE id = ? AND worker IS ?';
  return connection.run(sql, state, rank, at, encode(job), job.id, worker).changes > 0;
}
