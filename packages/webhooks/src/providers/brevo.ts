import { createEvent } from '../events/create-event.js';
import type { DeliveryEvent } from '../events/event.js';
import { type Credentials, withCredentials } from './shared/credentials.js';
import { jsonLabels } from './shared/labels.js';
import {
  decode,
  fields,
  items,
  jsonIn,
  parseJson,
  recipientIn,
  text,
  timeIn,
  vocabulary,
} from './shared/payload.js';
import type { WebhookProvider } from './shared/provider.js';

const happeningOf = vocabulary({
  request: 'accepted',
  delivered: 'delivered',
  deferred: 'deferred',
  hard_bounce: 'hard-bounce',
  soft_bounce: 'soft-bounce',
  blocked: 'dropped',
  invalid_email: 'dropped',
  error: 'dropped',
  complaint: 'complained',
  spam: 'complained',
  opened: 'opened',
  unique_opened: 'opened',
  proxy_open: 'opened',
  unique_proxy_open: 'opened',
  click: 'clicked',
  unsubscribe: 'unsubscribed',
  unsubscribed: 'unsubscribed',
});

function toEvent(raw: unknown): DeliveryEvent {
  const event = fields(raw);
  const name = text(event.event);
  return createEvent('brevo', {
    happening: happeningOf(name, event.link),
    providerEvent: name,
    recipient: recipientIn(event.email),
    time: timeIn(event.ts_epoch, event.ts_event),
    reason: text(event.reason),
    providerId: text(event['message-id']),
    // Some events have only `tag`, which is one tag or a list written as JSON.
    ...jsonLabels(event.tags ?? jsonIn(event.tag) ?? event.tag, event['X-Mailin-custom']),
    raw,
  });
}

/** Events from Brevo, at `…/brevo`. */
export function brevoWebhook(credentials: Credentials): WebhookProvider {
  return withCredentials('brevo', credentials, async ({ bytes }) =>
    items(parseJson(decode(await bytes()))).map(toEvent),
  );
}
