import { createPublicKey, createVerify, type KeyObject } from 'node:crypto';
import { configError, refuseUnknownOptions } from '@mailwright/core/toolkit';
import { createEvent } from '../events/create-event.js';
import type { DeliveryEvent } from '../events/event.js';
import { readCount, readStrings, type Secret } from '../read-options.js';
import { plainLabels } from './shared/labels.js';
import { decode, fields, items, parseJson, recipientIn, text, timeIn, vocabulary } from './shared/payload.js';
import type { WebhookProvider } from './shared/provider.js';
import { checkFresh, DEFAULT_TOLERANCE_MS, refuseSignature, type Tolerance } from './shared/verify.js';

/** SendGrid puts a mail's metadata among its own fields, which are these and any that starts with `sg_`. */
const OWN_FIELDS = new Set(
  `asm_group_id attempt bounce_classification category cert_err domain email event from ip marketing_campaign_id
  marketing_campaign_name marketing_campaign_split_id marketing_campaign_version newsletter pool post_type reason
  response send_at smtp-id status timestamp tls type url url_offset useragent`.split(/\s+/),
);

const happeningOf = vocabulary({
  processed: 'accepted',
  delivered: 'delivered',
  deferred: 'deferred',
  bounce: 'hard-bounce',
  blocked: 'soft-bounce',
  dropped: 'dropped',
  spamreport: 'complained',
  open: 'opened',
  click: 'clicked',
  unsubscribe: 'unsubscribed',
  group_unsubscribe: 'unsubscribed',
});

function toEvent(raw: unknown): DeliveryEvent {
  const event = fields(raw);
  const name = text(event.event);
  const isBlock = name === 'bounce' && (event.type === 'blocked' || event.type === 'expired');
  const metadata = Object.entries(event).filter(([key]) => !OWN_FIELDS.has(key) && !key.startsWith('sg_'));
  return createEvent('sendgrid', {
    happening: happeningOf(isBlock ? 'blocked' : name, event.url),
    providerEvent: name,
    recipient: recipientIn(event.email),
    identity: text(event.sg_event_id),
    time: timeIn(event.timestamp),
    reason: text(event.reason, event.response),
    // What follows the id that the API gave names the server that handled the mail.
    providerId: text(event.sg_message_id)?.split(/\.(?:filter|recvd)/, 1)[0],
    ...plainLabels(event.category, Object.fromEntries(metadata)),
    raw,
  });
}

function readKey(key: string): KeyObject {
  try {
    const der = Buffer.from(key.replace(/-----[A-Z ]+-----|\\n/g, ''), 'base64');
    const parsed = createPublicKey({ key: der, format: 'der', type: 'spki' });
    if (parsed.asymmetricKeyType === 'ec') return parsed;
  } catch {
    // The error below says more than OpenSSL's does.
  }
  throw configError(
    'invalid_option',
    'The "publicKey" of sendgridWebhook is not the verification key of a signed Event Webhook. That starts with MFkw.',
  );
}

/** Events from SendGrid's signed Event Webhook, at `…/sendgrid`. `publicKey` is its verification key. */
export function sendgridWebhook(options: { readonly publicKey: Secret } & Tolerance): WebhookProvider {
  refuseUnknownOptions('sendgridWebhook', options, ['publicKey', 'toleranceMs']);
  const keys = readStrings('sendgridWebhook', 'publicKey', options.publicKey).map(readKey);
  const toleranceMs = readCount('toleranceMs', options.toleranceMs, DEFAULT_TOLERANCE_MS);
  return {
    path: 'sendgrid',
    async receive({ headers, bytes }) {
      const timestamp = headers.get('x-twilio-email-event-webhook-timestamp') ?? '';
      const signature = headers.get('x-twilio-email-event-webhook-signature') ?? '';
      const body = await bytes();
      const isSignedBy = (key: KeyObject): boolean =>
        createVerify('sha256').update(timestamp).update(body).verify(key, signature, 'base64');
      if (!keys.some(isSignedBy)) refuseSignature('"publicKey"');
      checkFresh(Number(timestamp) * 1000, toleranceMs);
      return items(parseJson(decode(body))).map(toEvent);
    },
  };
}
