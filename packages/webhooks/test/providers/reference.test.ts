import { readdirSync, readFileSync } from 'node:fs';
import {
  mailgunWebhook,
  mandrillWebhook,
  resendWebhook,
  sendgridWebhook,
  sesWebhook,
} from '@mailwright/webhooks';
import { expect, test } from 'vitest';
import { describeWithReference, referencePath } from '#support/requires';
import { createApp } from '../support/app.js';
import { kindOf } from '../support/payloads.js';
import { asResendSecret, CERTIFICATE, PROVIDERS, senders, snsRequest } from '../support/senders.js';

/** The kinds of events in each file. */
const EXPECTED = {
  brevo: `blocked=dropped click=clicked complaint=complained defered=deferred delivered=delivered error=dropped
    hard_bounce=hard invalid_email=dropped opened=opened proxy_open=opened request=accepted
    request_without_tags=accepted soft_bounce=soft unique_opened=opened unsubscribed=unsubscribed`,
  mailgun: `accepted=accepted clicks=clicked delivered_messages=delivered opens=opened permanent_failure=hard
    permanent_failure_no_description=hard spam_complaints=complained suppression_failure=dropped
    temporary_failure=deferred unsubscribes=unsubscribed`,
  mailjet:
    'blocked=dropped bounce=soft click=clicked open=opened sent=delivered spam=complained unsub=unsubscribed',
  mandrill: `batch=clicked,deferred click=clicked deferral=deferred delivered=delivered hard_bounce=hard opens=opened
    reject=dropped send=accepted soft_bounce=soft spam=complained unsub=unsubscribed`,
  postmark: `bounce=hard delivery=delivered link_click=clicked open=opened spam_complaint=complained
    subscription_change=unsubscribed`,
  resend: `clicked=clicked complained=complained delivered=delivered delivery_delayed=deferred hard_bounced=hard
    opened=opened sent=accepted anymail_sent=accepted,accepted suppressed=hard`,
  sendgrid: `batch=dropped,clicked bounce=hard click=clicked deferred=deferred delivered=delivered open=opened
    dropped_bounced=dropped dropped_invalid=dropped dropped_unsubscribed=dropped processed=accepted webhook=dropped`,
  ses: `bounce=hard click=clicked complaint=complained delivery=delivered multiple_bounce=hard,hard open=opened
    reject=dropped rendering_failure=dropped send=accepted sns_notification_bounce=hard
    sns_subscription_confirmation=`,
};
const EVER = { toleranceMs: 100 * 365 * 86_400_000 };

const read = (...parts) => readFileSync(referencePath('provider-data', ...parts), 'utf8');

async function eventsIn(provider, file) {
  const text = read('webhooks', provider, file);
  const data = JSON.parse(text);
  const fetch = async () => new Response(CERTIFICATE);
  const { post, events } = createApp(
    data.TopicArn && { providers: [sesWebhook({ topics: data.TopicArn, fetch, ...EVER })] },
  );
  const request = data.TopicArn
    ? snsRequest(data)
    : senders[provider](data['event-data'] ?? data.mandrill_events ?? text);
  expect(await post(request)).toBe(200);
  return events;
}

describeWithReference('public payloads', () => {
  const files = PROVIDERS.flatMap((provider) =>
    readdirSync(referencePath('provider-data/webhooks', provider)).map((file) => [provider, file]),
  );

  test.each(files)('%s/%s', async (provider, file) => {
    const expected = Object.fromEntries(EXPECTED[provider].split(/\s+/).map((pair) => pair.split('=')));
    const events = await eventsIn(provider, file);
    const name = file.replace('.json', '');
    expect(events.map(kindOf).join()).toBe(expected[name] ?? expected[name.replace('anymail_', '')]);
    for (const event of events) {
      expect(event).toMatchObject({ recipient: expect.stringMatching(/^[^\s<]+@[^\s>]+$/), confirmed: true });
      expect(event.providerId).toBeTruthy();
      // Some of the SES files have no time of their own.
      if (provider !== 'ses') expect(event.time.toISOString()).toMatch(/^20(?:1\d|2[0-5])-/);
    }
  });

  test.each([
    ['brevo', 'click', { tags: ['welcome', 'tag2'], url: expect.stringMatching(/^http/) }],
    ['mailgun', 'opens', { tags: ['my_tag_1', 'my_tag_2'], metadata: { 'my-var-2': 'awesome' } }],
    ['mailjet', 'click', { url: 'https://mailjet.com', raw: { MessageID: '93449692684977140' } }],
    ['mandrill', 'click', { metadata: { 'mandrill-var-1': 'foo' }, url: expect.stringMatching(/^http/) }],
    [
      'postmark',
      'link_click',
      { url: 'https://example.com', tags: ['welcome-email'], metadata: { example: 'value' } },
    ],
    ['resend', 'anymail_sent', { metadata: { tag1: 'Tag_1_value' } }],
    ['sendgrid', 'anymail_dropped_bounced', { tags: ['cat facts'], reason: 'Bounced Address' }],
    ['ses', 'anymail_send', { metadata: { myCustomTag1: 'myCustomTagValue1' } }],
  ])('%s/%s keeps its details', async (provider, name, details) => {
    expect((await eventsIn(provider, `${name}.json`))[0]).toMatchObject(details);
  });

  test.each(JSON.parse(read('signatures/sendgrid.json')))(
    "R32: SendGrid's own signature of $name",
    async (vector) => {
      const { publicKey, headers, body } = vector;
      const { post, events } = createApp({ providers: [sendgridWebhook({ publicKey, ...EVER })] });
      expect(await post({ path: 'sendgrid', headers, body: body.trim() })).toBe(401);
      expect(await post({ path: 'sendgrid', headers, body })).toBe(200);
      expect(events.map(({ raw }) => raw)).toEqual(JSON.parse(body));
    },
  );

  test('the HMAC vectors verify', async () => {
    const vectors = JSON.parse(read('signatures/hmac.json'));
    const { mandrill, mailgun, resend } = vectors;
    const { post, events } = createApp({
      providers: [
        mandrillWebhook({ key: mandrill.key, url: mandrill.url }),
        mailgunWebhook({ signingKey: mailgun.key, ...EVER }),
        resendWebhook({ secret: asResendSecret(resend.keyText), ...EVER }),
      ],
    });
    for (const [path, { headers, body }] of Object.entries(vectors))
      expect(await post({ path, headers, body })).toBe(200);
    expect(events.map(kindOf)).toEqual(['accepted', 'opened', 'accepted']);
  });
});
