import { MailError, type Receipt, type Rejection } from '@mailwright/core';
import type { SentMessageInfo } from './types.js';

/** The codes that apps branch on, and ours that each stands for. */
const CODES = Object.entries({
  EAUTH: /^(?:auth_failed|auth_unavailable|insecure_auth)$/,
  ESOCKET: /^(?:connection_failed|certificate_refused)$/,
  ECONNECTION: /^connection_lost$/,
  ETIMEDOUT: /^timeout$/,
  ETLS: /^tls_/,
  EPROTOCOL: /^protocol_error$/,
  EENVELOPE:
    /^(?:recipients_rejected|relay_refused|sender_refused|auth_required|missing_recipient|missing_sender|invalid_address)$/,
  EMESSAGE: /^message_(?:too_large|refused)$/,
  ESTREAM: /^unreadable_content$/,
});

function toRejectedError({ address, reason, code }: Rejection) {
  const responseCode = /^\d{3}$/.test(code) ? Number(code) : undefined;
  const details = { code: 'EENVELOPE', recipient: address, response: reason, responseCode };
  return Object.assign(new Error(`${address} was refused: ${reason}`), details);
}

/** Still a MailError, with nodemailer's `code` and `rejected`. The original is its `cause`. */
export function toNodemailerError(error: unknown): unknown {
  const code = error instanceof MailError && CODES.find(([, ours]) => ours.test(error.code))?.[0];
  if (!code) return error;
  const rejectedErrors = error.rejected.map(toRejectedError);
  const { response, responseCode } = rejectedErrors.at(-1) ?? {};
  const rejected = rejectedErrors.map(({ recipient }) => recipient);
  const translated = new MailError(error.message, { ...error, code, cause: error });
  return Object.assign(
    translated,
    rejected.length > 0 && { rejected, rejectedErrors, response, responseCode },
  );
}

export function toInfo(receipt: Receipt, envelope: SentMessageInfo['envelope']): SentMessageInfo {
  const { status, messageId, providerId, accepted, rejected, reason } = receipt;
  const responses = {
    sent: providerId ? `250 Accepted as ${providerId}` : '250 Accepted',
    queued: '250 Queued',
    skipped: `Skipped: ${reason}`,
  };
  return {
    messageId,
    envelope,
    accepted: status === 'queued' ? [...envelope.to] : accepted,
    rejected: rejected.map(({ address }) => address),
    ...(rejected.length > 0 && { rejectedErrors: rejected.map(toRejectedError) }),
    response: responses[status],
  };
}
