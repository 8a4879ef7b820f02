import { describe, expect, test } from 'vitest';
import { createApp, OTHER, READER } from '../support/app.js';
import { hardBounces, kindOf, REASON, TIME } from '../support/payloads.js';
import { PROVIDERS, senders } from '../support/senders.js';

async function receive(provider, payload) {
  const { post, events, hooks } = createApp();
  expect(await post(senders[provider](payload))).toBe(200);
  return { events, suppressed: (await hooks.suppressions.list()).map(({ address }) => address) };
}

describe.each(PROVIDERS)('%s', (provider) => {
  const payload = hardBounces[provider](READER);

  test('a hard bounce becomes the common event, and suppresses', async () => {
    expect(await receive(provider, payload)).toEqual({
      events: [
        {
          id: expect.any(String),
          type: 'bounced',
          hard: true,
          provider,
          providerEvent: expect.stringMatching(/bounce|failed/i),
          providerId: provider === 'mailgun' ? '<id-1>' : 'id-1',
          recipient: READER,
          time: TIME,
          reason: REASON,
          tags: [],
          metadata: {},
          confirmed: true,
          raw: [payload].flat()[0],
        },
      ],
      suppressed: [READER],
    });
  });

  test('a repeat is dropped, though it is signed anew', async () => {
    const { post, events } = createApp();
    for (const at of [Date.now() - 10_000, Date.now()])
      expect(await post(senders[provider](payload, { at, id: 'same' }))).toBe(200);
    expect(events).toHaveLength(1);
  });

  test.each(['teleported', 'constructor'])('the kind "%s" is passed on as unknown', async (name) => {
    const renamed = JSON.stringify(payload).replace(
      /("(?:event|eventType|RecordType|type)":)"[^"]+"/,
      `$1"${name}"`,
    );
    expect(await receive(provider, renamed)).toMatchObject({
      events: [{ type: 'unknown', providerEvent: name, recipient: READER }],
      suppressed: [],
    });
  });
});

test.each(['brevo', 'mailjet', 'mandrill', 'postmark', 'sendgrid'])(
  '%s: a batch is split',
  async (provider) => {
    const { events } = await receive(
      provider,
      [READER, OTHER].flatMap((to) => hardBounces[provider](to)),
    );
    expect(events.map(({ recipient }) => recipient)).toEqual([READER, OTHER]);
  },
);

test.each([
  ['brevo', { event: 'soft_bounce' }, 'soft'],
  ['brevo', { event: 'spam' }, 'complained'],
  ['mailgun', { severity: 'temporary' }, 'deferred'],
  ['mailgun', { reason: 'old' }, 'soft'],
  ['mailgun', { reason: 'espblock' }, 'soft'],
  ['mailgun', { 'delivery-status': { code: 550, 'enhanced-code': '5.7.1' } }, 'soft'],
  ['mailgun', { 'delivery-status': { code: 612 } }, 'soft'],
  ['mailgun', { 'delivery-status': { code: 605 } }, 'dropped'],
  ['mailjet', { hard_bounce: false }, 'soft'],
  ['mailjet', { error: 'greylisted' }, 'deferred'],
  ['postmark', { Type: 'SoftBounce' }, 'soft'],
  ['postmark', { Type: 'Transient' }, 'deferred'],
  ['postmark', { Type: 'DMARCPolicy' }, 'dropped'],
  ['postmark', { Type: 'AutoResponder' }, 'unknown'],
  ['postmark', { RecordType: 'SubscriptionChange', SuppressSending: false }, 'unknown'],
  ['resend', { bounce: { type: 'Transient' } }, 'soft'],
  ['sendgrid', { type: 'blocked' }, 'soft'],
  ['sendgrid', { event: 'spamreport' }, 'complained'],
  ['sendgrid', { event: 'group_unsubscribe' }, 'unsubscribed'],
])('%s: %j is %s', async (provider, own, kind) => {
  const { events, suppressed } = await receive(provider, hardBounces[provider](READER, own));
  expect(events.map(kindOf)).toEqual([kind]);
  expect(suppressed).toEqual(kind === 'complained' ? [READER] : []);
});

test.each([
  [{ eventType: 'Bounce', bounce: { bounceType: 'Transient' } }, 'soft'],
  [
    { eventType: 'DeliveryDelay', deliveryDelay: { delayedRecipients: [{ emailAddress: READER }] } },
    'deferred',
  ],
  [{ eventType: 'Complaint', complaint: { complaintFeedbackType: 'not-spam' } }, 'unknown'],
])('ses: %j is %s', async (event, kind) => {
  const { events, suppressed } = await receive('ses', { ...event, mail: { destination: [READER] } });
  expect(events.map(kindOf)).toEqual([kind]);
  expect(suppressed).toEqual([]);
});

test.each([
  { to: [READER, OTHER] },
  { cc: [OTHER] },
  { bcc: [OTHER] },
  { headers: [{ name: 'Cc', value: OTHER }] },
])('resend: a bounce that may be of either recipient suppresses neither: %j', async (own) => {
  const { events, suppressed } = await receive('resend', hardBounces.resend(READER, own));
  expect(events[0]).toMatchObject({ type: 'bounced', confirmed: false });
  expect(suppressed).toEqual([]);
});

test('mailjet: a MessageID above 2^53 keeps its digits', async () => {
  const { events } = await receive(
    'mailjet',
    `{"event":"sent","email":"${READER}","MessageID": 9007199254740993}`,
  );
  expect(events).toMatchObject([{ providerId: '9007199254740993', raw: { MessageID: '9007199254740993' } }]);
});
