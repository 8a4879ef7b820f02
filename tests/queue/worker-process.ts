import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { vi } from 'vitest';
import { startNode, temporaryApp } from '#support/command';

// It notes each attempt's start and its stored end in a journal, which SIGKILL cannot take back.
// A mail of the type `fatal` kills it.
const PROGRAM = `
import { openSync, writeSync } from 'node:fs';
import { createMailer } from '@mailwright/mailer';
import { queue, queueOf } from '@mailwright/queue';
import { smtp } from '@mailwright/transport-smtp';

const { backend, options, dsn, settings } = JSON.parse(process.argv[2]);
const store = (await import('@mailwright/queue/' + backend))[backend + 'Store'](options);
const journal = openSync('journal', 'a');
const mailer = createMailer({
  transport: dsn,
  plugins: [smtp(), queue({ store, ...settings })],
  processors: [
    { beforeDeliver: () => writeSync(journal, '+') },
    { types: ['fatal'], beforeDeliver: () => process.kill(process.pid, 'SIGKILL') },
  ],
});
// An interrupted attempt began in another worker's journal.
const onAttempt = ({ reason }) => reason?.code === 'interrupted' || writeSync(journal, '-');
await queueOf(mailer).counts();
writeSync(1, 'ready');
queueOf(mailer).startWorker({ onAttempt });
process.on('SIGTERM', () => mailer.close());
`;

export const eventually = (check, timeout = 50_000) => vi.waitFor(check, { timeout, interval: 20 });

/** A worker in a process of its own, from the built packages. */
export async function startWorkerProcess({ backend, options }, dsn, settings = {}) {
  const cwd = temporaryApp({ 'worker.mjs': PROGRAM });
  const { child, output, done } = startNode(
    ['worker.mjs', JSON.stringify({ backend, options, dsn, settings })],
    { cwd },
  );
  await eventually(() => {
    if (!output.stdout.includes('ready')) throw new Error(`The worker did not start: ${output.stderr}`);
  });
  return {
    output,
    done,
    /** Gives the number of mails that it had in flight. */
    async kill() {
      child.kill('SIGKILL');
      await done;
      return [...readFileSync(join(cwd, 'journal'), 'utf8')].reduce(
        (sum, sign) => sum + (sign === '+' ? 1 : -1),
        0,
      );
    },
    /** Closes its mailer, after which nothing may keep the process alive. */
    stop() {
      child.kill('SIGTERM');
      return done;
    },
  };
}
