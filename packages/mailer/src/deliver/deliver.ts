import { MailError, type Message, type Receipt, type Rejection, type Seal } from '@mailwright/core';
import { abortError, composeSeals, describeError, sealsFor } from '@mailwright/core/toolkit';
import type { Engine } from '../engine.js';
import type { DeliverOptions } from '../plugins/host.js';
import { traced } from '../tracing.js';
import { untilAborted } from '../until-aborted.js';
import { Attempt } from './delivery.js';

export function sealsOf({ registries: { seals } }: Engine, message: Message): Seal[] {
  return sealsFor(
    seals.list().map(({ id }) => seals.shared(id)),
    message,
  );
}

function checkSeals(engine: Engine, message: Message, required: readonly string[]): void {
  const present = sealsOf(engine, message).map(({ id }) => id);
  const missing = required.find((id) => !present.includes(id));
  if (missing === undefined) return;
  throw new MailError(
    `The mail was queued for the seal "${missing}", which this mailer lacks. Give the worker the same signing plugins.`,
    {
      code: 'missing_seal',
      fault: 'config',
      retryable: true,
    },
  );
}

async function runBeforeDeliver(engine: Engine, attempt: Attempt): Promise<void> {
  for (const { id, processor } of engine.pipeline.stepsFor(attempt.type)) {
    if (attempt.reasonToSkip !== undefined) return;
    if (!processor.beforeDeliver) continue;
    try {
      await processor.beforeDeliver(attempt);
    } catch (cause) {
      if (cause instanceof MailError) throw cause;
      // Such as a suppression list whose database is away: the mail itself is sound.
      const text = `The beforeDeliver phase of "${id}" failed: ${describeError(cause)}`;
      throw new MailError(text, { code: 'processor_failed', fault: 'config', retryable: true, cause });
    }
  }
}

/** The same failure, also naming those who were left out before it. */
function withExcluded(error: MailError, excluded: readonly Rejection[]): MailError {
  if (excluded.length === 0) return error;
  return new MailError(error.message, {
    ...error,
    rejected: [...excluded, ...error.rejected],
    cause: error.cause,
  });
}

async function attemptDelivery(engine: Engine, original: Message, options: DeliverOptions): Promise<Receipt> {
  const { signal, seals, settled } = options;
  if (seals?.length) checkSeals(engine, original, seals);
  const attempt = new Attempt(original);
  await untilAborted(signal, () => runBeforeDeliver(engine, attempt));
  if (settled) attempt.without(settled);
  const { message, excluded, reasonToSkip: reason } = attempt;
  if (reason !== undefined)
    return { status: 'skipped', messageId: message.messageId, accepted: [], rejected: excluded, reason };
  if (signal?.aborted) throw abortError(signal);
  try {
    const seal = composeSeals(sealsOf(engine, message), message);
    const receipt = await engine.routes.send(message, {
      signal,
      seal: seal && ((bytes, envelope) => untilAborted(signal, () => seal(bytes, envelope))),
    });
    return excluded.length === 0 ? receipt : { ...receipt, rejected: [...excluded, ...receipt.rejected] };
  } catch (error) {
    throw withExcluded(error as MailError, excluded);
  }
}

/** One attempt at a finished message. */
export function deliver(engine: Engine, message: Message, options: DeliverOptions = {}): Promise<Receipt> {
  return traced('deliver', message, engine.traceMessages, () => attemptDelivery(engine, message, options));
}
