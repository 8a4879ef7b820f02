import type { ComposeProcessor, Context, Draft } from '@mailwright/mailer';
import { DEFAULT_WEIGHT } from '../adjusters/adjuster.js';
import type { Environment } from '../environment.js';
import type { Library } from './library.js';
import { type Phase, Plan } from './plan.js';
import type { PolicySet } from './policy-set.js';

/** Applies the policies to each mail, as processors of the mailer's pipeline. */
export class Governor {
  /** Keyed by the policies that apply, not by the mail's id: there is no end to entities. */
  readonly #plans = new WeakMap<PolicySet, Map<string, Plan>>();
  readonly #planOfMail = new WeakMap<Draft, Plan>();
  readonly #weights = new Set<number>();

  constructor(
    readonly environment: Environment,
    readonly library: Library,
  ) {}

  /** Adds a processor for each weight that an adjuster has, so that hooks can run between them. */
  attach(): void {
    const { host, registries } = this.environment;
    for (const { id } of registries.adjusters.list()) {
      const { weight = DEFAULT_WEIGHT } = registries.adjusters.shared(id);
      if (this.#weights.has(weight)) continue;
      this.#weights.add(weight);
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

  async #run(phase: Phase, weight: number, mail: Draft, context: Context): Promise<void> {
    const plan = this.#planOfMail.get(mail) ?? this.#assign(mail, await this.library.inForce());
    if (phase === 'prepare' && plan.addsReadersLate) mail.set({ user: null });
    const steps = plan.steps(phase, weight, context.locale);
    if (steps.length === 0) return;
    let isSkipped = false;
    const watched = watchSkip(mail, () => {
      isSkipped = true;
    });
    for (const step of steps) if (!isSkipped) await step(watched, context);
  }
}
