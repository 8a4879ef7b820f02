import { describeError } from '@mailwright/core/toolkit';
import type { Engine } from '../engine.js';
import { findDeclared } from '../mails/mail-types.js';
import type { Outcome, Success } from '../plugins/processor.js';

/** What has happened to a mail stays so, whatever those who hear of it do. */
async function tell(
  { logger }: Engine,
  who: string,
  { message }: Outcome,
  listener: () => unknown,
): Promise<void> {
  try {
    await listener();
  } catch (error) {
    try {
      logger.error(`${who} failed for ${message.messageId}: ${describeError(error)}`, error);
    } catch {
      // Not even a broken logger turns a sent mail into a failed one.
    }
  }
}

/** Runs `postSend`, to which the `sent` and `failed` events belong. */
export async function finish(engine: Engine, given: Outcome): Promise<void> {
  const { type } = given.message;
  const outcome = { ...given, type };
  const declared = findDeclared(engine.registries.mails, type);
  const own = declared?.mail.postSend && {
    id: declared.id,
    weight: 300,
    postSend: declared.mail.postSend.bind(declared.mail),
  };
  for (const { id, processor } of engine.pipeline.stepsFor(type, own ? [own] : [])) {
    if (processor.postSend)
      await tell(engine, `The postSend phase of "${id}"`, outcome, () => processor.postSend?.(outcome));
  }
}

export async function announceQueued(engine: Engine, outcome: Success): Promise<void> {
  for (const listener of engine.queuedListeners)
    await tell(engine, 'A queued listener', outcome, () => listener(outcome));
}
