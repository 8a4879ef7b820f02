import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { sqliteStore } from '@mailwright/queue/sqlite';
import Database from 'libsql';
import { expect, test } from 'vitest';
import { temporaryFolder } from '#support/temporary';
import { describeStore } from './suite';
import { eventually, mail, openApp, scripted } from './support';

const newPath = () => join(temporaryFolder(), 'data', 'queue.db');

describeStore(() => {
  const path = newPath();
  return () => sqliteStore({ path });
});

test('the file is made at the first use, for its owner alone', async () => {
  const path = newPath();
  const { mailer } = openApp(sqliteStore({ path }));
  expect(() => statSync(path)).toThrow(/ENOENT/);
  await mailer.send(mail());
  for (const file of [path, `${path}-wal`]) expect(statSync(file).mode & 0o777).toBe(0o600);
});

test('a lock is waited for, and one that stays fails the hand-over', async () => {
  const path = newPath();
  const patient = openApp(sqliteStore({ path, timeoutMs: 50_000 }));
  await patient.queue.counts();
  const other = new Database(path);
  other.exec('BEGIN IMMEDIATE');
  const waiting = patient.mailer.send(mail());
  await expect(openApp(sqliteStore({ path, timeoutMs: 50 })).mailer.send(mail())).rejects.toMatchObject({
    code: 'queue_unavailable',
    delivery: 'not-sent',
    message: expect.stringContaining('locked for 50 ms'),
  });
  other.exec('COMMIT');
  expect((await waiting).status).toBe('queued');
  expect(await patient.queue.counts()).toMatchObject({ waiting: 1 });
});

test('a file that is no database is refused and left as it is', async () => {
  const path = join(temporaryFolder(), 'notes.txt');
  const notes = 'Not a database. '.repeat(100);
  writeFileSync(path, notes);
  await expect(openApp(sqliteStore({ path })).mailer.send(mail())).rejects.toThrow(
    /notes\.txt failed: file is not a database/,
  );
  expect(readFileSync(path, 'utf8')).toBe(notes);
});

test('a file of a later format is refused', async () => {
  const path = newPath();
  await openApp(sqliteStore({ path })).queue.counts();
  new Database(path).exec('UPDATE queue_version SET version = 2');
  await expect(openApp(sqliteStore({ path })).mailer.send(mail())).rejects.toMatchObject({
    code: 'unsupported_version',
  });
});

test('a damaged job is a dead letter, one of a later format waits, and neither stops the rest', async () => {
  const path = newPath();
  const transport = scripted();
  const { mailer, queue } = openApp(sqliteStore({ path }), {
    transport,
    retryDelayMs: 1e6,
    maxRetryDelayMs: 1e6,
  });
  for (const subject of ['no payload', 'no head', 'newer', 'sound']) await mailer.send(mail({ subject }));
  new Database(path).exec(`
    UPDATE queue_payloads SET payload = '{"mess' WHERE seq = 1;
    UPDATE queue_jobs SET job = 'null' WHERE seq = 2;
    UPDATE queue_jobs SET job = json_set(job, '$.version', 2, '$.future', 'kept') WHERE seq = 3;
  `);
  queue.startWorker();
  await eventually(async () =>
    expect(await queue.counts()).toEqual({ waiting: 0, scheduled: 1, active: 0, done: 1, dead: 2 }),
  );
  expect(transport.sent).toEqual(['sound']);
  expect(await queue.list('scheduled')).toMatchObject([{ reason: { code: 'unsupported_version' } }]);
  expect(new Database(path).prepare('SELECT job FROM queue_jobs WHERE seq = 3').all()[0].job).toContain(
    '"future":"kept"',
  );
});
