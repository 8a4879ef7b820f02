import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { sqliteStore } from '@mailwright/queue/sqlite';
import { expect, onTestFinished, test } from 'vitest';
import { temporaryApp } from '#support/command';

const PROGRAM = `
import { createMailer } from '@mailwright/mailer';
import { queue } from '@mailwright/queue';
import { sqliteStore } from '@mailwright/queue/sqlite';

const mailer = createMailer({ transport: 'null://null', plugins: [queue({ store: sqliteStore({ path: 'queue.db' }) })] });
const results = [];
for (const size of [10, 3_000_000, 10]) {
  const sent = mailer.send({ from: 'shop@example.com', to: 'ada@example.com', text: 'x'.repeat(size) });
  results.push(await sent.then(({ status }) => status, ({ code, delivery }) => code + ' ' + delivery));
}
console.log(JSON.stringify(results));
`;

test('a disk without room fails the hand-over loudly, and harms no other mail', async () => {
  const cwd = temporaryApp({ 'app.mjs': PROGRAM });
  // A limit on the size of files fails a write as a full disk does.
  const args = ['-c', 'ulimit -f 1000 && exec "$0" app.mjs', process.execPath];
  const { stdout } = await promisify(execFile)('sh', args, { cwd });
  expect(JSON.parse(stdout)).toEqual(['queued', 'queue_unavailable not-sent', 'queued']);
  const store = sqliteStore({ path: join(cwd, 'queue.db') });
  onTestFinished(() => store.close());
  expect(await store.counts()).toMatchObject({ waiting: 2 });
});
