import { configError, refuseUnknownOptions, suggest } from '@mailwright/core/toolkit';
import { contentRules } from './content-rules.js';
import { deliveryRules } from './delivery-rules.js';
import { failureRules } from './failure-rules.js';
import type { ConformanceHarness } from './harness.js';
import { type Rule, Trial } from './trial.js';

/** One test, for any runner: `test(name, run)`. */
export interface ConformanceCase {
  readonly name: string;
  /** Rejects when the transport breaks the rule. */
  run(): Promise<void>;
}

async function run(rule: Rule, harness: ConformanceHarness): Promise<void> {
  const setup = await harness.start(rule.behaviour ?? 'accept');
  const trial = new Trial(harness, setup);
  const close = async (): Promise<void> => trial.within(setup.transport.close?.(), 'close()');
  try {
    await rule.check(trial);
    await close();
  } catch (error) {
    // The broken rule is the news, not a close that fails because of it.
    close().catch(() => {});
    throw error;
  } finally {
    await setup.stop?.();
  }
}

/** The tests that every transport must pass, as far as the harness's peer can act them out. */
export function conformanceCases(harness: ConformanceHarness): ConformanceCase[] {
  refuseUnknownOptions('The harness', harness, ['start', 'behaviours', 'refuses', 'secrets', 'timeoutMs']);
  const rules = [...deliveryRules, ...contentRules, ...failureRules];
  const known = [...new Set(rules.map(({ behaviour = 'accept' }) => behaviour))];
  const behaviours = ['accept' as const, ...(harness.behaviours ?? [])];
  const unknown = behaviours.find((behaviour) => !known.includes(behaviour));
  if (unknown)
    throw configError('invalid_option', `No behaviour is called "${unknown}". ${suggest(unknown, known)}`);
  return rules
    .filter(({ behaviour = 'accept' }) => behaviours.includes(behaviour))
    .map((rule) => ({ name: rule.name, run: () => run(rule, harness) }));
}
