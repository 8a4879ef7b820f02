import { MailError, type MailErrorOptions } from '@mailwright/core';

/** One failed try at a mail. */
export interface Attempt {
  readonly transport: string;
  readonly error: MailError;
}

export const anyUnknown = (attempts: readonly Attempt[]): boolean =>
  attempts.some(({ error }) => error.delivery === 'unknown');

/**
 * One error that lists every attempt, and otherwise reads as the last one. Once any attempt may have
 * delivered the mail, no later refusal makes it surely not sent.
 */
export function errorOfAttempts(
  headline: string,
  attempts: readonly Attempt[],
  overrides?: Partial<MailErrorOptions>,
): MailError {
  const errors = attempts.map(({ error }) => error);
  const { code, fault, retryable, retryAfterMs, rejected, field } = errors.at(-1) as MailError;
  const lines = attempts.map(
    ({ transport, error }, index) => `${index + 1}. ${transport}: ${error.message.replaceAll('\n', '\n   ')}`,
  );
  const transcripts = attempts.flatMap(({ transport, error }) =>
    error.transcript === undefined ? [] : `# ${transport}\n${error.transcript}`,
  );
  const delivery = overrides?.delivery ?? (anyUnknown(attempts) ? 'unknown' : 'not-sent');
  const fate = delivery === 'unknown' ? '; the mail may have been delivered' : '';
  return new MailError([`${headline}${fate}:`, ...lines].join('\n'), {
    code,
    fault,
    retryable,
    retryAfterMs,
    rejected,
    field,
    delivery,
    transcript: transcripts.join('\n') || undefined,
    cause: new AggregateError(errors, 'The error of each attempt.'),
    ...overrides,
  });
}
