export const TIME = new Date('2026-01-02T03:04:05Z');
export const REASON = '550 5.1.1 No such user';

const iso = TIME.toISOString();
const seconds = TIME.getTime() / 1000;

/** A hard bounce as each provider writes it. `own` replaces fields of the object that holds the details. */
export const hardBounces = {
  brevo: (email, own) => ({
    event: 'hard_bounce',
    email,
    ts_epoch: TIME.getTime(),
    reason: REASON,
    'message-id': 'id-1',
    ...own,
  }),
  mailgun: (recipient, own) => ({
    id: 'event-1',
    event: 'failed',
    severity: 'permanent',
    recipient,
    timestamp: seconds,
    'delivery-status': { code: 550, message: REASON },
    message: { headers: { 'message-id': 'id-1' } },
    ...own,
  }),
  mailjet: (email, own) => ({
    event: 'bounce',
    hard_bounce: true,
    email,
    time: seconds,
    comment: REASON,
    Message_GUID: 'id-1',
    ...own,
  }),
  mandrill: (email, own) => [
    { event: 'hard_bounce', ts: seconds, msg: { _id: 'id-1', email, diag: REASON, ...own } },
  ],
  postmark: (Email, own) => ({
    RecordType: 'Bounce',
    Type: 'HardBounce',
    ID: 1,
    MessageID: 'id-1',
    Email,
    BouncedAt: iso,
    Details: REASON,
    ...own,
  }),
  resend: (to, own) => ({
    type: 'email.bounced',
    created_at: iso,
    data: { email_id: 'id-1', to: [to], bounce: { type: 'Permanent', message: REASON }, ...own },
  }),
  sendgrid: (email, own) => [
    {
      event: 'bounce',
      type: 'bounce',
      email,
      timestamp: seconds,
      reason: REASON,
      sg_event_id: 'event-1',
      sg_message_id: 'id-1.filter0001.2.0',
      ...own,
    },
  ],
  ses: (emailAddress, own) => ({
    eventType: 'Bounce',
    bounce: {
      bounceType: 'Permanent',
      timestamp: iso,
      bouncedRecipients: [{ emailAddress, diagnosticCode: REASON }],
    },
    mail: { messageId: 'id-1', destination: [emailAddress], ...own },
  }),
};

/** The type of an event, with `hard` or `soft` in place of `bounced`. */
export function kindOf({ type, hard }) {
  if (type !== 'bounced') return type;
  return hard ? 'hard' : 'soft';
}

function report(type, fields, quotedHeaders) {
  return `From: mailer-daemon@example.org
To: shop@example.com
Date: ${TIME.toUTCString()}
Message-ID: <report-1@example.org>
MIME-Version: 1.0
Content-Type: multipart/report; report-type=${type}; boundary=part

--part
Content-Type: text/plain

A report on your mail.
--part
Content-Type: message/${type}

${fields}

--part
Content-Type: message/rfc822

${quotedHeaders}

Hello
--part--
`.replaceAll('\n', '\r\n');
}

/** A bounce mail (RFC 3464). Each recipient is an address, or `{ to, action, status, reply, more }`. */
export function bounceMail(messageId, ...recipients) {
  const blocks = recipients.map((given) => {
    const { to = given, action = 'failed', status = '5.1.1', reply = REASON, more = '' } = given;
    return `${more}Final-Recipient: rfc822; ${to}\nAction: ${action}\nStatus: ${status}\nDiagnostic-Code: smtp; ${reply}`;
  });
  const fields = ['Reporting-MTA: dns; mx.example.org', ...blocks].join('\n\n');
  return report('delivery-status', fields, `Message-ID: ${messageId}`);
}

/** An abuse report (RFC 5965). Without `to`, it leaves the reader out. */
export function abuseReport(messageId, { to, type = 'abuse' } = {}) {
  const fields = [
    `Feedback-Type: ${type}`,
    'User-Agent: Sample/1',
    'Version: 1',
    to && `Original-Rcpt-To: <${to}>`,
  ];
  return report(
    'feedback-report',
    fields.filter(Boolean).join('\n'),
    `To: redacted@example.org\nMessage-ID: ${messageId}`,
  );
}
