import type { Environment } from '../environment.js';
import { fromFlat } from '../format/native.js';
import { invalidPolicy } from '../problems.js';
import { type CompiledPolicy, compilePolicy } from './compile.js';

/** The default policies of the mailer's declared mails and their groups, by id. */
export function compileShipped(environment: Environment): Map<string, CompiledPolicy> {
  const shipped = new Map<string, CompiledPolicy>();
  for (const mail of environment.host.mailer.mailTypes()) {
    for (const { id, policy } of [mail.group, mail]) {
      if (policy && !shipped.has(id))
        shipped.set(id, compilePolicy(environment, fromFlat(id, policy), 'shipped'));
    }
  }
  const problems = [...shipped.values()].flatMap((compiled) => compiled.problems);
  if (problems.length > 0) throw invalidPolicy(problems);
  return shipped;
}
