import type { Suppression, Suppressions, Webhooks } from '@mailwright/webhooks';
import { type Command, InvalidArgumentError } from 'commander';
import type { Cli } from '../frame/cli.js';
import { table } from '../frame/output.js';

interface Options {
  readonly category?: string;
  readonly note?: string;
  readonly limit?: number;
  readonly offset?: number;
}

const LONGEST_NOTE = 60;

function wholeNumber(text: string): number {
  if (/^\d{1,15}$/.test(text.trim())) return Number(text);
  throw new InvalidArgumentError('Give a whole number.');
}

const scopeOf = (category: string | undefined): string => category ?? 'all mail';
const shorten = (note = ''): string =>
  note.length > LONGEST_NOTE ? `${note.slice(0, LONGEST_NOTE - 1)}…` : note;

const tableOf = (entries: readonly Suppression[]): string =>
  table([
    ['ADDRESS', 'STOPS', 'CAUSE', 'SINCE (UTC)', 'NOTE'],
    ...entries.map(({ address, category, cause, createdAt, note }) => [
      address,
      scopeOf(category),
      cause,
      createdAt.toISOString().slice(0, 16).replace('T', ' '),
      shorten(note),
    ]),
  ]);

async function suppressionsOf(cli: Cli): Promise<Suppressions> {
  const advice = 'Add webhooks({ store }) from @mailwright/webhooks to its plugins.';
  return (await cli.service<Webhooks>('webhooks', advice)).suppressions;
}

/** Also refuses a mistyped address, and so runs before anything is changed. */
const findAll = async (suppressions: Suppressions, addresses: readonly string[]): Promise<Suppression[]> =>
  (await Promise.all(addresses.map((address) => suppressions.find(address)))).flat();

async function list(cli: Cli, addresses: string[], { limit = 100, offset = 0 }: Options): Promise<void> {
  const suppressions = await suppressionsOf(cli);
  const found = addresses.length > 0 ? await findAll(suppressions, addresses) : undefined;
  const entries = found?.slice(offset, offset + limit) ?? (await suppressions.list({ limit, offset }));
  const total = found?.length ?? (await suppressions.count());
  cli.print(total > 0 ? tableOf(entries) : 'No suppressions.', { total, suppressions: entries });
  const next = offset + entries.length;
  if (next < total) cli.note(`${total - next} more. See them with --offset ${next}.`);
}

async function add(cli: Cli, addresses: string[], options: Options): Promise<void> {
  const suppressions = await suppressionsOf(cli);
  await findAll(suppressions, addresses);
  const entries: Suppression[] = [];
  for (const address of addresses) entries.push(await suppressions.add(address, options));
  cli.print(tableOf(entries), { suppressions: entries });
}

async function remove(cli: Cli, addresses: string[], { category }: Options): Promise<void> {
  const suppressions = await suppressionsOf(cli);
  await findAll(suppressions, addresses);
  const removed: string[] = [];
  const notFound: string[] = [];
  for (const address of addresses)
    ((await suppressions.remove(address, { category })) ? removed : notFound).push(address);
  const remaining = await findAll(suppressions, addresses);
  const lines = [
    ...removed.map((address) => `Removed ${address} (${scopeOf(category)}).`),
    ...notFound.map((address) => `${address} has no entry for ${scopeOf(category)}.`),
    ...remaining.map((entry) => {
      const flag = entry.category === undefined ? 'without --category' : `with --category ${entry.category}`;
      return `${entry.address} is still suppressed for ${scopeOf(entry.category)}. Remove that ${flag}.`;
    }),
  ];
  cli.print(lines.join('\n'), { removed, notFound, remaining });
  if (notFound.length > 0) cli.exitCode = 1;
}

export function addSuppressionsCommand(program: Command, cli: Cli): void {
  const group = program.command('suppressions').description('show and edit the addresses that get no mail');
  group
    .command('list [address...]')
    .description('list the entries, newest first, or those of some addresses')
    .option('--limit <count>', 'how many to show (default: 100)', wholeNumber)
    .option('--offset <count>', 'how many to pass over', wholeNumber)
    .action((addresses: string[], options: Options) => list(cli, addresses, options));
  group
    .command('add <address...>')
    .description('stop mail to addresses')
    .option('--category <name>', 'stop only this category (default: all mail)')
    .option('--note <text>', 'why, for whoever reads the list')
    .action((addresses: string[], options: Options) => add(cli, addresses, options));
  group
    .command('remove <address...>')
    .description('allow mail to addresses again')
    .option('--category <name>', 'remove the entry for this category (default: the one for all mail)')
    .action((addresses: string[], options: Options) => remove(cli, addresses, options));
}
