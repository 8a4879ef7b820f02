import type { Command } from 'commander';
import type { Cli } from '../frame/cli.js';
import { openQueue, wholeNumberFrom } from './queue-shared.js';
import { describeTally, showProgress, type Tally } from './worker-progress.js';

interface Options {
  readonly concurrency?: number;
  readonly once?: true;
}

async function work(cli: Cli, { concurrency, once }: Options): Promise<void> {
  const queue = await openQueue(cli);
  // A store that cannot be reached at the start is more likely a mistake than an outage.
  await queue.counts();
  const signalled = cli.untilStopped();
  const tally: Tally = { done: 0, scheduled: 0, dead: 0 };
  const worker = queue.startWorker({
    concurrency,
    onAttempt({ state }) {
      tally[state as keyof Tally]++;
    },
  });
  cli.note(`Working on ${queue.store.name}.`);
  const hideProgress =
    process.stderr.isTTY && !cli.json ? showProgress(queue, tally, process.stderr) : undefined;
  const wasSignalled = await Promise.race([
    signalled.then(() => true),
    ...(once ? [worker.idle()] : []),
  ]).finally(hideProgress);
  if (wasSignalled) cli.note('Finishing the jobs under way. A second signal ends them at once.');
  await worker.stop();
  cli.print(`${describeTally(tally)}.`, tally);
}

export function addWorkerCommand(program: Command, cli: Cli): void {
  program
    .command('worker')
    .description('send queued mail until SIGTERM or SIGINT, then finish what is under way')
    .option('--concurrency <count>', "how many jobs run at once (default: the queue's)", wholeNumberFrom(1))
    .option('--once', 'exit when nothing is due')
    .action((options: Options) => work(cli, options));
}
