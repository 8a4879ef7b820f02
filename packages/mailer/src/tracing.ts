import type { TracingChannel } from 'node:diagnostics_channel';
import { MailError, type Message, type Receipt } from '@mailwright/core';
import { nodeModule } from '@mailwright/core/toolkit';

const diagnostics = nodeModule('node:diagnostics_channel');
const channels = {
  send: diagnostics?.tracingChannel('mailwright.send'),
  deliver: diagnostics?.tracingChannel('mailwright.deliver'),
};

/** A server's words name addresses, so a trace gets the facts of an error and not its text. */
function withoutWords(error: unknown): Error {
  const {
    code = 'unexpected',
    fault,
    retryable,
    delivery,
  } = error instanceof MailError ? error : ({} as Partial<MailError>);
  return Object.assign(new Error(code), { code, fault, retryable, delivery });
}

function summarize({ status, messageId, providerId, transport, accepted, rejected }: Receipt): object {
  return { status, messageId, providerId, transport, accepted: accepted.length, rejected: rejected.length };
}

type Work = () => Promise<Receipt>;

async function publish(
  channel: TracingChannel,
  mail: object,
  detailed: boolean,
  work: Work,
): Promise<Receipt> {
  const { type, messageId } = Object(mail) as Partial<Message>;
  let result: Promise<Receipt> | undefined;
  const shown = (): Promise<unknown> => {
    result = work();
    return detailed ? result : result.then(summarize, (error) => Promise.reject(withoutWords(error)));
  };
  // Subscribers get the shown result; the caller gets the real one.
  await Promise.allSettled([channel.tracePromise(shown, { type, messageId, ...(detailed && { mail }) })]);
  return result as Promise<Receipt>;
}

/** Publishes the work on a tracing channel, if anyone listens. Only `detailed` shows addresses and bodies. */
export function traced(
  name: keyof typeof channels,
  mail: object,
  detailed: boolean,
  work: Work,
): Promise<Receipt> {
  const channel = channels[name] as (TracingChannel & { hasSubscribers?: boolean }) | undefined;
  return channel?.hasSubscribers ? publish(channel, mail, detailed, work) : work();
}
