import type { Environment } from '../environment.js';
import { type Loaded, loadPolicy } from '../format/load.js';
import type { PolicyProblem } from '../policy.js';
import type { StoredPolicy } from '../store/store.js';
import type { CompiledPolicy } from './compile.js';

/** The stored text of one id. */
export interface Slot {
  readonly file: StoredPolicy;
  /** The last good policy. */
  readonly compiled?: CompiledPolicy;
  readonly problems: readonly PolicyProblem[];
}

/** What the store held when it was last read. Only a text that has changed is compiled again. */
export class Shelf {
  slots: ReadonlyMap<string, Slot> = new Map();
  #loaded = new Map<string, Loaded & { readonly file: StoredPolicy }>();

  constructor(readonly environment: Environment) {}

  get problems(): PolicyProblem[] {
    return [...this.slots.values()].flatMap(({ problems }) => problems);
  }

  #isKnown({ name, revision }: StoredPolicy): boolean {
    return this.#loaded.get(name)?.file.revision === revision;
  }

  /** An editor that saves in place empties the file first. */
  mayBeMidSave(files: readonly StoredPolicy[]): boolean {
    return files.some(
      (file) => file.content.length === 0 && this.#loaded.has(file.name) && !this.#isKnown(file),
    );
  }

  /** Gives whether anything changed. */
  update(files: readonly StoredPolicy[]): boolean {
    if (files.length === this.#loaded.size && files.every((file) => this.#isKnown(file))) return false;
    this.#loaded = new Map(
      files.map((file) => {
        const known = this.#isKnown(file) ? this.#loaded.get(file.name) : undefined;
        return [file.name, known ?? { ...loadPolicy(this.environment, file), file }];
      }),
    );
    const slots = new Map<string, Slot>();
    for (const { id, file, compiled, problems } of this.#loaded.values()) {
      const [twin, lastGood] = [slots.get(id), this.slots.get(id)?.compiled];
      if (twin) {
        const message = `${twin.file.name} is the policy ${id} too. Remove one of the two.`;
        const problem = { policy: id, file: file.name, line: 1, message };
        slots.set(id, { file: twin.file, compiled: lastGood, problems: [...twin.problems, problem] });
      } else slots.set(id, { file, compiled: compiled ?? lastGood, problems });
    }
    this.slots = slots;
    return true;
  }
}
