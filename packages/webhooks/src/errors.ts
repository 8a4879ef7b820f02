import { MailError } from '@mailwright/core';

/** The HTTP status with which each failure is answered. */
export const STATUSES = {
  webhook_invalid: 400,
  webhook_unauthorized: 401,
  webhook_too_large: 413,
  webhook_body_consumed: 500,
  webhook_handler_failed: 500,
  webhook_sns_failed: 502,
  webhook_busy: 503,
} as const;

/** A request that was refused (4xx), or that is worth sending again (5xx). */
export function webhookError(code: keyof typeof STATUSES, message: string, cause?: unknown): MailError {
  const isOurs = STATUSES[code] >= 500;
  return new MailError(message, { code, fault: isOurs ? 'config' : 'message', retryable: isOurs, cause });
}
