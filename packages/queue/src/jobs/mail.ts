import { deserialize, type Message, type SerializedMessage, serialize } from '@mailwright/core';
import type { QueueOptions } from '@mailwright/mailer';
import { createJob, type Job, MAIL } from './job.js';

export interface MailPayload {
  readonly message: SerializedMessage;
  /** The ids of the seals that it must not leave without. */
  readonly seals: readonly string[];
}

export async function createMailJob(
  message: Message,
  options: QueueOptions & Pick<MailPayload, 'seals'>,
): Promise<Job> {
  const { seals, sendAt, priority, expiresInMs, idempotencyKey } = options;
  const { messageId, type, subject, envelope } = message;
  // Inboxes sort by Date, and would bury a mail that is dated a week before it arrives.
  const isDatedEarly = sendAt !== undefined && sendAt > message.date && message.generated.includes('date');
  const payload: MailPayload = {
    message: await serialize(isDatedEarly ? { ...message, date: sendAt } : message),
    seals,
  };
  const mail = { messageId, type, subject, to: envelope.to };
  return createJob({ kind: MAIL, payload, mail, sendAt, priority, expiresInMs, idempotencyKey });
}

export async function readMail({ payload }: Job): Promise<{ message: Message; seals: readonly string[] }> {
  const { message, seals }: MailPayload = Object(payload);
  return { message: await deserialize(message), seals };
}
