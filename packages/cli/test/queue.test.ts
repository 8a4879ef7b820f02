import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { createMailer } from '@mailwright/mailer';
import { queue, queueOf } from '@mailwright/queue';
import { sqliteStore } from '@mailwright/queue/sqlite';
import { expect, onTestFinished, test, vi } from 'vitest';
import { mailwright, startCommand, temporaryApp } from '#support/command';
import { describeWith } from '#support/requires';
import { configWith, inboxForTest } from './support';

const CONFIG = `import { createMailer } from '@mailwright/mailer';
import { queue } from '@mailwright/queue';
import { sqliteStore } from '@mailwright/queue/sqlite';
import { smtp } from '@mailwright/transport-smtp';
export default createMailer({
  transport: process.env.MAILER_DSN,
  plugins: [smtp(), queue({ store: sqliteStore({ path: 'queue.db' }) })],
});
`;

const eventually = (check) => vi.waitFor(check, { timeout: 50_000 });

async function queueApp(inboxOptions) {
  const inbox = await inboxForTest(inboxOptions);
  const cwd = temporaryApp({ 'mailwright.config.ts': CONFIG, '.env': `MAILER_DSN=${inbox.dsn}\n` });
  const store = sqliteStore({ path: join(cwd, 'queue.db') });
  const mailer = createMailer({ transport: 'null://null', plugins: [queue({ store })] });
  onTestFinished(() => mailer.close());
  return {
    cwd,
    inbox,
    counts: () => queueOf(mailer).counts(),
    send: (fields, options) =>
      mailer.send(
        { from: 'shop@example.com', to: 'ada@example.com', subject: 'Sample', text: 'Hi', ...fields },
        options,
      ),
    run: (...args) => mailwright(args, { cwd }),
  };
}

test('worker --once sends what is due; a dead letter is listed with its reason, and retried', async () => {
  let isGone = true;
  const { inbox, send, run, counts } = await queueApp({
    onRcptTo: ({ address }, _session, done) =>
      done(
        isGone && address.startsWith('gone')
          ? Object.assign(new Error('No such user'), { responseCode: 550 })
          : null,
      ),
  });
  await send();
  await send({}, { sendAt: new Date(Date.now() + 3_600_000) });
  const { providerId } = await send({ to: 'gone@example.com', subject: 'Your order' });
  const worked = await run('worker', '--once');
  expect(worked).toMatchObject({ code: 0, stdout: '1 done, 0 put off, 1 dead.\n' });
  expect(worked.stderr).not.toContain('\u001B');
  expect((await run('queue', 'status')).stdout).toMatch(
    /^store +\S+queue\.db\nwaiting +0\nscheduled +1\nactive +0\ndone +1\ndead +1\n$/,
  );
  expect((await run('queue', 'list')).stdout).toMatch(
    new RegExp(`^ID .*\n${providerId} +\\S+Z +1 +gone@example.com +Your order +.*No such user`),
  );

  isGone = false;
  expect((await run('queue', 'retry', '--dead')).stdout).toBe('Retried 1 dead job.\n');
  expect(JSON.parse((await run('worker', '--once', '--json')).stdout)).toEqual({
    done: 1,
    scheduled: 0,
    dead: 0,
  });
  expect(inbox.mails.map(({ to }) => to[0])).toEqual(['ada@example.com', 'gone@example.com']);
  expect(await counts()).toMatchObject({ done: 2, dead: 0, scheduled: 1 });
});

test('retry and cancel take ids, and say why one could not be acted on; purge asks first', async () => {
  const { send, run, counts } = await queueApp();
  const later = await send({}, { sendAt: new Date(Date.now() + 3_600_000) });
  const [first, second] = [await send(), await send()];
  const page = await run('queue', 'list', 'waiting', '--limit', '1');
  expect([page.stdout.includes(first.providerId), page.stderr]).toEqual([true, '1 more: add --offset 1.\n']);
  expect(await run('queue', 'retry', second.providerId, later.providerId)).toMatchObject({
    code: 1,
    stdout: `${second.providerId}  not retried: it is waiting\n${later.providerId}  retried\n`,
  });
  expect(JSON.parse((await run('queue', 'cancel', first.messageId, 'typo', '--json')).stdout)).toEqual([
    { id: first.messageId, ok: true, result: 'cancelled' },
    { id: 'typo', ok: false, result: 'not cancelled: there is no such job' },
  ]);
  expect(await run('queue', 'purge', 'waiting')).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/deletes 2 waiting jobs.*--yes/),
  });
  expect(await counts()).toMatchObject({ waiting: 2 });
  expect((await run('queue', 'purge', 'waiting', '--yes')).stdout).toBe('Deleted 2 waiting jobs.\n');
  expect(await counts()).toMatchObject({ waiting: 0 });
});

test('on SIGTERM the worker finishes the mail under way, and takes no other', async () => {
  const replies = [];
  const { cwd, send, counts } = await queueApp({
    onData: (stream, _session, done) => stream.resume().on('end', () => replies.push(done)),
  });
  await Promise.all([send(), send(), send()]);
  const { child, output, done } = startCommand(['worker', '--concurrency', '1'], { cwd });
  await eventually(() => expect(replies).toHaveLength(1));
  child.kill('SIGTERM');
  await eventually(() => expect(output.stderr).toContain('Finishing'));
  replies[0]();
  expect(await done).toMatchObject({ code: 0, stdout: '1 done, 0 put off, 0 dead.\n' });
  expect(await counts()).toMatchObject({ waiting: 2, active: 0, done: 1 });
});

test.each([
  [['worker'], /has no queue\. Install @mailwright\/queue/],
  [['worker', '--concurrency', '0'], /whole number, 1 or more/],
  [['queue', 'list', 'failed'], /waiting, scheduled, active, done, dead/],
  [['queue', 'retry'], /some ids, --dead, or --scheduled/],
])('%j is refused with the fix', async (args, message) => {
  const cwd = temporaryApp({ 'mailwright.config.ts': configWith("transport: 'null://null'") });
  expect(await mailwright(args, { cwd })).toMatchObject({ code: 1, stderr: expect.stringMatching(message) });
});

describeWith('python3', 'on a terminal', () => {
  test('the worker shows a progress bar while it drains', async () => {
    const { cwd, send } = await queueApp({
      onData: (stream, _session, done) => stream.resume().on('end', () => setTimeout(done, 400)),
    });
    await Promise.all([send(), send(), send()]);
    const command = [process.execPath, join(import.meta.dirname, '../bin/mailwright.js'), 'worker', '--once'];
    const inTerminal = ['-c', 'import pty, sys; pty.spawn(sys.argv[1:])', ...command, '--concurrency', '1'];
    const { stdout } = await promisify(execFile)('python3', inTerminal, {
      cwd,
      env: { PATH: process.env.PATH },
    });
    expect(stdout).toMatch(/█+░+ [12]\/\d {2}[12] done/);
    expect(stdout).toContain('\u001B[K3 done, 0 put off, 0 dead.');
  });
});
