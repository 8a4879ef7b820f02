import { resolve } from 'node:path';
import { refuseUnknownOptions } from '@mailwright/core/toolkit';
import { readStrings } from './read-options.js';
import { Connection } from './store/connection.js';
import { mergeAttempts, parseSuppression } from './store/records.js';
import { Database } from './store/sqlite-database.js';
import type { WebhookStore } from './store/store.js';

/** Expired rows go in small batches, each twice as large as what can have been added since the last. */
const SWEEP_EVERY = 200;
const SWEEPS = [
  'DELETE FROM webhook_marks WHERE key IN (SELECT key FROM webhook_marks WHERE expires_at <= ? LIMIT ?)',
  'DELETE FROM webhook_sent WHERE rowid IN (SELECT rowid FROM webhook_sent WHERE expires_at <= ? LIMIT ?)',
];

const setMark = (database: Database, key: string, value: string, keepMs: number): number =>
  database.run('INSERT OR REPLACE INTO webhook_marks VALUES (?, ?, ?)', key, value, Date.now() + keepMs);

/** Sets a mark unless it is there, and gives the value that was there. */
function markOnce(database: Database, key: string, value: string, keepMs: number): string | undefined {
  return database.transaction(() => {
    const [found] = database.column(
      'SELECT value FROM webhook_marks WHERE key = ? AND expires_at > ?',
      key,
      Date.now(),
    );
    if (found === undefined) setMark(database, key, value, keepMs);
    return found;
  });
}

/** A store in one file, for any number of processes on one machine. `path` defaults to `.mailwright/webhooks.db`. */
export function sqliteWebhookStore(options: { readonly path?: string } = {}): WebhookStore {
  refuseUnknownOptions('sqliteWebhookStore', options, ['path']);
  const [given] = readStrings(
    'sqliteWebhookStore',
    'path',
    'path' in options ? options.path : '.mailwright/webhooks.db',
  );
  const path = given === ':memory:' ? given : resolve(given);
  const connection = new Connection(
    path,
    () => Database.open(path),
    (database) => database.close(),
  );
  let additions = 0;

  const adding = <Result>(work: (database: Database) => Result): Promise<Result> =>
    connection.use((database) => {
      if (additions++ % SWEEP_EVERY === 0)
        for (const sql of SWEEPS) database.run(sql, Date.now(), 2 * SWEEP_EVERY);
      return work(database);
    });
  const suppressions = (clauses: string, ...values: (string | number)[]) =>
    connection.use((database) =>
      database.column(`SELECT entry FROM webhook_suppressions ${clauses}`, ...values).map(parseSuppression),
    );

  return {
    addSuppression: (entry) =>
      connection.use((database) =>
        database.durably(() => {
          const key = [entry.address, entry.category ?? ''];
          const json = JSON.stringify(entry);
          const [earlier] = database.column(
            'SELECT entry FROM webhook_suppressions WHERE address = ? AND category = ?',
            ...key,
          );
          if (!earlier)
            database.run(
              'INSERT INTO webhook_suppressions VALUES (?, ?, ?, ?)',
              ...key,
              entry.createdAt.getTime(),
              json,
            );
          return parseSuppression(earlier ?? json);
        }),
      ),
    removeSuppression: (address, category = '') =>
      connection.use((database) =>
        database.durably(
          () =>
            database.run(
              'DELETE FROM webhook_suppressions WHERE address = ? AND category = ?',
              address,
              category,
            ) > 0,
        ),
      ),
    findSuppressions: (addresses) =>
      suppressions(
        'WHERE address IN (SELECT value FROM json_each(?)) ORDER BY address, category',
        JSON.stringify(addresses),
      ),
    listSuppressions: (limit, offset) =>
      suppressions('ORDER BY created_at DESC, address DESC, category DESC LIMIT ? OFFSET ?', limit, offset),
    countSuppressions: () =>
      connection.use(
        (database) => database.column<number>('SELECT count(*) FROM webhook_suppressions')[0] ?? 0,
      ),

    claimEvent: (id, claimMs) =>
      adding(
        (database) =>
          (markOnce(database, `event:${id}`, 'busy', claimMs) ?? 'claimed') as 'claimed' | 'busy' | 'seen',
      ),
    releaseEvent: (id) =>
      connection.use(
        (database) =>
          void database.run("DELETE FROM webhook_marks WHERE key = ? AND value = 'busy'", `event:${id}`),
      ),
    finishEvent: (id, entry, { keepSeenMs, keepEvents }) =>
      connection.use((database) =>
        database.transaction(() => {
          setMark(database, `event:${id}`, 'seen', keepSeenMs);
          database.run('INSERT INTO webhook_events (entry) VALUES (?)', entry);
          database.run(
            'DELETE FROM webhook_events WHERE position <= (SELECT max(position) FROM webhook_events) - ?',
            keepEvents,
          );
        }),
      ),
    recentEvents: (limit) =>
      connection.use((database) =>
        database.column('SELECT entry FROM webhook_events ORDER BY position DESC LIMIT ?', limit),
      ),
    bindOnce: (key, value, keepMs) =>
      adding((database) => markOnce(database, `bound:${key}`, value, keepMs) ?? value),

    recordSent: (messageId, mail, keepMs) =>
      adding(
        (database) =>
          void database.run(
            'INSERT INTO webhook_sent VALUES (?, ?, ?)',
            messageId,
            JSON.stringify(mail),
            Date.now() + keepMs,
          ),
      ),
    findSent: (messageId) =>
      connection.use((database) =>
        mergeAttempts(
          database.column(
            'SELECT mail FROM webhook_sent WHERE message_id = ? AND expires_at > ?',
            messageId,
            Date.now(),
          ),
        ),
      ),

    close: () => connection.close(),
  };
}
