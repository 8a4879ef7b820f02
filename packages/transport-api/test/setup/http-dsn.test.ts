import { inspect } from 'node:util';
import { createTransport } from '@mailwright/core';
import { providers } from '@mailwright/transport-api';
import { mailgunTransport } from '@mailwright/transport-api/mailgun';
import { resend, resendTransport } from '@mailwright/transport-api/resend';
import { ses, sesTransport } from '@mailwright/transport-api/ses';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { failureOf, MAIL, recordingFetch } from '../support/provider.js';

/** The request that a DSN would make. Nothing is dialled. */
async function requestOf(dsn) {
  const { calls, fetch } = recordingFetch();
  await failureOf(createTransport(dsn, [providers({ fetch })]).send(MAIL));
  return calls[0];
}

const SES_PATH = 'amazonaws.com/v2/email/outbound-emails';

test.each([
  ['mandrill://KEY@default', 'mandrillapp.com/api/1.0/messages/send-raw.json'],
  ['mandrill+https://KEY@default', 'mandrillapp.com/api/1.0/messages/send-raw.json'],
  ['mandrill+api://KEY@default', 'mandrillapp.com/api/1.0/messages/send.json'],
  ['mailgun://KEY:example.com@default', 'api.mailgun.net/v3/example.com/messages.mime'],
  ['mailgun+https://KEY:example.com@default?region=eu', 'api.eu.mailgun.net/v3/example.com/messages.mime'],
  ['mailgun+api://KEY:example.com@default?region=us', 'api.mailgun.net/v3/example.com/messages'],
  ['mailgun+api://KEY:a%2Fb%3F@default', 'api.mailgun.net/v3/a%2Fb%3F/messages'],
  ['api://KEY:example.com@mailgun', 'api.mailgun.net/v3/example.com/messages'],
  ['sendgrid+api://KEY@default?region=', 'api.sendgrid.com/v3/mail/send'],
  ['sendgrid+api://KEY@default?region=eu', 'api.eu.sendgrid.com/v3/mail/send'],
  ['postmark+api://KEY@default?message_stream=news', 'api.postmarkapp.com/email'],
  ['ses://ID:KEY@default', `email.eu-west-1.${SES_PATH}`],
  ['ses+api://ID:KEY@default?region=us-gov-west-1', `email.us-gov-west-1.${SES_PATH}`],
  ['resend+api://KEY@default', 'api.resend.com/emails'],
  ['brevo+api://KEY@default', 'api.brevo.com/v3/smtp/email'],
  ['mailjet+api://PUBLIC:KEY@default?sandbox=false', 'api.mailjet.com/v3.1/send'],
  ['resend+api://KEY@proxy.test:8443', 'proxy.test:8443/emails'],
  ['resend+api://KEY@[::1]', '[::1]/emails'],
  ['resend+api://KEY@default?base_url=https://proxy.test/resend/', 'proxy.test/resend/emails'],
])('%s posts to %s', async (dsn, url) => {
  expect(await requestOf(dsn)).toMatchObject({ url: `https://${url}`, method: 'POST', redirect: 'manual' });
});

test('Brevo and Mandrill get the key where they look for it', async () => {
  expect((await requestOf('brevo+api://KEY@default')).headers['api-key']).toBe('KEY');
  expect(JSON.parse((await requestOf('mandrill+api://KEY@default')).body).key).toBe('KEY');
});

test.each([
  ['resend+api://SECRET', 'invalid_dsn', 'resend+api://KEY@default'],
  ['mailgun+api://SECRET@default', 'invalid_dsn', 'KEY:DOMAIN'],
  ['resend+api://SECRET@default:8443', 'invalid_dsn', 'host and port'],
  ['resend+api://SECRET@proxy.test?base_url=https://proxy.test', 'invalid_dsn', 'base_url'],
  ['resend+api://SECRET%0A@default', 'invalid_option', 'apiKey'],
  ['resend+api://SECRET@default?base_url=http://proxy.test', 'insecure_auth', 'https://'],
  ['resend+api://SECRET@default?base_url=http://127.0.0.1.proxy.test', 'insecure_auth', 'https://'],
  ['resend+api://KEY@default?base_url=https://a:SECRET%40proxy.test', 'invalid_option', 'base URL'],
  ['resend+api://KEY@default?base_url=SECRET', 'invalid_option', 'base URL'],
  ['resend+api://SECRET@default?sandbox=true', 'unknown_option', 'sandbox'],
  ['resend+api://SECRET@default?timeout=0', 'invalid_option', 'timeout'],
  ['mailjet+api://PUBLIC:SECRET@default?sandbox=maybe', 'invalid_option', 'sandbox'],
  ['mailgun+api://SECRET:example.com@default?region=asia', 'invalid_option', 'us, eu'],
  ['ses+api://ID:SECRET@default?region=proxy.test/', 'invalid_option', 'region'],
  ['sendgrid+https://SECRET@default', 'unknown_scheme', 'sendgrid+'],
])('%s is refused with %s, and without its secret', async (dsn, code, words) => {
  const error = await failureOf(() => createTransport(dsn, [providers()]));
  expect(error).toMatchObject({ code, fault: 'config', message: expect.stringContaining(words) });
  expect(inspect(error)).not.toContain('SECRET');
});

test.each([
  [() => resendTransport(), 'object of options'],
  [() => resendTransport({ apiKey: undefined }), '"apiKey"'],
  [() => resendTransport({ apiKey: 'KEY', timeout: 5 }), 'timeoutMs'],
  [() => mailgunTransport({ apiKey: 'KEY' }), '"domain"'],
  [() => sesTransport({ credentials: { accessKeyId: 'ID' } }), '"credentials"'],
  [() => resend({ apiKey: 'KEY' }), 'resend() has no option "apiKey"'],
])('a mistake in code is named: %s', async (create, words) => {
  expect(await failureOf(create)).toMatchObject({ fault: 'config', message: expect.stringContaining(words) });
});

describe('the keys of SES', () => {
  afterEach(() => vi.unstubAllEnvs());

  test('may be temporary, with a + left unescaped in the token', async () => {
    const { headers } = await requestOf('ses+api://ID:KEY@default?session_token=a+b%2Bc');
    expect(headers['x-amz-security-token']).toBe('a+b+c');
  });

  test('come from the environment when the DSN has none, but never for a host that it names', async () => {
    vi.stubEnv('AWS_ACCESS_KEY_ID', 'FROMENV');
    vi.stubEnv('AWS_SECRET_ACCESS_KEY', 'KEY');
    vi.stubEnv('AWS_SESSION_TOKEN', '');
    expect((await requestOf('ses://default')).headers.authorization).toContain('Credential=FROMENV/');
    expect((await failureOf(() => createTransport('ses://AKIDEXAMPLE', [ses()]))).code).toBe('invalid_dsn');
  });

  test('may come from a function, which is asked for each mail', async () => {
    const { calls, fetch } = recordingFetch();
    const credentials = async () => ({ accessKeyId: `ID${calls.length}`, secretAccessKey: 'KEY' });
    const transport = createTransport('ses://default', [ses({ credentials, fetch })]);
    await failureOf(transport.send(MAIL));
    await failureOf(transport.send(MAIL));
    expect(calls.map(({ headers }) => /=(ID\d)/.exec(headers.authorization)[1])).toEqual(['ID0', 'ID1']);
  });

  test('when that function fails, nothing was sent', async () => {
    const transport = sesTransport({
      credentials: () => Promise.reject(new Error()),
      fetch: recordingFetch().fetch,
    });
    expect(await failureOf(transport.send(MAIL))).toMatchObject({
      code: 'auth_failed',
      delivery: 'not-sent',
    });
  });
});
