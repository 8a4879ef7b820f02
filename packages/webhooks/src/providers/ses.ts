import { refuseUnknownOptions } from '@mailwright/core/toolkit';
import { createEvent, digest } from '../events/create-event.js';
import type { DeliveryEvent, Happening } from '../events/event.js';
import { readCount, readStrings } from '../read-options.js';
import { tokenLabels } from './shared/labels.js';
import {
  decode,
  type Fields,
  fields,
  items,
  jsonIn,
  parseUnverified,
  recipientIn,
  text,
  timeIn,
  vocabulary,
} from './shared/payload.js';
import type { WebhookProvider } from './shared/provider.js';
import { Sns } from './shared/sns.js';
import type { Tolerance } from './shared/verify.js';

/** SNS signs once, and may then retry for an hour. */
const TOLERANCE_MS = 65 * 60_000;
/** These are about the whole mail, and so about each of its recipients. */
const ABOUT_ALL = ['Send', 'Reject', 'Rendering Failure'];

const simpleHappeningOf = vocabulary({
  Send: 'accepted',
  Delivery: 'delivered',
  DeliveryDelay: 'deferred',
  Reject: 'dropped',
  'Rendering Failure': 'dropped',
  Complaint: 'complained',
  Open: 'opened',
  Click: 'clicked',
  Subscription: 'unsubscribed',
});

function happeningOf(name: string, detail: Fields): Happening | undefined {
  if (name === 'Bounce') return { type: 'bounced', hard: detail.bounceType === 'Permanent' };
  return detail.complaintFeedbackType === 'not-spam' ? undefined : simpleHappeningOf(name, detail.link);
}

function toEvents(raw: object, envelope: Fields): DeliveryEvent[] {
  const event = fields(raw);
  const mail = fields(event.mail);
  const name = text(event.eventType, event.notificationType) ?? '';
  const detail = fields(
    event[name === 'Rendering Failure' ? 'failure' : name.replace(/^./, (first) => first.toLowerCase())],
  );
  const named = items(
    detail.bouncedRecipients ?? detail.complainedRecipients ?? detail.delayedRecipients ?? detail.recipients,
  );
  const recipients = named.length > 0 ? named : items(mail.destination);
  const reason = text(
    detail.smtpResponse,
    detail.reason,
    detail.errorMessage,
    detail.complaintFeedbackType,
    detail.bounceSubType,
    detail.delayType,
  );
  const reading = {
    happening: happeningOf(name, detail),
    providerEvent: name,
    identity: text(envelope.MessageId) ?? digest(raw),
    time: timeIn(detail.timestamp, envelope.Timestamp),
    providerId: text(mail.messageId),
    confirmed: named.length > 0 || recipients.length <= 1 || ABOUT_ALL.includes(name),
    ...tokenLabels(Object.entries(fields(mail.tags)).filter(([tag]) => !tag.startsWith('ses:'))),
    raw,
  };
  return (recipients.length > 0 ? recipients : [undefined]).map((entry) =>
    createEvent('ses', {
      ...reading,
      recipient: recipientIn(fields(entry).emailAddress ?? entry),
      reason: text(fields(entry).diagnosticCode, reason),
    }),
  );
}

/** Events from Amazon SES by way of SNS, at `…/ses`. It confirms the subscription by itself. */
export function sesWebhook(
  options: {
    /** The ARNs of the SNS topics that may post here. */
    readonly topics: string | undefined | readonly string[];
    /** Fetches certificates and confirms subscriptions, on Amazon's SNS hosts alone. Default: the global one. */
    readonly fetch?: typeof fetch;
  } & Tolerance,
): WebhookProvider {
  refuseUnknownOptions('sesWebhook', options, ['topics', 'fetch', 'toleranceMs']);
  const sns = new Sns(
    readStrings('sesWebhook', 'topics', options.topics),
    readCount('toleranceMs', options.toleranceMs, TOLERANCE_MS),
    options.fetch ?? fetch,
  );
  return {
    path: 'ses',
    async receive({ bytes }) {
      const envelope = parseUnverified(decode(await bytes()));
      await sns.verify(envelope);
      if (envelope.Type === 'SubscriptionConfirmation') await sns.confirm(envelope);
      // SES tries a new topic with a sentence in place of JSON.
      const event = envelope.Type === 'Notification' ? jsonIn(envelope.Message) : undefined;
      return event ? toEvents(event, envelope) : [];
    },
  };
}
