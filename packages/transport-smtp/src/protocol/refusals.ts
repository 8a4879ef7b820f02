import { type Fault, MailError, type Rejection } from '@mailwright/core';
import { allRejectedError } from '@mailwright/core/toolkit';
import type { Channel } from './channel.js';
import { enhancedCodeOf, type Reply } from './replies.js';

/** What the server refused. */
export type Refused =
  | 'the connection'
  | 'EHLO'
  | 'STARTTLS'
  | 'the login'
  | 'RSET'
  | 'the sender'
  | 'the recipients'
  | 'DATA'
  | 'the message';

const ADVICE = {
  server_unavailable: 'Try again later.',
  server_refused: 'Check the account, its quota, and that this machine may use the server.',
  protocol_error: 'That is no answer to the command; check that it is an SMTP server.',
  tls_failed: 'Check its TLS set-up.',
  auth_failed: 'Check the user and the password or token.',
  auth_required: 'It wants a login or TLS first: check the user, the password and the port.',
  relay_refused: 'Check that the account may send from this sender to these recipients.',
  sender_refused: 'Check the sender, and that the account may use it.',
  message_too_large: 'Make the mail smaller.',
  message_refused: 'Change what the server objects to.',
  recipients_rejected: 'Check the recipients.',
};

type Verdict = readonly [code: keyof typeof ADVICE, fault: Fault];

/** Goes by the command, the reply code and the enhanced status code; never by the server's wording. */
function classify(what: Refused, reply: Reply): Verdict {
  const { code } = reply;
  const status = enhancedCodeOf(reply)?.slice(2) ?? '';
  if (code < 400) return ['protocol_error', 'transport'];
  if (code === 421) return ['server_unavailable', 'transport'];
  if (what === 'STARTTLS') return ['tls_failed', 'transport'];
  if (what === 'the login') return ['auth_failed', 'transport'];
  if (code === 530 || code === 535 || code === 538) return ['auth_required', 'transport'];
  if (code === 552 && !status && what !== 'the recipients') return ['message_too_large', 'message'];
  if (code >= 500 && status === '3.4') return ['message_too_large', 'message'];
  if (what === 'the recipients') return classifyRecipient(code, status);
  if (code < 500) {
    const isMailbox = what === 'the message' && status === '2.2';
    return isMailbox ? ['recipients_rejected', 'recipient'] : ['server_unavailable', 'transport'];
  }
  if (status === '2.3') return ['message_too_large', 'message'];
  if (status === '4.5') return ['server_refused', 'transport'];
  if (what === 'the sender') {
    const isMalformed = status ? /^(?:1\.[37]|6\.7)$/.test(status) : code === 501;
    return ['sender_refused', isMalformed ? 'message' : 'transport'];
  }
  if (what !== 'the message' || /^(?:3\.[125]|1\.8|7\.(?:8|9|13))$/.test(status)) {
    return ['server_refused', 'transport'];
  }
  return /^(?:1\.[1-6]|1\.10|2\.[12])$/.test(status)
    ? ['recipients_rejected', 'recipient']
    : ['message_refused', 'message'];
}

/** Many servers hold back what they think of the client or the sender until RCPT. */
function classifyRecipient(code: number, status: string): Verdict {
  // Postfix defers relaying with 454, whereas greylisting uses 450 and 451.
  if (code === 454) return ['relay_refused', 'transport'];
  if (code >= 500) {
    if (status === '1.7') return ['sender_refused', 'message'];
    if (status === '1.8') return ['sender_refused', 'transport'];
    if (/^7\.(?!1[78]$)/.test(status)) return ['relay_refused', 'transport'];
    if (/^(?:3\.\d+|4\.5)$/.test(status) || code === 503) return ['server_refused', 'transport'];
  }
  return ['recipients_rejected', 'recipient'];
}

const wordsOf = (channel: Channel, { code, lines }: Reply): string =>
  `${code} ${channel.show(lines.join(' '))}`.trim();

export function rejection(channel: Channel, address: string, reply: Reply): Rejection {
  const enhancedCode = enhancedCodeOf(reply);
  return {
    address,
    reason: wordsOf(channel, reply),
    code: String(reply.code),
    ...(enhancedCode && { enhancedCode }),
    retryable: reply.code < 500,
  };
}

/** The error for a reply that is not the one hoped for. `rejected` are the recipients whom it concerns. */
export function refusal(
  channel: Channel,
  what: Refused,
  reply: Reply,
  rejected: readonly Rejection[] = [],
): MailError {
  const [code, fault] = classify(what, reply);
  if (fault === 'recipient') return allRejectedError(rejected);
  // Neither a yes nor a no to a whole message.
  const isUnclear = what === 'the message' && reply.code < 400;
  const fate = isUnclear ? ' The mail may have been delivered.' : '';
  const named = what === 'the recipients' ? rejected : [];
  const names = named.slice(0, 10).map(({ address }) => address);
  const subject = names.length > 0 ? `${names.join(', ')}${named.length > 10 ? ' and others' : ''}` : what;
  const verb = reply.code < 400 ? 'gave a strange reply to' : 'refused';
  return new MailError(
    `${channel.peer} ${verb} ${subject} (${wordsOf(channel, reply)}). ${ADVICE[code]}${fate}`,
    {
      code,
      fault,
      delivery: isUnclear ? 'unknown' : 'not-sent',
      // When the transport is at fault, another one, or this one later, may well take these recipients.
      rejected: named.map((each) => ({ ...each, retryable: fault === 'transport' })),
    },
  );
}

/** The error for a mail with no recipient left. One unknown mailbox among them keeps the transport blameless. */
export function everyRecipientRefused(
  channel: Channel,
  replies: readonly Reply[],
  rejected: readonly Rejection[],
): MailError {
  const ofMailbox = replies.find((reply) => classify('the recipients', reply)[1] === 'recipient');
  return refusal(channel, 'the recipients', ofMailbox ?? (replies[0] as Reply), rejected);
}
