import { createHmac } from 'node:crypto';
import { configError, refuseUnknownOptions } from '@mailwright/core/toolkit';
import { createEvent } from '../events/create-event.js';
import type { DeliveryEvent } from '../events/event.js';
import { readStrings, type Secret } from '../read-options.js';
import { plainLabels } from './shared/labels.js';
import { decode, fields, items, parseJson, recipientIn, text, timeIn, vocabulary } from './shared/payload.js';
import type { WebhookProvider } from './shared/provider.js';
import { matchesAny, refuseSignature } from './shared/verify.js';

/** The public key that signs the empty batch with which Mandrill tries a new URL. */
const PROBE_KEY = 'test-webhook';
/** Mandrill posts one field. Sorting a stranger's millions would hold up the server. */
const MOST_FIELDS = 16;

const happeningOf = vocabulary({
  send: 'accepted',
  delivered: 'delivered',
  deferral: 'deferred',
  hard_bounce: 'hard-bounce',
  soft_bounce: 'soft-bounce',
  reject: 'dropped',
  spam: 'complained',
  open: 'opened',
  click: 'clicked',
  unsub: 'unsubscribed',
});

function toEvent(raw: unknown): DeliveryEvent {
  const event = fields(raw);
  const mail = fields(event.msg);
  const name = text(event.event, event.type);
  return createEvent('mandrill', {
    happening: happeningOf(name, event.url ?? fields(items(mail.clicks).at(-1)).url),
    providerEvent: name,
    recipient: recipientIn(mail.email),
    time: timeIn(event.ts),
    reason: text(mail.diag, mail.bounce_description, fields(mail.reject).reason),
    providerId: text(mail._id, event._id),
    ...plainLabels(mail.tags, mail.metadata),
    raw,
  });
}

/** Events from Mandrill, at `…/mandrill`. */
export function mandrillWebhook(options: {
  /** The webhook's own key, not an API key. */
  readonly key: Secret;
  /** The webhook's URL exactly as Mandrill has it, since it is signed too. */
  readonly url: string | undefined;
}): WebhookProvider {
  refuseUnknownOptions('mandrillWebhook', options, ['key', 'url']);
  const keys = readStrings('mandrillWebhook', 'key', options.key);
  const [url] = readStrings('mandrillWebhook', 'url', options.url);
  if (keys.includes(PROBE_KEY)) {
    throw configError(
      'invalid_option',
      `Anyone can sign with "${PROBE_KEY}". Give mandrillWebhook the webhook's own key.`,
    );
  }
  return {
    path: 'mandrill',
    async receive({ headers, bytes }) {
      const form = new URLSearchParams(
        decode(await bytes())
          .split('&', MOST_FIELDS)
          .join('&'),
      );
      form.sort();
      const batch = form.get('mandrill_events') ?? '';
      const signed = url + [...form].flat().join('');
      const expected = (batch === '[]' ? [...keys, PROBE_KEY] : keys).map((key) =>
        createHmac('sha1', key).update(signed).digest('base64'),
      );
      if (!matchesAny([headers.get('x-mandrill-signature') ?? ''], expected))
        refuseSignature('"key" and "url"');
      return items(parseJson(batch)).map(toEvent);
    },
  };
}
