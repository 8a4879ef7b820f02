import { randomUUID } from 'node:crypto';
import { sleep } from '@mailwright/core/toolkit';
import type { RateLimit, Verdict, WorkOptions } from '../store.js';
import { type Bell, Tasks } from '../tasks.js';
import type { Connection } from './connection.js';
import type { QueueFile } from './file.js';
import { decode, place, type Row, WHERE, WITH_PAYLOADS } from './rows.js';

/** How soon an idle worker sees what another process has queued. */
const POLL_MS = 100;
const AFTER_ERROR_MS = 1000;

/** How many attempts may begin now. The window slides, so no span of its length ever holds more than `max`. */
function allowance(connection: Connection, { max, perMs }: RateLimit, now: number): number {
  connection.run('DELETE FROM queue_starts WHERE at <= ?', now - perMs);
  const [used] = connection.all<{ count: number }>('SELECT count(*) AS count FROM queue_starts');
  return Math.max(0, max - (used?.count ?? 0));
}

function take(
  connection: Connection,
  worker: string,
  wanted: number,
  { leaseMs, rateLimit }: WorkOptions,
): Row[] {
  const now = Date.now();
  // Not this worker's own: after a stall, it is still busy with them.
  const lapsed = `SELECT * FROM queue_jobs WHERE ${WHERE.active} AND at <= ? AND worker <> ?`;
  for (const row of connection.all<Row>(lapsed, now, worker)) {
    const { priority, status } = decode(row);
    connection.run(
      "UPDATE queue_jobs SET state = 'pending', rank = ?, at = ?, worker = NULL, interrupted = 1 WHERE seq = ?",
      priority,
      status.runAt,
      row.seq,
    );
  }
  const limit = rateLimit ? Math.min(wanted, allowance(connection, rateLimit, now)) : wanted;
  const rows = connection.all<Row>(
    `SELECT * FROM ${WITH_PAYLOADS} WHERE ${WHERE.waiting} ORDER BY rank, at, seq LIMIT ?2`,
    now,
    limit,
  );
  for (const { seq } of rows) {
    connection.run(
      "UPDATE queue_jobs SET state = 'active', rank = 0, at = ?, worker = ? WHERE seq = ?",
      now + leaseMs,
      worker,
      seq,
    );
    if (rateLimit) connection.run('INSERT INTO queue_starts VALUES (?)', now);
  }
  return rows;
}

export function work(file: QueueFile, bell: Bell, options: WorkOptions): () => Promise<void> {
  const { concurrency, leaseMs, attempt, onError } = options;
  const worker = randomUUID();
  const running = new Tasks();
  let stopping = false;

  /** Keeps at it while the disk is full, since a verdict that is lost means a mail that is sent twice. */
  async function persist(change: (connection: Connection) => boolean): Promise<boolean> {
    while (true) {
      try {
        return await file.write(change);
      } catch (error) {
        onError(error);
        if (stopping) return false;
        await sleep(AFTER_ERROR_MS);
      }
    }
  }

  async function run(row: Row): Promise<void> {
    const job = decode(row);
    const { state, status, afterwards }: Verdict = await attempt(job, row.interrupted === 1);
    const next = state === 'scheduled' ? 'pending' : state;
    if (await persist((connection) => place(connection, { ...job, status }, next, worker)))
      await afterwards?.();
  }

  async function fill(): Promise<void> {
    // Counted inside the commit, so that the slots that were freed meanwhile share it.
    const rows = await file.write((connection) =>
      stopping ? [] : take(connection, worker, concurrency - running.size, options),
    );
    for (const row of rows) running.add(run(row)).then(bell.ring, onError);
  }

  async function loop(): Promise<void> {
    while (!stopping) {
      try {
        if (running.size < concurrency) await fill();
        await bell.wait(POLL_MS);
      } catch (error) {
        onError(error);
        await bell.wait(AFTER_ERROR_MS);
      }
    }
    await running.finished();
  }

  const renewal = setInterval(() => {
    if (running.size === 0) return;
    const sql = `UPDATE queue_jobs SET at = ? WHERE ${WHERE.active} AND worker = ?`;
    file.write((connection) => connection.run(sql, Date.now() + leaseMs, worker)).catch(onError);
  }, leaseMs / 3);
  const looping = loop();

  return async () => {
    stopping = true;
    bell.ring();
    await looping;
    clearInterval(renewal);
  };
}
