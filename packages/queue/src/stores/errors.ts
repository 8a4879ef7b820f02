import { type DeliveryState, MailError } from '@mailwright/core';
import { configError, describeError } from '@mailwright/core/toolkit';

interface Named {
  readonly name: string;
}

export function unsupported(
  { name }: Named,
  what: string,
  advice = 'The SQLite and BullMQ stores can.',
): MailError {
  return configError('queue_unsupported', `The queue at ${name} cannot ${what}. ${advice}`);
}

/** What a store's engine threw, as a MailError. `unknown` when a job may have been stored all the same. */
export function storeError({ name }: Named, cause: unknown, delivery: DeliveryState = 'not-sent'): MailError {
  if (cause instanceof MailError) return cause;
  const fate = delivery === 'unknown' ? ' The job may have been stored all the same.' : '';
  // No `cause`: Redis errors carry their command's arguments, which are a password or a whole mail.
  return new MailError(`The queue at ${name} failed: ${describeError(cause).replace(/\.$/, '')}.${fate}`, {
    code: 'queue_unavailable',
    fault: 'transport',
    delivery,
  });
}

export const closedError = (): MailError =>
  configError('mailer_closed', 'The mailer has been closed, and its queue with it. Create another.');

/** Runs an operation of a store, so that only a MailError comes of it. */
export async function guarded<Result>(store: Named, operation: () => Promise<Result>): Promise<Result> {
  try {
    return await operation();
  } catch (error) {
    throw storeError(store, error);
  }
}
