import { resolve } from 'node:path';
import { checkOptions, TIMER } from '../../checks.js';
import { JOB_STATES, type JobState } from '../../jobs/job.js';
import { ALL_FEATURES, type QueueStore } from '../store.js';
import { Bell } from '../tasks.js';
import type { Connection } from './connection.js';
import { QueueFile } from './file.js';
import { toPayloadRow } from './payloads.js';
import { decode, insert, place, type Row, toStored, WHERE, WITH_PAYLOADS } from './rows.js';
import { work } from './work.js';

/** The options of `sqliteStore`. */
export interface SqliteStoreOptions {
  /** A file on a local disk. It is created at the first use, with its folder. */
  readonly path: string;
  /** How long to wait while another process has the file locked. Default: 10 s. */
  readonly timeoutMs?: number;
}

/** Large changes go in steps of this many jobs, so that other writers get their turn. */
const STEP = 200;

const ORDER: Record<JobState, string> = {
  waiting: 'rank, at, seq',
  scheduled: 'at, seq',
  active: 'seq',
  done: 'at DESC, seq DESC',
  dead: 'at DESC, seq DESC',
};

const COUNTS = `SELECT ${JOB_STATES.map((state) => `(SELECT count(*) FROM queue_jobs WHERE ${WHERE[state]}) AS ${state}`).join(', ')}`;

const isFilePath = (path: unknown): boolean =>
  typeof path === 'string' && /^(?!:memory:$|file:|\w{2,}:\/\/)[^\0]+$/.test(path);

function dropPayloads(connection: Connection, before: number): number {
  const old = `SELECT seq FROM queue_jobs INDEXED BY queue_jobs_bodies WHERE state = 'done' AND has_payload = 1 AND at <= ? LIMIT ${STEP}`;
  connection.run(`DELETE FROM queue_payloads WHERE seq IN (${old})`, before);
  return connection.run(`UPDATE queue_jobs SET has_payload = 0 WHERE seq IN (${old})`, before).changes;
}

/** A queue in one file, which any number of processes on one machine can share. */
export function sqliteStore(options: SqliteStoreOptions): QueueStore {
  checkOptions(
    'sqliteStore',
    options,
    { path: [isFilePath, 'the path of a file, such as "data/queue.db"'], timeoutMs: TIMER },
    ['path'],
  );
  const path = resolve(options.path);
  const file = new QueueFile(path, options.timeoutMs ?? 10_000);
  const bells = new Set<Bell>();

  async function inSteps(step: (connection: Connection) => number): Promise<number> {
    for (let total = 0; ; ) {
      const count = await file.write(step);
      total += count;
      if (count < STEP) return total;
    }
  }

  function remove(where: string, time: number): Promise<number> {
    const sql = `DELETE FROM queue_jobs WHERE seq IN (SELECT seq FROM queue_jobs WHERE ${where} LIMIT ?2)`;
    return inSteps((connection) => connection.run(sql, time, STEP).changes);
  }

  return {
    name: path,
    features: ALL_FEATURES,
    async add(job) {
      const payload = toPayloadRow(job);
      const earlier = await file.write((connection) => insert(connection, job, payload));
      for (const bell of bells) bell.ring();
      return earlier;
    },
    work(workOptions) {
      const bell = new Bell();
      bells.add(bell);
      const stop = work(file, bell, workOptions);
      return () => stop().finally(() => bells.delete(bell));
    },
    counts: () => file.read((connection) => ({ ...connection.all<object>(COUNTS, Date.now())[0] })),
    list(state, { limit, offset }) {
      const sql = `SELECT * FROM queue_jobs WHERE ${WHERE[state]} ORDER BY ${ORDER[state]} LIMIT ?2 OFFSET ?3`;
      return file.read((connection) => connection.all<Row>(sql, Date.now(), limit, offset).map(toStored));
    },
    find(prefix) {
      const sql = `SELECT * FROM ${WITH_PAYLOADS} WHERE id >= ?1 AND id < ?1 || '~'`;
      return file.read((connection) => connection.all<Row>(sql, prefix).map(toStored));
    },
    async retry(state, revise, id) {
      // Chosen beforehand, so that a job that fails again meanwhile is not retried for ever.
      const chosen = `SELECT id FROM queue_jobs WHERE ${WHERE[state]} ORDER BY at LIMIT ?2`;
      const ids = id
        ? [{ id }]
        : await file.read((connection) => connection.all<{ id: string }>(chosen, Date.now(), -1));
      const one = `SELECT * FROM queue_jobs WHERE id = ?2 AND ${WHERE[state]}`;
      const retried = ids.map((each) =>
        file.write((connection) => {
          const [job] = connection.all<Row>(one, Date.now(), each.id).map(decode);
          const status = job && revise(job);
          return (
            status !== undefined && job !== undefined && place(connection, { ...job, status }, 'pending')
          );
        }),
      );
      return (await Promise.all(retried)).filter(Boolean).length;
    },
    cancel: (id) =>
      file.write(
        (connection) =>
          connection.run("DELETE FROM queue_jobs WHERE id = ? AND state = 'pending'", id).changes > 0,
      ),
    purge: (state) => remove(WHERE[state], Date.now()),
    async prune({ bodies, done, dead }) {
      await remove(`${WHERE.done} AND at <= ?1`, done);
      await remove(`${WHERE.dead} AND at <= ?1`, dead);
      await inSteps((connection) => dropPayloads(connection, bodies));
    },
    close: () => file.close(),
  };
}
