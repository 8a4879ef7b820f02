import { MailError } from '@mailwright/core';
import { configError, describeError } from '@mailwright/core/toolkit';

const STATUSES: Readonly<Record<string, number>> = {
  invalid_request: 400,
  invalid_option: 400,
  forbidden: 403,
  not_found: 404,
  missing_plugin: 404,
  wait_timeout: 408,
  policy_conflict: 409,
  request_too_large: 413,
};

export const notFound = (message: string): MailError => configError('not_found', message);

/** Our own errors hold no secret, but one from an app's code may quote a DSN or a database URL. */
export const withoutCredentials = (text: string): string =>
  text.replace(/(?<=:\/\/)\S+/g, (rest) => rest.replace(/^.*@/, '…@').replace(/\?.*/, '?…'));

export function failureResponse(error: unknown): Response {
  const message = withoutCredentials(describeError(error));
  if (!(error instanceof MailError))
    return Response.json({ error: { code: 'unexpected', message } }, { status: 500 });
  const { code, field } = error;
  return Response.json({ error: { code, message, field } }, { status: STATUSES[code] ?? 422 });
}
