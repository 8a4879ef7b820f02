import { configError, suggest } from '@mailwright/core/toolkit';
import type { Context } from '../compose/context.js';
import type { Draft } from '../compose/draft.js';
import type { Engine } from '../engine.js';
import type { Failure, Processor, Success } from '../plugins/processor.js';

/** The listeners that `mailer.on` takes. Each is awaited. */
export interface MailerEvents {
  /** The mail is rendered, and can still be altered, or rejected with `mail.skip(reason)`. */
  message(mail: Draft, context: Context): unknown;
  /** The queue has stored it. `sent` or `failed` follows, in the worker. */
  queued(event: Success): unknown;
  sent(event: Success): unknown;
  /** For good: a queued mail that will be tried again has not failed yet. */
  failed(event: Failure): unknown;
}

function toProcessor(event: string, listener: (event: unknown) => unknown): Processor {
  if (event === 'message') return { weight: 600, postRender: listener };
  if (event === 'failed') return { postSend: (outcome) => outcome.error && listener(outcome) };
  if (event === 'sent')
    return { postSend: (outcome) => outcome.receipt?.status === 'sent' && listener(outcome) };
  const advice = suggest(event, ['message', 'queued', 'sent', 'failed']);
  throw configError('invalid_option', `A mailer has no event "${event}". ${advice}`);
}

/** Adds a listener to the pipeline, and gives the function that removes it. */
export function listen(engine: Engine, event: string, listener: (event: unknown) => unknown): () => void {
  if (typeof listener !== 'function') throw configError('invalid_option', 'A listener must be a function.');
  if (event === 'queued') {
    const own = (outcome: Success): unknown => listener(outcome);
    engine.queuedListeners.add(own);
    return () => void engine.queuedListeners.delete(own);
  }
  const { processors } = engine.registries;
  const id = `${event} listener #${processors.revision + 1}`;
  processors.register({ id, owner: id, value: toProcessor(event, listener) });
  return () => void processors.removeOwner(id);
}
