import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { sleep } from '@mailwright/core/toolkit';
import type Libsql from 'libsql';
import { checkVersion, FORMAT_VERSION } from './version.js';

const BUSY_TIMEOUT_MS = 5000;

// The names have a prefix, and the version a table, so that the file can be shared with others.
const SCHEMA = `
CREATE TABLE IF NOT EXISTS webhook_suppressions (
  address TEXT NOT NULL, category TEXT NOT NULL, created_at INTEGER NOT NULL, entry TEXT NOT NULL,
  PRIMARY KEY (address, category)
) WITHOUT ROWID;
CREATE INDEX IF NOT EXISTS webhook_suppressions_by_age ON webhook_suppressions (created_at);
CREATE TABLE IF NOT EXISTS webhook_marks (
  key TEXT PRIMARY KEY, value TEXT NOT NULL, expires_at INTEGER NOT NULL
) WITHOUT ROWID;
CREATE INDEX IF NOT EXISTS webhook_marks_by_expiry ON webhook_marks (expires_at);
CREATE TABLE IF NOT EXISTS webhook_events (position INTEGER PRIMARY KEY, entry TEXT NOT NULL);
CREATE TABLE IF NOT EXISTS webhook_sent (message_id TEXT NOT NULL, mail TEXT NOT NULL, expires_at INTEGER NOT NULL);
CREATE INDEX IF NOT EXISTS webhook_sent_by_id ON webhook_sent (message_id);
CREATE INDEX IF NOT EXISTS webhook_sent_by_expiry ON webhook_sent (expires_at);
`;

type Value = string | number;

/** One open file, with its statements prepared once. */
export class Database {
  readonly #file: Libsql.Database;
  readonly #statements = new Map<string, Libsql.Statement<[Value[]]>>();

  private constructor(file: Libsql.Database) {
    this.#file = file;
  }

  static async open(path: string): Promise<Database> {
    const { default: Driver } = await import('libsql');
    if (path !== ':memory:') mkdirSync(dirname(path), { recursive: true });
    const database = new Database(new Driver(path));
    try {
      await database.#setUp(path);
      return database;
    } catch (error) {
      database.close();
      throw error;
    }
  }

  async #setUp(path: string): Promise<void> {
    this.#file.exec(`PRAGMA busy_timeout = ${BUSY_TIMEOUT_MS}`);
    // The switch to WAL does not wait for another process that is making it too.
    for (let waitedMs = 0; ; waitedMs += 50) {
      try {
        this.#file.exec('PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL');
        break;
      } catch (error) {
        if ((error as { code?: string }).code !== 'SQLITE_BUSY' || waitedMs >= BUSY_TIMEOUT_MS) throw error;
        await sleep(50);
      }
    }
    this.transaction(() => {
      this.#file.exec('CREATE TABLE IF NOT EXISTS webhook_format (version INTEGER NOT NULL)');
      const [version] = this.column<number>('SELECT version FROM webhook_format');
      if (version === undefined) this.run('INSERT INTO webhook_format VALUES (?)', FORMAT_VERSION);
      else checkVersion(version, `The webhook store ${path}`);
      this.#file.exec(SCHEMA);
    });
  }

  #prepared(sql: string): Libsql.Statement<[Value[]]> {
    const statement = this.#statements.get(sql) ?? this.#file.prepare<[Value[]]>(sql);
    this.#statements.set(sql, statement);
    return statement;
  }

  /** Gives the number of rows that changed. */
  run(sql: string, ...values: Value[]): number {
    return this.#prepared(sql).run(values).changes;
  }

  /** The first column of every row. */
  column<Result = string>(sql: string, ...values: Value[]): Result[] {
    return this.#prepared(sql)
      .all(values)
      .map((row) => Object.values(row as object)[0]);
  }

  transaction<Result>(work: () => Result): Result {
    this.#file.exec('BEGIN IMMEDIATE');
    try {
      const result = work();
      this.#file.exec('COMMIT');
      return result;
    } catch (error) {
      if (this.#file.inTransaction) this.#file.exec('ROLLBACK');
      throw error;
    }
  }

  /** A transaction that outlasts a power cut. The others outlast a crash, and do not wait for the disk. */
  durably<Result>(work: () => Result): Result {
    this.#file.exec('PRAGMA synchronous = FULL');
    try {
      return this.transaction(work);
    } finally {
      this.#file.exec('PRAGMA synchronous = NORMAL');
    }
  }

  close(): void {
    this.#statements.clear();
    this.#file.close();
  }
}
