import { configError, quote, suggest } from '@mailwright/core/toolkit';
import { checkOverride, type Override } from './override.js';
import type { OverrideState } from './service.js';
import { type StateStore, StoredMap } from './store.js';

const STATES: readonly unknown[] = ['disabled', 'enabled', 'imported'];

/** The overrides, and which are on. That is read for each mail, since another process may switch one. */
export class Overrides {
  readonly all: ReadonlyMap<string, Override>;
  readonly #stored?: StoredMap<OverrideState>;

  constructor(overrides: Readonly<Record<string, Override>>, store: StateStore | undefined) {
    this.all = new Map(Object.entries(overrides));
    for (const [id, override] of this.all) checkOverride(id, override);
    const expected = '"disabled", "enabled" or "imported"';
    this.#stored = store && new StoredMap(store, 'overrides', (value) => STATES.includes(value), expected);
  }

  get canSwitch(): boolean {
    return this.#stored !== undefined;
  }

  get(id: string): Override {
    const override = this.all.get(id);
    if (override) return override;
    const advice = this.all.size > 0 ? suggest(String(id), [...this.all.keys()]) : 'The manager has none.';
    throw configError('unknown_override', `There is no override ${quote(String(id))}. ${advice}`);
  }

  /** The ids of those that cover a mail, the more specific first. */
  covering(module: string, key: string): string[] {
    return [`${module}.${key}`, module].filter((id) => this.all.has(id));
  }

  async states(): Promise<Map<string, OverrideState>> {
    const stored = await this.#stored?.read();
    return new Map(
      [...this.all].map(([id, { enabled }]) => [id, stored?.get(id) ?? (enabled ? 'enabled' : 'disabled')]),
    );
  }

  async inForce(module: string, key: string): Promise<Override | undefined> {
    const covering = this.covering(module, key);
    if (covering.length === 0) return undefined;
    const states = await this.states();
    const id = covering.find((id) => states.get(id) !== 'disabled');
    return id === undefined ? undefined : this.get(id);
  }

  /** Where a switch is stored. One that a restart would undo is refused. */
  get stored(): StoredMap<OverrideState> {
    if (this.#stored) return this.#stored;
    throw configError(
      'needs_state',
      'The switch would not survive a restart. Give createMailManager a "state" folder, or set "enabled" on the override.',
    );
  }
}
