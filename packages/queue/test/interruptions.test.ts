import { join } from 'node:path';
import { jobsService } from '@mailwright/mailer';
import { sqliteStore } from '@mailwright/queue/sqlite';
import { expect, test } from 'vitest';
import { temporaryFolder } from '#support/temporary';
import { eventually, mail, openApp, outage, scripted } from './support';

/** An app whose store reports a worker's death wherever `diedAt` says so of the job's nth turn. */
function openInterrupted(diedAt, options) {
  const store = sqliteStore({ path: join(temporaryFolder(), 'queue.db') });
  let turns = 0;
  const work = (given) => store.work({ ...given, attempt: (job) => given.attempt(job, diedAt(++turns)) });
  return openApp({ ...store, work }, options);
}

test('the tenth interruption in a row makes a dead letter, which a retry starts afresh', async () => {
  const transport = scripted();
  const app = openInterrupted((turn) => turn <= 11, { transport });
  await app.mailer.send(mail());
  app.queue.startWorker();
  expect(await app.finished()).toMatchObject([{ error: { code: 'interrupted', delivery: 'unknown' } }]);
  expect(await app.queue.list('dead')).toMatchObject([{ attempts: 10 }]);
  await app.queue.retryAll();
  await app.finished(2);
  expect(transport.sent).toEqual(['Sample']);
});

test('interruptions with a finished attempt between them do not add up', async () => {
  const transport = scripted((_, attempt) => attempt < 3 && Promise.reject(outage()));
  const app = openInterrupted((turn) => turn % 2 === 1, { transport, maxInterruptions: 2 });
  await app.mailer.send(mail());
  app.queue.startWorker();
  expect(await app.finished()).toMatchObject([{ receipt: { status: 'sent' } }]);
});

test('jobs that were interrupted together twice come back apart', async () => {
  const app = openInterrupted(() => true, { retryDelayMs: 1e9, maxRetryDelayMs: 1e9 });
  await Promise.all(Array.from({ length: 10 }, () => app.mailer.send(mail())));
  await app.queue.startWorker().idle();
  const jobs = await app.queue.list('scheduled');
  expect(jobs).toMatchObject(Array(10).fill({ attempts: 2, reason: { code: 'interrupted' } }));
  const times = jobs.map(({ runAt }) => runAt.getTime());
  expect(Math.max(...times) - Math.min(...times)).toBeGreaterThan(1e7);
});

test("a plugin's job has the same bound, whatever resendUnknown says", async () => {
  const app = openInterrupted(() => true, { maxInterruptions: 3, resendUnknown: false });
  await app.mailer.service(jobsService).enqueue('sample', { id: 7 });
  app.queue.startWorker();
  await eventually(async () =>
    expect(await app.queue.list('dead')).toMatchObject([{ attempts: 3, reason: { code: 'interrupted' } }]),
  );
});
