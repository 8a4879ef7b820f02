import { configError, suggest } from '@mailwright/core/toolkit';
import type { Registry } from '@mailwright/registry';
import { PHASES, type Phase, type Processor } from './processor.js';

/** A processor, and what errors call it. */
export interface Step {
  readonly id: string;
  readonly processor: Processor;
}

export function checkProcessor(processor: Processor, phases: readonly Phase[] = PHASES): void {
  const refuse = (problem: string): never => {
    throw configError(
      'invalid_option',
      `The processor${processor?.id ? ` "${processor.id}"` : ''} ${problem}`,
    );
  };
  if (typeof processor !== 'object' || processor === null)
    refuse('must be an object, such as { build(mail) {} }.');
  if (processor.weight !== undefined && !Number.isFinite(processor.weight))
    refuse('needs a number as its weight.');
  if (processor.types !== undefined && !Array.isArray(processor.types)) refuse('needs a list as its types.');
  const late = PHASES.find((phase) => processor[phase] && !phases.includes(phase));
  if (late) refuse(`has ${late}, which may run in a worker. Pass it to createMailer.`);
  if (PHASES.some((phase) => processor[phase])) return;
  const method = Object.entries(processor).find(([, value]) => typeof value === 'function')?.[0] ?? '';
  refuse(`has no phase. ${suggest(method, phases)}`);
}

function covers({ types }: Processor, type: string | undefined): boolean {
  return !types || types.some((prefix) => type === prefix || type?.startsWith(`${prefix}.`));
}

const byWeight = (a: Step, b: Step): number => (a.processor.weight ?? 500) - (b.processor.weight ?? 500);

/** The processors of each phase in the order in which they run: by weight, then by registration. */
export class Pipeline {
  #revision = -1;
  #steps: readonly Step[] = [];

  constructor(readonly registry: Registry<Processor>) {}

  #all(): readonly Step[] {
    const { registry } = this;
    if (this.#revision !== registry.revision) {
      this.#steps = registry
        .list()
        .map(({ id }) => ({ id, processor: registry.shared(id) }))
        .sort(byWeight);
      this.#revision = registry.revision;
    }
    return this.#steps;
  }

  /** Those that cover a mail of this type, together with the mail's own. */
  stepsFor(type: string | undefined, own: readonly Processor[] = []): Step[] {
    const ownSteps = own.map((processor) => ({ id: processor.id ?? 'of this mail', processor }));
    const all = own.length > 0 ? [...ownSteps, ...this.#all()].sort(byWeight) : this.#all();
    return all.filter(({ processor }) => covers(processor, type));
  }
}
