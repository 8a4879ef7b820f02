import { configError, quote, refuseUnknownOptions } from '@mailwright/core/toolkit';
import type { MailInput } from '@mailwright/mailer';
import type { LegacyMessage } from '../array/message.js';
import type { Awaitable } from '../backends/backend.js';

/** A policy, in the form that `@mailwright/policy` takes. */
export interface PolicyInput {
  readonly id: string;
  readonly adjusters: Readonly<Record<string, unknown>>;
  readonly locales?: Readonly<Record<string, Readonly<Record<string, unknown>>>>;
}

/** Lets a typed mail stand in for an old module's hook, while the callers stay as they are. */
export interface Override {
  readonly label?: string;
  /** What changes for readers or admins. It must be confirmed before the override is turned on. */
  readonly warning?: string;
  /** Whether it is on until somebody switches it. Default: false. */
  readonly enabled?: boolean;
  /** Gives the mail for a call, such as `group.input(…)`; or undefined, to leave that call to the old hook. */
  fromArray(message: LegacyMessage): Awaitable<MailInput | undefined>;
  /** Gives the module's old settings as policies. */
  import?(): Awaitable<readonly PolicyInput[]>;
}

export function checkOverride(id: string, override: Override): void {
  const owner = `The override ${quote(id)}`;
  refuseUnknownOptions(owner, override, ['label', 'warning', 'enabled', 'fromArray', 'import']);
  const problem = [
    !/^[^\s.]+(?:\..+)?$/.test(id) && 'must be named "module" or "module.key".',
    typeof override.fromArray !== 'function' && 'needs a fromArray(message).',
    override.import !== undefined &&
      typeof override.import !== 'function' &&
      'has an import that is no function.',
    typeof (override.enabled ?? false) !== 'boolean' && 'takes true or false as "enabled".',
  ].find(Boolean);
  if (problem) throw configError('invalid_option', `${owner} ${problem}`);
}
