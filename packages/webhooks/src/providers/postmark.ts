import { createEvent } from '../events/create-event.js';
import type { DeliveryEvent, Happening } from '../events/event.js';
import { type Credentials, withCredentials } from './shared/credentials.js';
import { plainLabels } from './shared/labels.js';
import {
  decode,
  type Fields,
  fields,
  items,
  parseJson,
  recipientIn,
  text,
  timeIn,
  vocabulary,
} from './shared/payload.js';
import type { WebhookProvider } from './shared/provider.js';

const recordOf = vocabulary({
  Delivery: 'delivered',
  SpamComplaint: 'complained',
  Open: 'opened',
  Click: 'clicked',
});

// Postmark files much else under Bounce, such as an out-of-office reply. Those stay unknown.
const bounceOf = vocabulary({
  HardBounce: 'hard-bounce',
  SoftBounce: 'soft-bounce',
  SpamNotification: 'soft-bounce',
  Transient: 'deferred',
  DnsError: 'deferred',
  BadEmailAddress: 'dropped',
  Blocked: 'dropped',
  DMARCPolicy: 'dropped',
  ManuallyDeactivated: 'dropped',
  SMTPApiError: 'dropped',
  TemplateRenderingFailed: 'dropped',
  SpamComplaint: 'complained',
  Unsubscribe: 'unsubscribed',
});

function happeningOf(event: Fields): Happening | undefined {
  if (event.RecordType === 'Bounce') return bounceOf(text(event.Type));
  if (event.RecordType === 'SubscriptionChange' && event.SuppressSending === true)
    return { type: 'unsubscribed' };
  return recordOf(text(event.RecordType), event.OriginalLink);
}

function toEvent(raw: unknown): DeliveryEvent {
  const event = fields(raw);
  return createEvent('postmark', {
    happening: happeningOf(event),
    providerEvent: text(event.RecordType),
    recipient: recipientIn(event.Recipient ?? event.Email),
    // A bounce's other fields, such as Inactive, can change between attempts.
    identity: text(event.ID) && [event.ID, event.Type, event.MessageID],
    time: timeIn(event.DeliveredAt, event.BouncedAt, event.ReceivedAt, event.ChangedAt),
    reason: text(event.Details, event.Description, event.SuppressionReason),
    providerId: text(event.MessageID),
    ...plainLabels(event.Tag, event.Metadata),
    raw,
  });
}

/** Events from Postmark, at `…/postmark`. */
export function postmarkWebhook(credentials: Credentials): WebhookProvider {
  return withCredentials('postmark', credentials, async ({ bytes }) =>
    items(parseJson(decode(await bytes()))).map(toEvent),
  );
}
