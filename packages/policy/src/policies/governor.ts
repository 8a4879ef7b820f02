import type { ComposeProcessor, Context, Draft } from '@mailwright/mailer';
import { DEFAULT_WEIGHT } from '../adjusters/adjuster.js';
import type { Environment } from '../environment.js';
import type { Library } from './library.js';
import { type Phase, Plan, type Step } from './plan.js';
import type { PolicySet } from './policy-set.js';

async function runEach(steps: readonly Step[], mail: Draft, context: Context): Promise<void> {
  for (const step of steps) await step(mail, context);
}

/** Applies the policies to each mail, as processors of the mailer's pipeline. */
export class Governor {
  /** Keyed by the policies that apply, not by the mail's id: there is no end to entities. */
  readonly #plans = new WeakMap<PolicySet, Map<string, Plan>>();
  readonly #planOfMail = new WeakMap<Draft, Plan>();

  constructor(
    readonly environment: Environment,
    readonly library: Library,
  ) {}

  /** Adds a processor for each weight that an adjuster has, so that hooks can run between them. */
  attach(): void {
    const { host, registries } = this.environment;
    const weights = registries.adjusters
      .list()
      .map(({ id }) => registries.adjusters.shared(id).weight ?? DEFAULT_WEIGHT);
    for (const weight of new Set(weights)) {
      host.addProcessor({
        id: weight === DEFAULT_WEIGHT ? 'policy' : `policy-${weight}`,
        weight,
        prepare: (mail, context) => this.#run('prepare', weight, mail, context),
        build: (mail, context) => this.#run('build', weight, mail, context),
        postRender: (mail, context) => this.#run('postRender', weight, mail, context),
      });
    }
  }

  /** A processor that puts one mail under another set of policies. */
  under(set: PolicySet): ComposeProcessor {
    return { id: 'policy-preview', weight: -Number.MAX_VALUE, prepare: (mail) => this.#assign(mail, set) };
  }

  #assign(mail: Draft, set: PolicySet): Plan {
    const plans = this.#plans.get(set) ?? new Map<string, Plan>();
    const policies = set.governing(mail.type);
    const key = policies.map(({ policy }) => policy.id).join('\n');
    const plan = plans.get(key) ?? new Plan(this.environment, policies);
    this.#plans.set(set, plans.set(key, plan));
    this.#planOfMail.set(mail, plan);
    return plan;
  }

  /** It makes no promise where there is nothing to wait for, which is most phases of most mails. */
  #run(phase: Phase, weight: number, mail: Draft, context: Context): unknown {
    let plan = this.#planOfMail.get(mail);
    if (!plan) {
      const set = this.library.inForce();
      if (set instanceof Promise) {
        return set.then((read) => {
          this.#assign(mail, read);
          return this.#run(phase, weight, mail, context);
        });
      }
      plan = this.#assign(mail, set);
    }
    if (phase === 'prepare' && plan.addsReadersLate) mail.set({ user: null });
    const steps = plan.steps(phase, weight, context.locale);
    return steps.length > 1 ? runEach(steps, mail, context) : steps[0]?.(mail, context);
  }
}
