import { inspect } from 'node:util';
import {
  brevoWebhook,
  mailgunWebhook,
  postmarkWebhook,
  resendWebhook,
  sendgridWebhook,
} from '@mailwright/webhooks';
import { describe, expect, test } from 'vitest';
import { createApp, OTHER, READER, toRequest } from '../support/app.js';
import { hardBounces } from '../support/payloads.js';
import { asResendSecret, KEY, LOGIN, PROVIDERS, SENDGRID_KEY, senders } from '../support/senders.js';

const MINUTE = 60_000;
const bounce = (provider, options) => senders[provider](hardBounces[provider](READER), options);

async function expectRefused(request, options) {
  const { post, events, hooks } = createApp(options);
  expect(await post(request)).toBe(401);
  expect(events).toEqual([]);
  expect(await hooks.suppressions.count()).toBe(0);
}

describe.each(PROVIDERS)('%s', (provider) => {
  test('another key is refused', () => expectRefused(bounce(provider, { wrongKey: true })));

  test('a request with no proof is refused', () =>
    expectRefused({ path: provider, body: JSON.stringify(hardBounces[provider](READER)) }));
});

test.each(['mandrill', 'resend', 'sendgrid', 'ses'])('%s: an altered body is refused', (provider) => {
  const request = bounce(provider);
  return expectRefused({ ...request, body: request.body.replace('reader', 'leader') });
});

test.each([
  ['mailgun', 5],
  ['resend', 5],
  ['sendgrid', 5],
  ['ses', 65],
])('%s: a signed time counts for %i minutes', async (provider, minutes) => {
  for (const sign of [-1, 1])
    await expectRefused(bounce(provider, { at: Date.now() + sign * (minutes + 2) * MINUTE }));
  expect(await createApp().post(bounce(provider, { at: Date.now() - (minutes - 2) * MINUTE }))).toBe(200);
});

test('toleranceMs widens the window', async () => {
  const { post } = createApp({ providers: [mailgunWebhook({ signingKey: KEY, toleranceMs: 60 * MINUTE })] });
  expect(await post(bounce('mailgun', { at: Date.now() - 30 * MINUTE }))).toBe(200);
});

test('R32: a batch verifies on its raw bytes, and gives its events in order', async () => {
  const recipients = ['c@example.org', 'a@example.org', 'b@example.org'];
  const lines = recipients.map((email) => JSON.stringify({ event: 'delivered', email }));
  const request = senders.sendgrid(`[${lines.join(',\r\n')}]`);
  await expectRefused({ ...request, body: request.body.trim() });
  await expectRefused({ ...request, body: request.body.replace('a@', 'd@') });
  const { post, events } = createApp();
  expect(await post(request)).toBe(200);
  expect(events.map(({ recipient }) => recipient)).toEqual(recipients);
});

test.each([
  ['as PEM', `-----BEGIN PUBLIC KEY-----\r\n${SENDGRID_KEY}\r\n-----END PUBLIC KEY-----\r\n`],
  ['as PEM on one line', `-----BEGIN PUBLIC KEY-----\\n${SENDGRID_KEY}\\n-----END PUBLIC KEY-----`],
  ['with spaces around it', ` ${SENDGRID_KEY}\n`],
])("SendGrid's key is read %s", async (_, publicKey) => {
  expect(await createApp({ providers: [sendgridWebhook({ publicKey })] }).post(bounce('sendgrid'))).toBe(200);
});

test("Mailgun's signature, which leaves out the event, holds for one event only", async () => {
  const { post, events } = createApp();
  const request = bounce('mailgun');
  expect([await post(request), await post(request)]).toEqual([200, 200]);
  expect(await post({ ...request, body: request.body.replace(READER, OTHER) })).toBe(401);
  expect(events).toMatchObject([{ recipient: READER }]);
});

test("Mandrill's probes are answered, and its public key signs no event", async () => {
  const { post } = createApp();
  expect(await post({ path: 'mandrill', method: 'HEAD' })).toBe(200);
  expect(await post(senders.mandrill([], { key: 'test-webhook' }))).toBe(200);
  await expectRefused(bounce('mandrill', { key: 'test-webhook' }));
});

test('during a change of keys, either one counts', async () => {
  const secret = ['the-new-signing-key', KEY].map(asResendSecret);
  const { post } = createApp({ providers: [resendWebhook({ secret })] });
  const request = bounce('resend');
  request.headers['svix-signature'] = `v1,AAAA ${request.headers['svix-signature']}`;
  expect(await post(request)).toBe(200);
  expect(await post(bounce('resend', { key: 'the-new-signing-key' }))).toBe(200);
});

test.each([
  [{ token: KEY }, 'authorization', `bearer ${KEY}`],
  [{ token: KEY, header: 'X-Token' }, 'x-token', KEY],
])('a token is checked: %j', async (credentials, name, value) => {
  const providers = [brevoWebhook(credentials)];
  expect(await createApp({ providers }).post({ ...bounce('brevo'), headers: { [name]: value } })).toBe(200);
  await expectRefused({ ...bounce('brevo'), headers: { [name]: `${value}x` } }, { providers });
  await expectRefused({ ...bounce('brevo'), headers: {} }, { providers });
});

test('wrong credentials get a challenge, and the body is not read', async () => {
  const request = toRequest(bounce('postmark', { wrongKey: true }));
  const response = await createApp().hooks.handle(request);
  expect(response.headers.get('www-authenticate')).toBe('Basic realm="webhooks"');
  expect(request.bodyUsed).toBe(false);
});

test('two accounts of one provider each have a path and a key', async () => {
  const second = { ...postmarkWebhook({ token: KEY }), path: 'postmark-eu' };
  const { post } = createApp({ providers: [postmarkWebhook(LOGIN), second] });
  const request = { ...bounce('postmark'), path: 'postmark-eu' };
  expect(await post(request)).toBe(401);
  expect(await post({ ...request, headers: { authorization: `Bearer ${KEY}` } })).toBe(200);
});

test('no key shows in inspect output', () => {
  const shown = inspect(createApp(), { depth: 20, showHidden: true });
  for (const secret of [KEY, LOGIN.password]) expect(shown).not.toContain(secret);
});
