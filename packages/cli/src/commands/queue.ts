import { configError } from '@mailwright/core/toolkit';
import type { JobState, Queue, QueueEntry } from '@mailwright/queue';
import { Argument, type Command } from 'commander';
import type { Cli } from '../frame/cli.js';
import { table } from '../frame/output.js';
import { formatCount, openQueue, wholeNumberFrom } from './queue-shared.js';

const STATES: readonly JobState[] = ['waiting', 'scheduled', 'active', 'done', 'dead'];
const IDS = 'job ids or Message-IDs';

const jobs = (count: number, state: JobState): string =>
  `${formatCount(count)} ${state} ${count === 1 ? 'job' : 'jobs'}`;

function shorten(text: string, most: number): string {
  const characters = [...text];
  return characters.length > most ? `${characters.slice(0, most - 1).join('')}…` : text;
}

function rowOf({ id, kind, mail, attempts, runAt, finishedAt, createdAt, reason }: QueueEntry): string[] {
  const [first = '', ...others] = mail?.to ?? [];
  return [
    id,
    (finishedAt ?? runAt ?? createdAt).toISOString().replace(/\.\d+/, ''),
    String(attempts),
    others.length > 0 ? `${first} +${others.length}` : first,
    shorten(mail ? (mail.subject ?? '') : `(${kind})`, 40),
    shorten(reason?.message ?? '', 200),
  ];
}

async function showStatus(cli: Cli): Promise<void> {
  const queue = await openQueue(cli);
  const counts = await queue.counts();
  const rows = STATES.flatMap((state) =>
    counts[state] === undefined ? [] : [[state, formatCount(counts[state])]],
  );
  cli.print(table([['store', queue.store.name], ...rows]), { store: queue.store.name, counts });
}

async function showList(cli: Cli, state: JobState, page: { limit: number; offset: number }): Promise<void> {
  const queue = await openQueue(cli);
  const entries = await queue.list(state, page);
  const heads = [
    'ID',
    state === 'waiting' || state === 'scheduled' ? 'DUE' : 'TIME',
    'TRIES',
    'TO',
    'SUBJECT',
    'REASON',
  ];
  cli.print(entries.length > 0 ? table([heads, ...entries.map(rowOf)]) : `No ${state} jobs.`, entries);
  const next = page.offset + entries.length;
  const rest = ((await queue.counts())[state] ?? 0) - next;
  if (entries.length === page.limit && rest > 0) cli.note(`${formatCount(rest)} more: add --offset ${next}.`);
}

/** Goes on past an id that it cannot act on, and then ends with exit code 1. */
async function actOnEach(cli: Cli, action: 'retry' | 'cancel', ids: readonly string[]): Promise<void> {
  const queue = await openQueue(cli);
  const done = action === 'retry' ? 'retried' : 'cancelled';
  const results: { id: string; ok: boolean; result: string }[] = [];
  for (const id of ids) {
    const ok = await queue[action](id);
    results.push({ id, ok, result: ok ? done : `not ${done}: ${await whereIs(queue, id)}` });
  }
  cli.print(table(results.map(({ id, result }) => [id, result])), results);
  if (results.some(({ ok }) => !ok)) cli.exitCode = 1;
}

async function whereIs(queue: Queue, id: string): Promise<string> {
  const entry = await queue.get(id);
  if (entry) return `it is ${entry.state}`;
  return queue.store.features.list.includes('waiting') ? 'there is no such job' : 'it is no dead letter';
}

async function retry(cli: Cli, ids: string[], options: { dead?: true; scheduled?: true }): Promise<void> {
  if ([ids.length > 0, options.dead, options.scheduled].filter(Boolean).length !== 1)
    throw configError('invalid_option', 'Say what to retry, in one way: some ids, --dead, or --scheduled.');
  if (ids.length > 0) return actOnEach(cli, 'retry', ids);
  const state = options.dead ? 'dead' : 'scheduled';
  const retried = await (await openQueue(cli)).retryAll(state);
  cli.print(`Retried ${jobs(retried, state)}.`, { retried });
}

async function purge(cli: Cli, state: Exclude<JobState, 'active'>, { yes }: { yes?: true }): Promise<void> {
  const queue = await openQueue(cli);
  if (state !== 'done' && !yes) {
    const count = (await queue.counts())[state] ?? 0;
    throw configError(
      'invalid_option',
      `This deletes ${jobs(count, state)} for good, unsent. Add --yes to do it.`,
    );
  }
  const purged = await queue.purge(state);
  cli.print(`Deleted ${jobs(purged, state)}.`, { purged });
}

export function addQueueCommand(program: Command, cli: Cli): void {
  const queue = program.command('queue').description('show and manage queued mail');
  queue
    .command('status')
    .description('count the jobs in each state')
    .action(() => showStatus(cli));
  queue
    .command('list')
    .description('list the jobs of a state')
    .addArgument(new Argument('[state]').choices(STATES).default('dead'))
    .option('--limit <count>', 'how many to show', wholeNumberFrom(1), 50)
    .option('--offset <count>', 'how many to skip', wholeNumberFrom(0), 0)
    .action((state, page) => showList(cli, state, page));
  queue
    .command('retry')
    .description('make dead or scheduled jobs due now')
    .argument('[id...]', IDS)
    .option('--dead', 'every dead letter that has not expired')
    .option('--scheduled', 'every job that waits for another attempt')
    .action((ids, options) => retry(cli, ids, options));
  queue
    .command('cancel')
    .description('delete jobs that are waiting or scheduled')
    .argument('<id...>', IDS)
    .action((ids) => actOnEach(cli, 'cancel', ids));
  queue
    .command('purge')
    .description('delete every job of a state')
    .addArgument(new Argument('<state>').choices(STATES.filter((state) => state !== 'active')))
    .option('--yes', 'also when they have not been sent')
    .action((state, options) => purge(cli, state, options));
}
