import { createHmac } from 'node:crypto';
import { configError, refuseUnknownOptions } from '@mailwright/core/toolkit';
import { createEvent } from '../events/create-event.js';
import type { DeliveryEvent } from '../events/event.js';
import { readCount, readStrings, type Secret } from '../read-options.js';
import { tokenLabels } from './shared/labels.js';
import {
  decode,
  type Fields,
  fields,
  items,
  parseJson,
  recipientIn,
  text,
  texts,
  timeIn,
  vocabulary,
} from './shared/payload.js';
import type { WebhookProvider } from './shared/provider.js';
import {
  checkFresh,
  DEFAULT_TOLERANCE_MS,
  matchesAny,
  refuseSignature,
  type Tolerance,
} from './shared/verify.js';

const happeningOf = vocabulary({
  'email.sent': 'accepted',
  'email.delivered': 'delivered',
  'email.delivery_delayed': 'deferred',
  'email.failed': 'dropped',
  'email.suppressed': 'dropped',
  'email.complained': 'complained',
  'email.opened': 'opened',
  'email.clicked': 'clicked',
});

const hasCopies = ({ cc, bcc, headers }: Fields): boolean =>
  [cc, bcc].flatMap(texts).length > 0 || items(headers).some((header) => fields(header).name === 'Cc');

function toEvents(raw: unknown, identity: string): DeliveryEvent[] {
  const event = fields(raw);
  const data = fields(event.data);
  const bounce = fields(data.bounce);
  const name = text(event.type);
  const to = texts(data.to);
  const pairs = Array.isArray(data.tags)
    ? data.tags.map((tag) => [fields(tag).name, fields(tag).value] as const)
    : Object.entries(fields(data.tags));
  const reading = {
    // Older payloads have no bounce type: Resend reported only permanent bounces then.
    happening:
      name === 'email.bounced'
        ? ({ type: 'bounced', hard: (bounce.type ?? 'Permanent') === 'Permanent' } as const)
        : happeningOf(name, fields(data.click).link),
    providerEvent: name,
    identity,
    time: timeIn(event.created_at),
    reason: text(bounce.message, fields(data.failed).reason, fields(data.suppressed).message),
    providerId: text(data.email_id),
    // Of several recipients, Resend does not say whom the event is about.
    confirmed: (to.length <= 1 && !hasCopies(data)) || name === 'email.sent' || name === 'email.failed',
    ...tokenLabels(pairs),
    raw,
  };
  return (to.length > 0 ? to : [undefined]).map((address) =>
    createEvent('resend', { ...reading, recipient: recipientIn(address) }),
  );
}

function readKey(secret: string): Buffer {
  const [, base64] = /^whsec_([A-Za-z\d+/]{16,}={0,2})$/.exec(secret) ?? [];
  if (base64) return Buffer.from(base64, 'base64');
  throw configError(
    'invalid_option',
    'The "secret" of resendWebhook is not a signing secret. That starts with whsec_.',
  );
}

/** Events from Resend, at `…/resend`. `secret` is the webhook's signing secret, `whsec_…`. */
export function resendWebhook(options: { readonly secret: Secret } & Tolerance): WebhookProvider {
  refuseUnknownOptions('resendWebhook', options, ['secret', 'toleranceMs']);
  const keys = readStrings('resendWebhook', 'secret', options.secret).map(readKey);
  const toleranceMs = readCount('toleranceMs', options.toleranceMs, DEFAULT_TOLERANCE_MS);
  return {
    path: 'resend',
    async receive({ headers, bytes }) {
      const [id = '', timestamp, signatures = ''] = ['id', 'timestamp', 'signature'].map(
        (name) => headers.get(`svix-${name}`) ?? '',
      );
      const body = await bytes();
      const expected = keys.map(
        (key) =>
          `v1,${createHmac('sha256', key).update(`${id}.${timestamp}.`).update(body).digest('base64')}`,
      );
      if (!matchesAny(signatures.split(' ', 32), expected)) refuseSignature('"secret"');
      checkFresh(Number(timestamp) * 1000, toleranceMs);
      return toEvents(parseJson(decode(body)), id);
    },
  };
}
