import { describeError, fieldError, quote } from '@mailwright/core/toolkit';
import type { Logger, Mailer } from '@mailwright/mailer';
import type { FormattedMessage, LegacyMessage } from '../array/message.js';
import { format } from '../backends/format.js';
import type { Overrides } from '../overrides/overrides.js';
import type { Usage } from '../overrides/usage.js';
import { textOf } from '../text/markup.js';
import { runHook } from './alter.js';
import { Call, type CallPlan, localeOf } from './call.js';
import { checkModuleName, type Modules } from './modules.js';
import type { MailManagerOptions } from './options.js';

/** What the parts of one manager share. */
export interface Runtime extends Pick<MailManagerOptions, 'onFailure'> {
  readonly mailer: Mailer;
  readonly logger: Logger;
  readonly modules: Modules;
  readonly overrides: Overrides;
  readonly usage: Usage;
}

const STOCK_NOTICE = 'The email could not be sent. If this keeps happening, tell the site administrator.';

/** A typed mail may have the old one's id. Until it overrides, neither its code nor its wording may apply. */
function typeOf(mailer: Mailer, module: string, key: string): string {
  const isTaken = mailer.registries.mails.find(`${module}.${key.split('.')[0]}`);
  return `${module}.${isTaken ? 'legacy_' : ''}${key}`;
}

async function planFor({ mailer, overrides }: Runtime, message: LegacyMessage): Promise<CallPlan> {
  const { module, key, params } = message;
  checkModuleName(module);
  if (typeof key !== 'string') throw fieldError('invalid_field', 'key', 'must be a string.');
  const locale = localeOf(message.langcode);
  const override = await overrides.inForce(module, key);
  const typed = await runHook(module, 'fromArray', () => override?.fromArray(message));
  const type = typeOf(mailer, module, key);
  if (!typed) return { module, key, message, runsHook: true, input: { type, params, locale } };
  const given = { type, locale, to: message.to || undefined, replyTo: message['reply-to'] || undefined };
  return { module, key, message, runsHook: false, input: { ...given, ...typed } };
}

async function send({ logger }: Runtime, call: Call, message: LegacyMessage): Promise<unknown> {
  const { status, rejected } = await call.send();
  if (status === 'skipped') return null;
  if (rejected.length > 0) {
    const refusals = rejected.map(({ address, reason }) => `${address} (${reason})`).join(', ');
    logger.warn(`The mail ${quote(message.id)} did not reach ${refusals}.`);
  }
  return call.handover?.result ?? true;
}

/** A back end formats a mail that it sends. Any other is formatted here. */
async function formatted(
  { modules }: Runtime,
  call: Call | undefined,
  message: LegacyMessage,
): Promise<FormattedMessage> {
  if (call?.handover?.formatted) return call.handover.formatted;
  const { backends } = modules;
  const isOld = call && !call.handover?.isTaken && backends.registry.find(call.backend);
  message.subject = call?.subject ?? textOf(message.subject, 'subject');
  return format(isOld ? await backends.instanceOf(call.backend) : undefined, message, call?.siteUrl);
}

/** The old `mail()`. Whatever goes wrong is logged, and the caller gets the message all the same. */
export async function mail(
  runtime: Runtime,
  message: LegacyMessage,
  sends: boolean,
): Promise<FormattedMessage> {
  const { id, module, key } = message;
  let call: Call | undefined;
  let result: unknown;
  const fail = (error: unknown): void => {
    if (result !== false)
      runtime.logger.error(`The mail ${quote(id)} failed: ${describeError(error)}`, error);
    result = false;
  };
  try {
    call = new Call(runtime.modules, await planFor(runtime, message));
    await runtime.usage.note(module, key, call.plan.runsHook ? 'hook' : 'override');
    result = await (sends ? send(runtime, call, message) : call.write());
  } catch (error) {
    fail(error);
  }
  const finished = await formatted(runtime, call, message).catch((error: unknown) => {
    // A mail that has left is no failure, whatever happens now.
    if (!result) fail(error);
    return Object.assign(message, { body: '' }) as FormattedMessage;
  });
  if (!sends) return finished;
  finished.result = result;
  if (result && call?.plan.runsHook && !finished.subject && !String(finished.body).trim())
    runtime.logger.warn(
      `The mail ${quote(id)} was sent with no subject and no body. Check its module and key.`,
    );
  const notice = message.params?._error_message ?? STOCK_NOTICE;
  if (result === false && notice !== false) await runtime.onFailure?.(String(notice), finished);
  return finished;
}
