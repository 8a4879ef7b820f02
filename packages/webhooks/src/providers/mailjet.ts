import { createEvent } from '../events/create-event.js';
import type { DeliveryEvent, Happening } from '../events/event.js';
import { type Credentials, withCredentials } from './shared/credentials.js';
import { jsonLabels } from './shared/labels.js';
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

const happeningOf = vocabulary({
  sent: 'delivered',
  blocked: 'dropped',
  spam: 'complained',
  open: 'opened',
  click: 'clicked',
  unsub: 'unsubscribed',
});

const bounceOf = (event: Fields): Happening =>
  event.error === 'greylisted' ? { type: 'deferred' } : { type: 'bounced', hard: event.hard_bounce === true };

function toEvent(raw: unknown): DeliveryEvent {
  const event = fields(raw);
  const name = text(event.event);
  return createEvent('mailjet', {
    happening: name === 'bounce' ? bounceOf(event) : happeningOf(name, event.url),
    providerEvent: name,
    recipient: recipientIn(event.email),
    time: timeIn(event.time),
    reason: text(event.comment, event.error, event.smtp_reply),
    providerId: text(event.MessageID, event.Message_GUID),
    ...jsonLabels(event.customcampaign, event.Payload),
    raw,
  });
}

/** MessageID is a number above 2^53, which JSON.parse would round. */
const quoteIds = (json: string): string => json.replace(/("MessageID"\s*:\s*)(\d+)(?=\s*[,}])/g, '$1"$2"');

/** Events from Mailjet, at `…/mailjet`. It can send only a `username` and `password`, as part of the URL. */
export function mailjetWebhook(credentials: Credentials): WebhookProvider {
  return withCredentials('mailjet', credentials, async ({ bytes }) =>
    items(parseJson(quoteIds(decode(await bytes())))).map(toEvent),
  );
}
