import { createTransport, nullTransport } from '@mailwright/core';
import { createMailer } from '@mailwright/mailer';
import { providers } from '@mailwright/transport-api';
import { smtp } from '@mailwright/transport-smtp';
import { expect, onTestFinished, test, vi } from 'vitest';
import { startInbox } from '#support/smtp-inbox';
import { failureOf, MAIL } from '../support/provider.js';

/** The DSN that a shortcut hands to the SMTP plugin. Nothing is dialled. */
function rewritten(dsn) {
  const create = vi.fn(() => nullTransport());
  createTransport(dsn, [
    providers(),
    { name: 'spy', setup: (host) => host.addScheme({ id: 'smtp', create }) },
  ]);
  return create.mock.calls[0][0];
}

async function throughInbox(
  scheme,
  { login = 'user:password', query = '', defaults, ...mailerOptions } = {},
) {
  const logins = [];
  const inbox = await startInbox({
    authMethods: ['PLAIN', 'XOAUTH2'],
    onAuth(attempt, _, done) {
      logins.push(attempt);
      done(null, { user: attempt.username });
    },
  });
  const transport = `${scheme}://${login}@127.0.0.1:${inbox.port}?${query}`;
  const mailer = createMailer({ transport, plugins: [providers(), smtp(defaults)], ...mailerOptions });
  onTestFinished(() => mailer.close().then(inbox.close));
  return { ...inbox, logins, send: (fields) => mailer.send({ ...MAIL, ...fields }) };
}

test.each([
  ['mandrill+smtp://u:p@default', 'u:p@smtp.mandrillapp.com:587'],
  ['mailgun+smtp://u:p@default', 'u:p@smtp.mailgun.org:587'],
  ['mailgun+smtps://u:p@default?region=eu', 'u:p@smtp.eu.mailgun.org:587'],
  ['sendgrid://KEY@default', 'apikey:KEY@smtp.sendgrid.net:465'],
  ['sendgrid+smtp://KEY@default?region=eu', 'apikey:KEY@smtp.eu.sendgrid.net:465'],
  ['postmark://KEY@default?message_stream=news', 'KEY:KEY@smtp.postmarkapp.com:587'],
  ['ses+smtp://u:p@default', 'u:p@email-smtp.eu-west-1.amazonaws.com:465'],
  ['ses+smtps://u:p@default:2587?region=us-east-1', 'u:p@email-smtp.us-east-1.amazonaws.com:2587'],
  ['resend://resend:KEY@default', 'resend:KEY@smtp.resend.com:465'],
  ['brevo://u:p@default', 'u:p@smtp-relay.brevo.com:465'],
  ['mailjet://u:p@default', 'u:p@in-v3.mailjet.com:587'],
  ['gmail://u%40example.com:a%20b@default', 'u@example.com:a b@smtp.gmail.com:465'],
  ['smtp://u:p@gmail', 'u:p@smtp.gmail.com:465'],
  ['microsoft365+smtp://u:p@default', 'u:p@smtp.office365.com:587'],
])('%s is %s, with TLS required', (dsn, expected) => {
  const { user, password, host, port, options } = rewritten(dsn);
  expect([`${user}:${password}@${host}:${port}`, options]).toEqual([expected, { require_tls: 'true' }]);
});

test("options that are not the provider's are the SMTP transport's to take or refuse", async () => {
  expect(rewritten('ses+smtp://u:p@default?ping_threshold=10').options).toMatchObject({
    ping_threshold: '10',
  });
  const error = await failureOf(() =>
    createTransport('mailjet://u:p@default?sandbox=true', [providers(), smtp()]),
  );
  expect(error).toMatchObject({ code: 'unknown_option', message: expect.stringContaining('sandbox') });
});

test('a shortcut without smtp() says what to add', async () => {
  const { message } = await failureOf(() => createTransport('sendgrid://KEY@default', [providers()]));
  expect(message).toContain('add smtp() from "@mailwright/transport-smtp"');
});

const messageId = '<42@example.com>';
const JSON_METADATA = `{ "order": "7", "mailwright_id": "${messageId}" }`;

test.each([
  ['mandrill', '', { 'x-mc-tags': 'receipt', 'x-mc-metadata': JSON_METADATA, 'x-mc-subaccount': 'shop' }],
  [
    'mailgun',
    'sandbox=true',
    { 'x-mailgun-tag': 'receipt', 'x-mailgun-variables': JSON_METADATA, 'x-mailgun-drop-message': 'yes' },
  ],
  ['sendgrid', '', { 'x-smtpapi': `{ "category": [ "receipt" ], "unique_args": ${JSON_METADATA} }` }],
  [
    'postmark',
    'message_stream=news',
    {
      'x-pm-keepid': 'true',
      'x-pm-tag': 'receipt',
      'x-pm-metadata-order': '7',
      'x-pm-metadata-mailwright_id': messageId,
      'x-pm-message-stream': 'news',
    },
  ],
  [
    'ses',
    'configuration_set=other',
    {
      'x-ses-message-tags': 'order=7, mailwright_tag_1=receipt, mailwright_id=b64--PDQyQGV4YW1wbGUuY29tPg',
      'x-ses-configuration-set': 'news',
    },
  ],
  [
    'resend',
    '',
    {
      'resend-idempotency-key': expect.stringMatching(/^[\da-f-]{36}$/),
      'x-tag': 'receipt',
      'x-metadata-order': '7',
    },
  ],
  ['brevo', '', { 'x-mailin-tag': 'receipt', 'x-mailin-custom': JSON_METADATA }],
  ['mailjet', '', { 'x-mailjet-campaign': 'receipt', 'x-mj-eventpayload': JSON_METADATA }],
])("%s+smtp adds the provider's headers", async (provider, query, expected) => {
  const { send, mails, port } = await throughInbox(`${provider}+smtp`, { query });
  const providerOptions = { mandrill: { subaccount: 'shop' }, ses: { configurationSet: 'news' } };
  const receipt = await send({ messageId, tags: ['receipt'], metadata: { order: 7 }, providerOptions });
  const added = mails[0].parsed.headers.filter(({ key }) => /^(?:x|resend)-/.test(key));
  expect(added.map(({ key, value }) => [key, value])).toEqual(Object.entries(expected));
  expect(receipt.transport).toBe(`${provider}+smtp://127.0.0.1:${port}`);
});

test.each([
  'mandrill',
  'mailgun',
  'sendgrid',
  'postmark',
  'ses',
  'resend',
  'brevo',
  'mailjet',
  'gmail',
  'microsoft365',
])('%s+smtp delivers to the developer alone when all mail is redirected', async (provider) => {
  const { send, mails } = await throughInbox(`${provider}+smtp`, {
    envelope: { redirectTo: 'dev@example.com' },
  });
  await send({ cc: 'desk@example.org', bcc: 'audit@example.org' });
  expect(mails.map(({ to }) => to)).toEqual([['dev@example.com']]);
});

test.each([
  ['headers.X-SMTPAPI', { headers: { 'X-SMTPAPI': '{"to":["other@example.org"]}' } }],
  ['providerOptions.sendgrid.sendAt', { providerOptions: { sendgrid: { sendAt: 1 } } }],
])('sendgrid+smtp refuses %s', async (field, fields) => {
  const { send, mails } = await throughInbox('sendgrid');
  expect(await failureOf(send(fields))).toMatchObject({ code: 'unsupported_field', field });
  expect(mails).toEqual([]);
});

test.each(['gmail', 'microsoft365'])(
  '%s with no password logs in with the token of smtp()',
  async (scheme) => {
    const { send, logins } = await throughInbox(scheme, {
      login: 'shop%40example.com',
      defaults: { accessToken: async () => 'token' },
    });
    await send();
    expect(logins).toMatchObject([{ method: 'XOAUTH2', username: 'shop@example.com', accessToken: 'token' }]);
  },
);
