import { type DeliveryState, type Fault, MailError } from '@mailwright/core';
import type { Redact } from './redact.js';
import type { Reply } from './reply.js';
import { retryAfterMs } from './retry-after.js';

const MAYBE = 'The mail may have been delivered.';

/** Each kind is the `code` of the error. Unless said otherwise: the transport's fault, and not sent. */
const FAILURES = {
  message_refused: { fault: 'message', what: 'refused the mail', advice: 'Correct the mail.' },
  message_too_large: { fault: 'message', what: 'found the mail too large', advice: 'Link to large files.' },
  auth_failed: { what: 'refused the credentials', advice: 'Check the key and its region.' },
  server_refused: {
    what: 'does not let this account send the mail',
    advice: "Check the key's rights, the sender's domain, the region and the quota.",
  },
  rate_limited: { what: 'is limiting the rate', advice: 'Try again later.' },
  server_unavailable: { what: 'is unavailable', advice: 'Try again later.' },
  unexpected_redirect: {
    what: 'answered with a redirect, which is never followed with credentials',
    advice: 'Set base_url to the final address.',
  },
  request_refused: { what: 'refused the request', advice: 'Check base_url and any proxy.' },
  provider_error: { delivery: 'unknown', what: 'failed', advice: MAYBE },
  invalid_response: { delivery: 'unknown', what: 'did not confirm the mail', advice: MAYBE },
} satisfies Record<string, Failure>;

interface Failure {
  readonly fault?: Fault;
  readonly delivery?: DeliveryState;
  readonly what: string;
  readonly advice: string;
}

export type FailureKind = keyof typeof FAILURES;

const BY_STATUS: Readonly<Record<number, FailureKind>> = {
  400: 'message_refused',
  401: 'auth_failed',
  402: 'server_refused',
  403: 'server_refused',
  413: 'message_too_large',
  422: 'message_refused',
  429: 'rate_limited',
  503: 'server_unavailable',
};

/** Looks a provider's own error code up in a table of the kinds that its status would get wrong. */
export function kindOf(kinds: Readonly<Record<string, FailureKind>>, code: unknown): FailureKind | undefined {
  const key = typeof code === 'number' ? String(code) : code;
  return typeof key === 'string' && Object.hasOwn(kinds, key) ? kinds[key] : undefined;
}

function kindByStatus(status: number, isPage: boolean): FailureKind {
  const kind = BY_STATUS[status];
  // A web page comes from a proxy, which has no opinion of the mail.
  if (kind) return isPage && kind === 'message_refused' ? 'request_refused' : kind;
  if (status >= 500) return 'provider_error';
  if (status >= 400) return 'request_refused';
  // 303 is how a server answers a POST that it has carried out. 0 is a redirect hidden by the runtime.
  return status === 0 || (status >= 300 && status !== 303) ? 'unexpected_redirect' : 'invalid_response';
}

function describeBody({ text, json }: Reply, isPage: boolean): string {
  if (json !== undefined) return text;
  if (!isPage) return text.trim() || 'an empty reply';
  const title = /<title>([^<]{1,200})</i.exec(text)?.[1];
  return title ? `a web page titled "${title}"` : 'a web page';
}

/** The error for a reply that did not accept the mail. */
export function replyError(
  name: string,
  reply: Reply,
  refusal: { kind?: FailureKind; reason?: string; status?: number },
  redact: Redact,
): MailError {
  const isPage = reply.text.trimStart().startsWith('<');
  const code = refusal.kind ?? kindByStatus(refusal.status ?? reply.status, isPage);
  const { fault = 'transport', delivery, what, advice }: Failure = FAILURES[code];
  const reason = redact(refusal.reason || describeBody(reply, isPage));
  return new MailError(`${name} ${what} (HTTP ${reply.status}: ${reason}). ${advice}`, {
    code,
    fault,
    delivery,
    retryAfterMs: fault === 'transport' ? retryAfterMs(reply.headers, code === 'rate_limited') : undefined,
  });
}
