import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { configError, describeError, quote, suggest } from '@mailwright/core/toolkit';
import type { Policy, PolicyProblem, PolicyService } from '@mailwright/policy';
import type { Cli } from '../frame/cli.js';
import { table } from '../frame/output.js';

const DRUPAL_POLICY = /^(?:symfony_mailer|mailer_policy)\.mailer_policy\./;

const refusal = (problems: readonly PolicyProblem[]) =>
  Object.assign(configError('invalid_policy', 'Some policy files are broken.'), { problems });

function reading<Result>(path: string, read: () => Result): Result {
  try {
    return read();
  } catch (cause) {
    const why = existsSync(path) ? describeError(cause) : 'there is no such file';
    throw configError('unreadable_file', `Cannot read ${path}: ${why}. Check the path.`, cause);
  }
}

const namesIn = (folder: string): string[] =>
  existsSync(folder) && statSync(folder).isDirectory()
    ? reading(folder, () => readdirSync(folder).sort())
    : [];

const drupalFilesIn = (folder: string): string[] =>
  namesIn(folder).flatMap((name) => (DRUPAL_POLICY.test(name) ? join(folder, name) : []));

/** Drupal exports all of a site's settings to one folder, and their translations to `language/<tag>/` in it. */
function filesAt(path: string): string[] {
  if (!reading(path, () => statSync(path)).isDirectory()) return [path];
  const languages = namesIn(join(path, 'language')).map((tag) => join(path, 'language', tag));
  const drupal = [path, ...languages].flatMap(drupalFilesIn);
  if (drupal.length > 0) return drupal;
  const ours = namesIn(path).filter((name) => /^[^.].*\.ya?ml$/i.test(name));
  if (ours.length > 0) return ours.map((name) => join(path, name));
  throw configError('unreadable_file', `${path} holds no .yml or .yaml file. Check the path.`);
}

function asVariantIfTranslation(policy: Policy, file: string): Policy {
  const folder = dirname(resolve(file));
  if (!DRUPAL_POLICY.test(basename(file)) || basename(dirname(folder)) !== 'language') return policy;
  return { id: policy.id, adjusters: {}, locales: { [basename(folder)]: policy.adjusters } };
}

export async function importPolicies(
  cli: Cli,
  service: PolicyService,
  paths: readonly string[],
  { dryRun = false }: { dryRun?: boolean },
): Promise<void> {
  const problems: PolicyProblem[] = [];
  const policies = paths.flatMap(filesAt).flatMap((name) => {
    const content = reading(name, () => readFileSync(name));
    try {
      const policy = asVariantIfTranslation(service.parse({ name, content }), name);
      problems.push(...service.validate(policy).map((problem) => ({ ...problem, file: name })));
      return [policy];
    } catch (error) {
      const found = (error as { problems?: PolicyProblem[] }).problems;
      if (!found) throw error;
      problems.push(...found);
      return [];
    }
  });
  if (problems.length > 0) {
    cli.note('Nothing was imported.');
    throw refusal(problems);
  }
  const changes = await service.import(policies, { dryRun });
  cli.print(table(changes.map(({ action, id }) => [action, id])), { dryRun, changes });
  if (dryRun) cli.note('This was a dry run: nothing was written.');
}

export async function exportPolicies(
  cli: Cli,
  service: PolicyService,
  ids: readonly string[],
  { out, shipped, force }: { out?: string; shipped?: boolean; force?: boolean },
): Promise<void> {
  const origin = shipped ? 'shipped' : 'stored';
  const entries = (await service.list()).filter((entry) => (shipped ? entry.shipped : entry.file));
  const known = entries.map(({ id }) => id);
  const unknown = ids.find((id) => !known.includes(id));
  if (unknown !== undefined)
    throw configError(
      'unknown_policy',
      `There is no ${origin} policy ${quote(unknown)}. ${suggest(unknown, known)}`,
    );
  const chosen = entries.filter(({ id }) => ids.length === 0 || ids.includes(id));
  const problems = shipped ? [] : chosen.flatMap((entry) => entry.problems);
  if (problems.length > 0) throw refusal(problems);

  const files = chosen.map((entry) => service.format(entry[origin] as Policy));
  if (files.length === 0) return cli.print(`There are no ${origin} policies.`, { files });
  if (out === undefined) {
    const texts = files.map(({ name, content }) => `# ${name}\n${content}`);
    return cli.print(texts.join('---\n').replace(/\n$/, ''), { files });
  }
  const paths = files.map(({ name }) => join(out, name));
  const taken = force ? undefined : paths.find((path) => existsSync(path));
  if (taken) throw configError('file_exists', `${taken} is there already. Pass --force to replace it.`);
  mkdirSync(out, { recursive: true });
  for (const { name, content } of files) writeFileSync(join(out, name), content);
  cli.print(paths.map((path) => `Wrote ${path}`).join('\n'), { files });
}
