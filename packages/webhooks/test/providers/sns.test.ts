import { sesWebhook } from '@mailwright/webhooks';
import { expect, test } from 'vitest';
import { createApp, READER } from '../support/app.js';
import { hardBounces } from '../support/payloads.js';
import { CERTIFICATE, SNS, snsRequest, TOPIC } from '../support/senders.js';

const Message = JSON.stringify(hardBounces.ses(READER));
const CONFIRMATION = {
  Type: 'SubscriptionConfirmation',
  Message: 'Please confirm.',
  Token: 'token',
  SubscribeURL: `${SNS}/?Action=ConfirmSubscription&Token=token`,
};

/** Its `fetch` dials nothing: it keeps the URL, and answers with the next of `statuses`, then with 200. */
function sesApp(...statuses) {
  const fetched = [];
  const fetch = async (url, { redirect }) => {
    fetched.push({ url, redirect });
    return new Response(CERTIFICATE, { status: statuses.shift() ?? 200 });
  };
  return { ...createApp({ providers: [sesWebhook({ topics: [TOPIC], fetch })] }), fetched };
}

test('both signature versions verify, with one fetch of the certificate', async () => {
  const { post, events, fetched } = sesApp();
  expect(await post(snsRequest({ Message, SignatureVersion: '1', Subject: 'Café' }))).toBe(200);
  expect(await post(snsRequest({ Message, SignatureVersion: '2', Subject: null }))).toBe(200);
  expect(await post(snsRequest({ Message, SignatureVersion: '3' }))).toBe(401);
  expect(events).toHaveLength(2);
  expect(fetched).toEqual([{ url: `${SNS}/SimpleNotificationService-0a1b.pem`, redirect: 'error' }]);
});

test.each([
  { TopicArn: TOPIC.replace('123456789012', '210987654321') },
  { SigningCertURL: 'https://example.com/SimpleNotificationService-0a1b.pem' },
  { SigningCertURL: `${SNS}.example.com/SimpleNotificationService-0a1b.pem` },
  { SigningCertURL: `${SNS}@example.com/SimpleNotificationService-0a1b.pem` },
  { SigningCertURL: `${SNS.replace('https', 'http')}/SimpleNotificationService-0a1b.pem` },
  { SigningCertURL: `${SNS.replace('eu-west-1', 'us-east-1')}/SimpleNotificationService-0a1b.pem` },
  { SigningCertURL: `${SNS}/?Action=Publish&x=/SimpleNotificationService-0a1b.pem` },
])('%j is refused before anything is fetched', async (fields) => {
  const { post, fetched } = sesApp();
  expect(await post(snsRequest({ Message, ...fields }))).toBe(401);
  expect(fetched).toEqual([]);
});

test('a subscription is confirmed only when it is signed, and on the SNS host', async () => {
  const { post, fetched } = sesApp();
  expect(await post(snsRequest(CONFIRMATION, { wrongKey: true }))).toBe(401);
  expect(await post(snsRequest({ ...CONFIRMATION, SubscribeURL: 'https://example.com/' }))).toBe(401);
  expect(await post(snsRequest({ ...CONFIRMATION, Type: 'UnsubscribeConfirmation' }))).toBe(200);
  expect(fetched).toHaveLength(1);
  expect(await post(snsRequest(CONFIRMATION))).toBe(200);
  expect(fetched[1].url).toBe(CONFIRMATION.SubscribeURL);
});

test('a certificate that cannot be fetched gives 502, and is fetched again', async () => {
  const { post, errors, events } = sesApp(503);
  const request = snsRequest({ Message });
  expect([await post(request), await post(request)]).toEqual([502, 200]);
  expect(errors).toEqual([expect.stringContaining('HTTP 503')]);
  expect(events).toHaveLength(1);
});

test("SES's test of a new topic is acknowledged", async () => {
  const { post, events } = sesApp();
  expect(await post(snsRequest({ Message: 'Successfully validated SNS topic.' }))).toBe(200);
  expect(events).toEqual([]);
});
