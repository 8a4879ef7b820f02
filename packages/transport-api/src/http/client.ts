import { MailError, type Receipt } from '@mailwright/core';
import { abortError, allRejectedError } from '@mailwright/core/toolkit';
import type { HttpOptions } from '../setup/options.js';
import type { Api, ApiRequest, Outcome } from './api.js';
import { parseBaseUrl } from './base-url.js';
import { replyError } from './failures.js';
import { networkError, timeoutError } from './network-error.js';
import { type Redact, redactor } from './redact.js';
import { type Reply, readReply } from './reply.js';

/** The mail that a request carries. */
export interface Consignment {
  readonly messageId: string;
  readonly recipients: readonly string[];
  readonly signal?: AbortSignal;
}

/** The one HTTP client behind every provider. It never retries: that is for failover and the queue. */
export interface Client {
  readonly name: string;
  post(request: ApiRequest, consignment: Consignment): Promise<Receipt>;
}

const DEFAULT_TIMEOUT_MS = 30_000;
const LONGEST_TIMER = 2 ** 31 - 1;

function keysTimeoutError(name: string, timeoutMs: number): MailError {
  const text = `The "credentials" function of ${name} gave nothing within ${timeoutMs / 1000} s. Check it, or raise the timeout.`;
  return new MailError(text, { code: 'timeout', fault: 'transport' });
}

function receiptOf(outcome: Outcome, { messageId, recipients }: Consignment, redact: Redact): Receipt {
  const rejected = recipients.flatMap((address) => {
    const refusal = outcome.rejected?.get(address.toLowerCase());
    return refusal
      ? { address, code: redact(refusal.code), reason: redact(refusal.reason), retryable: false }
      : [];
  });
  const accepted = recipients.filter((address) => !outcome.rejected?.has(address.toLowerCase()));
  if (accepted.length === 0) throw allRejectedError(rejected);
  const ids = accepted.flatMap((address) => {
    const id = outcome.ids?.get(address.toLowerCase());
    return id ? [[address, id] as const] : [];
  });
  const providerId = ids[0]?.[1] ?? outcome.id;
  return {
    status: 'sent',
    messageId,
    ...(providerId && { providerId }),
    ...(ids.length > 0 && { providerIds: Object.fromEntries(ids) }),
    accepted,
    rejected,
  };
}

export function createClient(api: Api, options: HttpOptions): Client {
  const { timeoutMs = DEFAULT_TIMEOUT_MS } = options;
  const base = parseBaseUrl(options.baseUrl ?? api.origin, api.scheme);
  const name = `${api.scheme}://${base.host}`;

  /** Keys may come from the app's own function, which must not hold a send for ever. */
  async function authorize(url: string, body: string | FormData, signal?: AbortSignal) {
    if (signal?.aborted) throw abortError(signal);
    let giveUp = (): void => {};
    const givenUp = new Promise<never>((_, reject) => {
      giveUp = () => reject(signal?.aborted ? abortError(signal) : keysTimeoutError(name, timeoutMs));
    });
    const timer = setTimeout(giveUp, Math.min(timeoutMs, LONGEST_TIMER));
    signal?.addEventListener('abort', giveUp);
    try {
      return await Promise.race([api.authorize(url, body), givenUp]);
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener('abort', giveUp);
    }
  }

  async function exchange(
    url: string,
    init: RequestInit,
    redact: Redact,
    signal?: AbortSignal,
  ): Promise<Reply> {
    if (signal?.aborted) throw abortError(signal);
    const controller = new AbortController();
    const abort = (): void => controller.abort();
    const timer = setTimeout(abort, Math.min(timeoutMs, LONGEST_TIMER));
    signal?.addEventListener('abort', abort);
    try {
      const send = options.fetch ?? fetch;
      return await readReply(await send(url, { ...init, redirect: 'manual', signal: controller.signal }));
    } catch (error) {
      if (signal?.aborted) throw abortError(signal, 'unknown');
      throw controller.signal.aborted ? timeoutError(name, timeoutMs) : networkError(name, error, redact);
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener('abort', abort);
    }
  }

  return {
    name,
    async post(request, consignment) {
      const url = base.origin + base.pathname.replace(/\/$/, '') + request.path;
      const body = request.body instanceof FormData ? request.body : JSON.stringify(request.body);
      const authorization = await authorize(url, body, consignment.signal);
      const headers = {
        accept: 'application/json',
        'user-agent': 'mailwright',
        ...(typeof body === 'string' && { 'content-type': 'application/json' }),
        ...request.headers,
        ...authorization.headers,
      };
      const redact = redactor(authorization.secrets);
      const reply = await exchange(url, { method: 'POST', headers, body }, redact, consignment.signal);
      const outcome = api.outcome(reply, consignment.recipients);
      if (!outcome) throw replyError(name, reply, api.refusal(reply), redact);
      return receiptOf(outcome, consignment, redact);
    },
  };
}
