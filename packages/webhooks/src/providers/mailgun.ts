import { createHmac } from 'node:crypto';
import { refuseUnknownOptions } from '@mailwright/core/toolkit';
import { createEvent, digest } from '../events/create-event.js';
import type { DeliveryEvent, Happening } from '../events/event.js';
import { readCount, readStrings, type Secret } from '../read-options.js';
import { isHardBounce } from '../reports/status.js';
import { plainLabels } from './shared/labels.js';
import {
  decode,
  type Fields,
  fields,
  parseUnverified,
  recipientIn,
  text,
  timeIn,
  vocabulary,
} from './shared/payload.js';
import type { WebhookProvider } from './shared/provider.js';
import {
  checkFresh,
  DEFAULT_TOLERANCE_MS,
  matchesAny,
  refuse,
  refuseSignature,
  type Tolerance,
} from './shared/verify.js';

/** Mailgun's own codes for a mail that it did not try to deliver. */
const NOT_TRIED = ['605', '606', '607', '625'];

const happeningOf = vocabulary({
  accepted: 'accepted',
  delivered: 'delivered',
  rejected: 'dropped',
  complained: 'complained',
  opened: 'opened',
  clicked: 'clicked',
  unsubscribed: 'unsubscribed',
});

function failureOf(event: Fields, status: Fields): Happening {
  if (event.severity === 'temporary') return { type: 'deferred' };
  const code = text(status.code) ?? '';
  if (NOT_TRIED.includes(code)) return { type: 'dropped' };
  // "Permanent" only means that Mailgun has given up, as it does on old or blocked mail too.
  const isBlameless = event.reason === 'old' || event.reason === 'espblock';
  const reply = `${code} ${text(status.message) ?? ''}`;
  return { type: 'bounced', hard: !isBlameless && isHardBounce(text(status['enhanced-code']), reply) };
}

function toEvent(raw: unknown): DeliveryEvent {
  const event = fields(raw);
  const name = text(event.event);
  const status = fields(event['delivery-status']);
  const id = text(fields(fields(event.message).headers)['message-id']);
  return createEvent('mailgun', {
    happening: name === 'failed' ? failureOf(event, status) : happeningOf(name, event.url),
    providerEvent: name,
    recipient: recipientIn(event.recipient),
    // An id is unique only within its day.
    identity: text(event.id) && [event.id, event.timestamp],
    time: timeIn(event.timestamp),
    reason: text(status.description, status.message, fields(event.reject).reason, event.reason),
    providerId: id && (id.startsWith('<') ? id : `<${id}>`),
    ...plainLabels(event.tags, event['user-variables']),
    raw,
  });
}

/** Events from Mailgun, at `…/mailgun`. `signingKey` is the HTTP webhook signing key, not an API key. */
export function mailgunWebhook(options: { readonly signingKey: Secret } & Tolerance): WebhookProvider {
  refuseUnknownOptions('mailgunWebhook', options, ['signingKey', 'toleranceMs']);
  const keys = readStrings('mailgunWebhook', 'signingKey', options.signingKey);
  const toleranceMs = readCount('toleranceMs', options.toleranceMs, DEFAULT_TOLERANCE_MS);
  return {
    path: 'mailgun',
    async receive({ bytes }, store) {
      const body = parseUnverified(decode(await bytes()));
      const { timestamp, token, signature, 'parent-signature': parent } = fields(body.signature);
      const signed = `${text(timestamp)}${text(token)}`;
      const expected = keys.map((key) => createHmac('sha256', key).update(signed).digest('hex'));
      if (!matchesAny([text(signature) ?? '', text(parent) ?? ''], expected)) refuseSignature('"signingKey"');
      checkFresh(Number(text(timestamp)) * 1000, toleranceMs);
      // The signature does not cover the event, so it holds only for the first event that it came with.
      const event = toEvent(body['event-data'] ?? null);
      const content = digest(event.raw);
      if ((await store.bindOnce(digest(['mailgun', signed]), content, 2 * toleranceMs + 1000)) !== content) {
        refuse('This signature has been used for another event.');
      }
      return [event];
    },
  };
}
