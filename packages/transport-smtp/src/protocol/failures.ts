import { type DeliveryState, MailError } from '@mailwright/core';

/** How the line failed. `step` is what was awaited: `connect`, `TLS`, `the greeting`, a command. */
export interface Breakdown {
  readonly kind: 'closed' | 'timeout' | 'protocol';
  readonly detail?: string;
  readonly cause?: NodeJS.ErrnoException;
}

/** A failure that is the server's or the network's fault, before any mail was handed over. */
export function transportError(code: string, message: string, cause?: unknown): MailError {
  return new MailError(message, { code, fault: 'transport', cause });
}

/** Makes text from outside safe for a terminal or a log: one line, no control characters, bounded. */
export function printable(text: string): string {
  const line = text.replace(/[\p{Cc}\p{Cf}\s]+/gu, ' ').trim();
  return line.length > 1000 ? `${line.slice(0, 1000)}…` : line;
}

const NOT_TLS = /WRONG_VERSION_NUMBER|PACKET_LENGTH_TOO_LONG|UNKNOWN_PROTOCOL|RECORD_LAYER_FAILURE/;
const BAD_CERTIFICATE = /^(?!ERR_SSL_).*(?:CERT|SIGNATURE|INVALID_CA|INVALID_PURPOSE|HOSTNAME)/;

function explainTls(step: string, cause?: NodeJS.ErrnoException): [code: string, text: string] {
  const code = cause?.code ?? '';
  if (step === 'TLS' && NOT_TLS.test(code)) {
    return ['tls_failed', 'did not start with TLS. Use smtp:// with this port, which upgrades by STARTTLS.'];
  }
  if (BAD_CERTIFICATE.test(code)) {
    const advice =
      'Use the host name on the certificate, or trust its CA with tls.ca or NODE_EXTRA_CA_CERTS.';
    return [
      'certificate_refused',
      `has a certificate that is not trusted (${printable(cause?.message ?? '')}). ${advice}`,
    ];
  }
  const advice = 'Check that it supports TLS 1.2 or later, and whether it wants a client certificate.';
  return ['tls_failed', `failed the TLS handshake (${code || 'it closed the connection'}). ${advice}`];
}

function explain({ kind, detail, cause }: Breakdown, step: string): [code: string, text: string] {
  const why = cause ? ` (${cause.code ?? printable(cause.message)})` : '';
  if (step === 'connect') {
    const advice = 'Check the host and the port, and that no firewall is in the way.';
    return ['connection_failed', `cannot be reached${why || ` within ${detail}`}. ${advice}`];
  }
  if (kind === 'protocol') return ['protocol_error', `sent ${detail}. Check that it is an SMTP server.`];
  if (kind === 'timeout') {
    const advice = step === 'the greeting' ? 'If it expects TLS at once, use smtps://; if' : 'If';
    return [
      'timeout',
      `kept us waiting for ${detail} at ${step}. ${advice} it is just slow, raise the timeout.`,
    ];
  }
  if (step.startsWith('TLS')) return explainTls(step, cause);
  return ['connection_lost', `closed the connection at ${step}${why}.`];
}

export function breakdownError(
  peer: string,
  how: Breakdown,
  step: string,
  delivery: DeliveryState,
): MailError {
  const [code, text] = explain(how, step);
  const fate = delivery === 'unknown' ? ' The mail may have been delivered.' : '';
  return new MailError(`${peer} ${text}${fate}`, { code, fault: 'transport', delivery, cause: how.cause });
}

/** For a `catch` where a better explanation than the broken line is at hand. An abort still wins. */
export function keepAbort(error: unknown): undefined {
  if (error instanceof MailError && error.code === 'aborted') throw error;
  return undefined;
}
