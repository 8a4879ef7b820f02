import { MailError, type Message, type Receipt } from '@mailwright/core';
import { abortError, asTransportError, configError, isMessage } from '@mailwright/core/toolkit';
import { compose } from './compose/compose.js';
import type { MailDraft } from './compose/mail-draft.js';
import { startDraft } from './compose/start-draft.js';
import { deliver, sealsOf } from './deliver/deliver.js';
import { announceQueued, finish } from './deliver/finish.js';
import type { Engine } from './engine.js';
import type { MailInput, RenderOptions, SendOptions } from './input.js';
import { blameMistypedId } from './mails/mail-types.js';
import type { ComposeProcessor } from './plugins/processor.js';
import type { Outbox } from './plugins/services.js';
import { checkSendOptions, outboxFor } from './send-options.js';
import { untilAborted } from './until-aborted.js';

function write(
  engine: Engine,
  draft: MailDraft,
  own: readonly ComposeProcessor[],
  options: RenderOptions,
): Promise<Message | undefined> {
  const steps = engine.pipeline.stepsFor(draft.type, [...own, ...(options.processors ?? [])]);
  return untilAborted(options.signal, () => compose(engine, draft, steps)).catch((error: unknown) => {
    throw blameMistypedId(engine.registries.mails, draft, error);
  });
}

async function handOver(
  engine: Engine,
  message: Message,
  params: unknown,
  outbox: Outbox | undefined,
  options: SendOptions,
): Promise<Receipt> {
  const { processors: _processors, ...queueOptions } = options;
  let receipt: Receipt;
  try {
    if (options.signal?.aborted) throw abortError(options.signal);
    // Refused now, while the caller can still hear of it.
    engine.routes.nameFor(message);
    receipt = await (outbox
      ? outbox.enqueue(message, { ...queueOptions, seals: sealsOf(engine, message).map(({ id }) => id) })
      : deliver(engine, message, { signal: options.signal }));
  } catch (thrown) {
    const error = asTransportError(thrown);
    await finish(engine, { message, params, error });
    throw error;
  }
  const outcome = { message, type: message.type, params, receipt };
  await (receipt.status === 'queued' ? announceQueued(engine, outcome) : finish(engine, outcome));
  return receipt;
}

export async function send(engine: Engine, input: MailInput | Message, given: SendOptions): Promise<Receipt> {
  checkSendOptions('send', given);
  if (isMessage(input)) {
    if (given.processors?.length) {
      const text = 'The option "processors" cannot alter a finished message. Pass it to render instead.';
      throw configError('invalid_option', text);
    }
    return handOver(engine, input, undefined, outboxFor(engine, input.type, given), given);
  }
  const [draft, own] = await startDraft(engine, input, given.signal);
  const declared = draft.declared?.mail.queue;
  const options = declared
    ? {
        ...given,
        priority: given.priority ?? declared.priority,
        expiresInMs: given.expiresInMs ?? declared.expiresInMs,
      }
    : given;
  const outbox = outboxFor(engine, draft.type, options);
  draft.queued = outbox !== undefined;
  const message = await write(engine, draft, own, options);
  if (message) return handOver(engine, message, draft.params, outbox, options);
  return {
    status: 'skipped',
    messageId: draft.head.messageId ?? '',
    accepted: [],
    rejected: [],
    reason: draft.skipped,
  };
}

export async function render(engine: Engine, input: MailInput, options: RenderOptions): Promise<Message> {
  checkSendOptions('render', options);
  const [draft, own] = await startDraft(engine, input, options.signal);
  draft.preview = true;
  const message = await write(engine, draft, own, options);
  if (message) return message;
  throw new MailError(`The mail would be skipped: ${draft.skipped}`, {
    code: 'mail_skipped',
    fault: 'message',
  });
}
