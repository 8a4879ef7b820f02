import { configError } from '@mailwright/core/toolkit';
import { loadPolicy } from '../format/load.js';
import { writeNative } from '../format/native.js';
import { compilePolicy } from '../policies/compile.js';
import { fileNameOf } from '../policies/ids.js';
import type { Library } from '../policies/library.js';
import type { Slot } from '../policies/shelf.js';
import type { Policy, PolicyProblem } from '../policy.js';
import { invalidPolicy } from '../problems.js';
import { usingStore } from '../store/store-errors.js';
import { planImport } from './import.js';
import type { PolicyChange } from './service.js';

const conflict = (id: string) =>
  configError(
    'policy_conflict',
    `The policy ${id} was changed by someone else. Read it again, and redo your change.`,
  );

/** Writes to the store, and never over a change that the writer has not seen. */
export class Editor {
  constructor(readonly library: Library) {}

  validate(policy: Policy): PolicyProblem[] {
    const { environment } = this.library;
    const { problems } = compilePolicy(environment, policy);
    if (problems.length > 0) return [...problems];
    // What is written must load again, or the next start would fail.
    const file = { name: fileNameOf(policy.id), content: writeNative(environment, policy) };
    return loadPolicy(environment, file).problems.map(({ file: _file, line: _line, ...problem }) => problem);
  }

  requireValid(policies: readonly Policy[]): void {
    const problems = policies.flatMap((policy) => this.validate(policy));
    if (problems.length > 0) throw invalidPolicy(problems);
  }

  #textOf(policy: Policy, slot: Slot | undefined): string {
    const { environment } = this.library;
    const plain = writeNative(environment, policy);
    if (!slot || slot.problems.length > 0) return plain;
    const content = writeNative(environment, policy, slot.file.content);
    // With its comments, the text may pass the size limit.
    return loadPolicy(environment, { name: slot.file.name, content }).compiled ? content : plain;
  }

  async #put(id: string, policy: Policy | undefined, slot: Slot | undefined): Promise<void> {
    const { store } = this.library;
    const { name = fileNameOf(id), revision = null } = slot?.file ?? {};
    const content = policy && this.#textOf(policy, slot);
    const isDone = await usingStore(`change ${name}`, () =>
      content === undefined
        ? revision === null || store.remove(name, revision)
        : store.write(name, content, revision),
    );
    if (!isDone) throw conflict(id);
  }

  /** Saves a policy, or removes the one at this id. */
  async replace(
    id: string,
    policy: Policy | undefined,
    expected: { readonly revision: string | null },
  ): Promise<void> {
    if (expected?.revision === undefined)
      throw configError('invalid_option', 'Pass { revision } as read() gave it, or null for a new policy.');
    if (policy) this.requireValid([policy]);
    await this.library.refresh();
    const slot = this.library.shelf.slots.get(id);
    if ((slot?.file.revision ?? null) !== expected.revision) throw conflict(id);
    await this.#put(id, policy, slot);
    await this.library.refresh();
  }

  async import(policies: readonly Policy[], dryRun: boolean): Promise<PolicyChange[]> {
    const { library } = this;
    this.requireValid(policies);
    await library.refresh();
    const { slots } = library.shelf;
    // A broken file holds someone's unfinished edit, which an overlay would lose.
    const broken = policies.flatMap(({ id }) => slots.get(id)?.problems ?? []);
    if (broken.length > 0) throw invalidPolicy(broken);
    const changes = planImport(library.environment, library.set, policies);
    this.requireValid(changes.flatMap(({ policy }) => policy ?? []));
    if (dryRun) return changes;
    for (const { id, action, policy } of changes)
      if (action !== 'unchanged') await this.#put(id, policy, slots.get(id));
    await library.refresh();
    return changes;
  }
}
