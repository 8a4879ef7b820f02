import { MailError } from '@mailwright/core';
import type { PolicyEntry, PolicyProblem, PolicyService, PolicyValue } from '@mailwright/policy';
import type { Command } from 'commander';
import type { Cli } from '../frame/cli.js';
import { table } from '../frame/output.js';
import { exportPolicies, importPolicies } from './policy-transfer.js';

const placeOf = ({ file, line, policy }: Pick<PolicyProblem, 'file' | 'line' | 'policy'>): string =>
  file ? `${file}:${line ?? 1}` : `${policy} (shipped)`;

function describeProblem(problem: PolicyProblem): string {
  const { locale, adjuster, field, message } = problem;
  const what = [locale && `locales.${locale}`, adjuster, field].filter(Boolean).join('.');
  return [placeOf(problem), what, message].filter(Boolean).join(': ');
}

function printProblems(cli: Cli, problems: readonly PolicyProblem[]): void {
  const count = `${problems.length || 'No'} problem${problems.length === 1 ? '' : 's'}.`;
  cli.print([...problems.map(describeProblem), count].join('\n'), { ok: problems.length === 0, problems });
  if (problems.length > 0) cli.exitCode = 1;
}

function rowsOf({ id, stored, shipped, file, problems }: PolicyEntry): string[][] {
  const sources = [
    { source: file, policy: stored, isBroken: problems.length > 0 },
    { source: shipped && 'shipped', policy: shipped },
  ];
  return sources.flatMap(({ source, policy, isBroken }) => {
    const state = isBroken ? 'broken' : policy?.enabled === false ? 'disabled' : 'enabled';
    const names = [policy?.adjusters, policy?.locales].map((each) => Object.keys(each ?? {}).join(', '));
    return source ? [[id, source, state, ...names]] : [];
  });
}

function show({ value }: PolicyValue): string {
  if (value === null) return '(unset)';
  const text = [...(typeof value === 'string' ? value.trim() : JSON.stringify(value)).replace(/\s+/g, ' ')];
  return text.length > 50 ? `${text.slice(0, 49).join('')}…` : text.join('');
}

const originOf = (value: PolicyValue): string => placeOf(value) + (value.locale ? ` [${value.locale}]` : '');

export function addPolicyCommand(program: Command, cli: Cli): void {
  const command = program.command('policy').description('list, check, explain, import and export policies');

  /** Broken files show a line each, whether they stop the app's mailer or an import. */
  const action =
    <Args extends unknown[]>(work: (service: PolicyService, ...args: Args) => Promise<void>) =>
    async (...args: Args): Promise<void> => {
      try {
        const advice = 'Add policy({ directory }) from @mailwright/policy to its plugins.';
        await work(await cli.service<PolicyService>('policy', advice), ...args);
      } catch (error) {
        const { problems } = error as { problems?: PolicyProblem[] };
        if (!(error instanceof MailError) || !problems?.every(({ policy }) => policy)) throw error;
        printProblems(cli, problems);
      }
    };

  command
    .command('list')
    .description('show the stored and the shipped policies')
    .action(
      action(async (service) => {
        const policies = await service.list();
        const rows = [['POLICY', 'SOURCE', 'STATE', 'SETS', 'LOCALES'], ...policies.flatMap(rowsOf)];
        cli.print(policies.length > 0 ? table(rows) : 'There are no policies.', { policies });
      }),
    );

  command
    .command('check')
    .description('find broken files and unknown types, adjusters, tokens and variables; exits with 1 on any')
    .action(action(async (service) => printProblems(cli, await service.check())));

  command
    .command('explain <id>')
    .description('show which policy sets each field of a mail')
    .option('--locale <tag>', "the mail's locale (default: no variant applies)")
    .action(
      action(async (service, id: string, { locale }: { locale?: string }) => {
        const adjusters = await service.explain(id, { locale });
        for (const { message } of await service.check({ id, adjusters: {} })) cli.note(`Note: ${message}`);
        const rows = adjusters.map((each) => [
          each.adjuster,
          show(each),
          originOf(each),
          each.overrules.map(originOf).join(', '),
        ]);
        const text = table([['ADJUSTER', 'VALUE', 'SET BY', 'OVERRULES'], ...rows]);
        cli.print(rows.length > 0 ? text : `No policy sets anything for ${id}.`, { id, locale, adjusters });
      }),
    );

  command
    .command('import <path...>')
    .description("lay policy files or folders, ours or Drupal's, over the stored policies")
    .option('--dry-run', 'show what would change, and write nothing')
    .action(
      action((service, paths: string[], options: object) => importPolicies(cli, service, paths, options)),
    );

  command
    .command('export [id...]')
    .description('print stored policies as YAML, or write them to a folder')
    .option('--out <folder>', 'write one file for each policy')
    .option('--shipped', 'export the default policies that the code ships')
    .option('--force', 'replace files that are in the folder already')
    .action(action((service, ids: string[], options: object) => exportPolicies(cli, service, ids, options)));
}
