import type { FailureKind } from './failures.js';
import type { Reply } from './reply.js';

/** One POST. A body that is not FormData is sent as JSON. */
export interface ApiRequest {
  readonly path: string;
  readonly headers?: Readonly<Record<string, string>>;
  readonly body: object;
}

/** A reply that settles what became of each recipient. Whoever is not in `rejected` was accepted. */
export interface Outcome {
  readonly id?: string;
  /** By address, in lower case. */
  readonly ids?: ReadonlyMap<string, string | undefined>;
  /** By address, in lower case. */
  readonly rejected?: ReadonlyMap<string, { readonly code: string; readonly reason: string }>;
}

/** What a provider says of a failure. Without a `kind`, the HTTP status decides. */
export interface Refusal {
  readonly kind?: FailureKind;
  readonly reason?: string;
  /** The status that the body reports, where that outranks the reply's own. */
  readonly status?: number;
}

/** The headers that authenticate one request, and every secret that they were made from. */
export interface Authorization {
  readonly headers: Readonly<Record<string, string>>;
  readonly secrets: readonly string[];
}

/** All that the shared client needs to know of a provider's HTTP API. */
export interface Api {
  /** As in the DSN, such as `mailgun+api`. */
  readonly scheme: string;
  readonly origin: string;
  /** The limits that the provider documents. `encoded` says that files count as base64. */
  readonly limits: { readonly megabytes?: number; readonly encoded?: boolean; readonly recipients?: number };
  authorize(url: string, body: string | FormData): Authorization | Promise<Authorization>;
  /** Undefined when the reply does not settle the mail's fate. */
  outcome(reply: Reply, recipients: readonly string[]): Outcome | undefined;
  refusal(reply: Reply): Refusal;
}

export function basicAuth(user: string, password: string): Authorization {
  const token = btoa(`${user}:${password}`);
  return { headers: { authorization: `Basic ${token}` }, secrets: [token, password] };
}

export function bearerAuth(token: string): Authorization {
  return { headers: { authorization: `Bearer ${token}` }, secrets: [token] };
}

/** The outcome at a provider that takes a mail whole or not at all, and proves it with an id. */
export function takenAs(reply: Reply, id: string | undefined): Outcome | undefined {
  return reply.ok && id ? { id } : undefined;
}
