import { MailError } from '@mailwright/core';
import { describeError } from '@mailwright/core/toolkit';
import type { Redact } from './redact.js';

interface SystemError {
  readonly code?: unknown;
  readonly syscall?: unknown;
  readonly message?: unknown;
  readonly cause?: SystemError;
  readonly errors?: readonly SystemError[];
}

const NO_CONNECTION = /^(?:ECONNREFUSED|ENOTFOUND|EAI_AGAIN|UND_ERR_CONNECT_TIMEOUT|ConnectionRefused)$/;
const BAD_CERTIFICATE = /CERT|^UNABLE_TO_/;
const NO_HANDSHAKE = /^ERR_SSL_.*(?:VERSION|HANDSHAKE|PACKET_LENGTH)/;

function innermost(error: SystemError | undefined, depth = 0): SystemError {
  const inner = error?.cause ?? error?.errors?.[0];
  return inner && depth < 5 ? innermost(inner, depth + 1) : (error ?? {});
}

/** fetch does not say how far it got, so a mail counts as not sent only where the cause proves it. */
function failureBeforeSending({ code, syscall, message }: SystemError): string | undefined {
  if (BAD_CERTIFICATE.test(String(code))) return 'certificate_refused';
  if (NO_HANDSHAKE.test(String(code))) return 'tls_failed';
  // fetch refuses the ports of other protocols with an error that has no code.
  const neverConnected = NO_CONNECTION.test(String(code)) || syscall === 'connect' || message === 'bad port';
  return neverConnected ? 'connection_failed' : undefined;
}

/** The error for a request that got no reply. */
export function networkError(name: string, thrown: unknown, redact: Redact): MailError {
  const root = innermost(thrown as SystemError);
  const reason = redact(describeError(root));
  // The original can hold the request or the raw reply, keys included.
  const cause = Object.assign(
    new Error(reason),
    typeof root.code === 'string' && { code: redact(root.code) },
  );
  const code = failureBeforeSending(root);
  if (code) {
    const text = `Cannot connect to ${name} (${reason}). Check the host, its certificate and the network.`;
    return new MailError(text, { code, fault: 'transport', cause });
  }
  const text = `The connection to ${name} ended with no reply (${reason}). The mail may have been delivered.`;
  return new MailError(text, { code: 'connection_lost', fault: 'transport', delivery: 'unknown', cause });
}

export function timeoutError(name: string, timeoutMs: number): MailError {
  const text = `${name} did not answer within ${timeoutMs} ms. The mail may have been delivered.`;
  return new MailError(text, { code: 'timeout', fault: 'transport', delivery: 'unknown' });
}
