import { MailError } from '@mailwright/core';
import { describeError } from '@mailwright/core/toolkit';
import type { Context, Draft, Processor } from '@mailwright/mailer';
import { Bridge } from '../array/bridge.js';
import { splitType, startMessage } from '../array/message.js';
import { siteOf } from '../site.js';
import type { Modules } from './modules.js';

export const HOOK_WEIGHT = 500;

/** Mails for which a manager runs the alter hooks itself, with the array that it already has. */
export const managed = new WeakSet<Draft>();

export async function runHook<Result>(
  module: string,
  hook: string,
  call: () => Result,
): Promise<Awaited<Result>> {
  try {
    return await call();
  } catch (cause) {
    const text = `The ${hook} hook of "${module}" failed: ${describeError(cause)}`;
    throw new MailError(text, { code: 'processor_failed', fault: 'message', cause });
  }
}

/** Shows every alter hook the mail as policies left it. */
export async function runAlterHooks({ installed }: Modules, bridge: Bridge): Promise<void> {
  bridge.pull();
  for (const [name, module] of [...installed])
    await runHook(name, 'mailAlter', () => module.mailAlter?.(bridge.message));
}

/** Takes over what the hooks changed, or ends the mail if they cancelled it. */
export function settle(bridge: Bridge): void {
  if (bridge.message.send) {
    bridge.push();
    bridge.check();
  } else bridge.draft.skip('A mail hook cancelled it.');
}

/** The array of a mail that no old code wrote. */
export function bridgeTo(draft: Draft, { locale, settings }: Context): Bridge {
  const message = startMessage(...splitType(draft.type), { langcode: locale, params: draft.params });
  return new Bridge(message, draft, siteOf(settings), false);
}

/** Runs the alter hooks on the mails that do not come through the manager. */
export function alterProcessor(modules: Modules): Processor {
  return {
    id: 'legacy-alter',
    weight: HOOK_WEIGHT,
    async postRender(draft, context) {
      // A ready-made message is sent as it is.
      if (managed.has(draft) || draft.fields.raw) return;
      const bridge = bridgeTo(draft, context);
      await runAlterHooks(modules, bridge);
      settle(bridge);
    },
  };
}
