import { closeSync, mkdirSync, openSync } from 'node:fs';
import { dirname } from 'node:path';
import { configError } from '@mailwright/core/toolkit';
import Database from 'libsql';
import { SCHEMA, SCHEMA_VERSION } from './schema.js';

type Value = string | number | null;

/** Mail is private, so a new file is for its owner alone. SQLite gives its side files the same mode. */
function createFile(path: string): void {
  mkdirSync(dirname(path), { recursive: true });
  try {
    // Never an existing file: closing any handle on it would drop this process's locks.
    closeSync(openSync(path, 'wx', 0o600));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
  }
}

/** An open queue file. Every call is synchronous, and throws at once when another process has the lock. */
export class Connection {
  readonly #database: Database.Database;
  readonly #statements = new Map<string, Database.Statement<unknown[]>>();

  constructor(path: string) {
    createFile(path);
    this.#database = new Database(path);
    try {
      // Each page is a write of its own, and a mail fills several of the default size.
      this.#database.exec(`
        PRAGMA page_size = 16384; PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA fullfsync = ON;
        PRAGMA secure_delete = ON; PRAGMA journal_size_limit = 67108864; PRAGMA wal_autocheckpoint = 1000;
      `);
      if (!this.#hasSchema()) this.transaction(() => this.#hasSchema() || this.#database.exec(SCHEMA));
      this.#checkVersion(path);
    } catch (error) {
      this.close();
      throw error;
    }
  }

  #hasSchema(): boolean {
    return this.all("SELECT 1 FROM sqlite_master WHERE name = 'queue_version'").length > 0;
  }

  #checkVersion(path: string): void {
    const version = this.all<{ version: number }>('SELECT version FROM queue_version')[0]?.version;
    if (version === SCHEMA_VERSION) return;
    throw configError(
      'unsupported_version',
      `The queue in ${path} has format ${version}, and this release reads ${SCHEMA_VERSION}. Upgrade @mailwright/queue.`,
    );
  }

  #prepared(sql: string): Database.Statement<unknown[]> {
    const statement = this.#statements.get(sql) ?? this.#database.prepare<unknown[]>(sql);
    this.#statements.set(sql, statement);
    return statement;
  }

  all<Row>(sql: string, ...values: Value[]): Row[] {
    return this.#prepared(sql).all(values) as Row[];
  }

  run(sql: string, ...values: Value[]): Database.RunResult {
    return this.#prepared(sql).run(values);
  }

  transaction<Result>(work: () => Result): Result {
    this.#database.exec('BEGIN IMMEDIATE');
    try {
      const result = work();
      this.#database.exec('COMMIT');
      return result;
    } catch (error) {
      // After a full disk, SQLite has rolled back by itself.
      if (this.#database.inTransaction) this.#database.exec('ROLLBACK');
      throw error;
    }
  }

  close(): void {
    this.#statements.clear();
    this.#database.close();
  }
}
