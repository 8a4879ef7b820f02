import type { Context, Draft } from '@mailwright/mailer';
import { type Adjustment, DEFAULT_WEIGHT } from '../adjusters/adjuster.js';
import type { Environment } from '../environment.js';
import { BASE, type CompiledPolicy, compilePolicy } from './compile.js';
import { ALL } from './ids.js';
import { candidatesOf, fallbacksOf } from './policy-set.js';

export type Phase = keyof Adjustment;
export type Step = (mail: Draft, context: Context) => unknown;
/** By weight. */
type Steps = Map<number, Record<Phase, Step[]>>;

/** A `raw` mail is finished MIME. Like the mailer's defaults, these adjusters leave it alone. */
const WRITTEN_IN_RAW = ['subject', 'body', 'text', 'replyTo', 'priority'];
const unlessRaw =
  (step: Step): Step =>
  (mail, context) =>
    mail.fields.raw ? undefined : step(mail, context);

/** What the policies of a mail come to: worked out once for each locale that has a variant. */
export class Plan {
  readonly #steps = new Map<string, Steps>();
  readonly #locales = new Set<string>();
  /** The adjusters that some variant sets, and that must therefore wait for the locale. */
  readonly #varying = new Set<string>();

  constructor(
    readonly environment: Environment,
    readonly policies: readonly CompiledPolicy[],
  ) {
    for (const [locale, settings] of policies.flatMap(({ variants }) => [...variants])) {
      if (locale === BASE) continue;
      this.#locales.add(locale);
      for (const id of settings.keys()) this.#varying.add(id);
    }
  }

  /** Whether more readers may join once the mail's user is fixed. It is then rendered for nobody. */
  get addsReadersLate(): boolean {
    return this.#varying.has('cc') || this.#varying.has('bcc');
  }

  steps(phase: Phase, weight: number, locale: string): readonly Step[] {
    const isGeneral = phase === 'prepare' || this.#locales.size === 0;
    const key = (!isGeneral && fallbacksOf(locale).find((each) => this.#locales.has(each))) || BASE;
    const steps = this.#steps.get(key) ?? this.#arrange(key);
    this.#steps.set(key, steps);
    return steps.get(weight)?.[phase] ?? [];
  }

  #winners(locale: string): Map<string, Adjustment | undefined> {
    const candidates = [...candidatesOf(this.policies, locale)];
    const winners = new Map(candidates.map(([id, [winner]]) => [id, winner?.adjustment]));
    // Nobody who rewords a mail, or picks its theme, expects it to go out bare.
    if (!winners.has('wrap') && (winners.get('body') || winners.get('theme'))) {
      const { variants } = compilePolicy(this.environment, { id: ALL, adjusters: { wrap: true } });
      winners.set('wrap', variants.get(BASE)?.get('wrap')?.adjustment);
    }
    return winners;
  }

  #arrange(locale: string): Steps {
    const { adjusters } = this.environment.registries;
    const winners = this.#winners(locale);
    const steps: Steps = new Map();
    for (const { id } of adjusters.list()) {
      const adjustment = winners.get(id);
      if (!adjustment) continue;
      const { weight = DEFAULT_WEIGHT } = adjusters.shared(id);
      const phases = steps.get(weight) ?? { prepare: [], build: [], postRender: [] };
      steps.set(weight, phases);
      for (const phase of ['prepare', 'build', 'postRender'] as const) {
        const bound = adjustment[phase]?.bind(adjustment);
        const step = bound && WRITTEN_IN_RAW.includes(id) ? unlessRaw(bound) : bound;
        if (step) phases[phase === 'prepare' && this.#varying.has(id) ? 'build' : phase].push(step);
      }
    }
    return steps;
  }
}
