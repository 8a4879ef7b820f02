// Each provider's side of a webhook: a payload goes in, and `{ path, headers, body }` comes out, authenticated.
import { createHmac, generateKeyPairSync, randomUUID, sign } from 'node:crypto';
import * as webhooks from '@mailwright/webhooks';
import { selfSigned } from './certificate.js';

export const KEY = 'sample-signing-key';
export const LOGIN = { username: 'hook', password: 'pass:wörd' };
export const MANDRILL_URL = 'https://example.com/mail/mandrill';
export const TOPIC = 'arn:aws:sns:eu-west-1:123456789012:mail-events';
export const SNS = 'https://sns.eu-west-1.amazonaws.com';

const ecKeys = () => generateKeyPairSync('ec', { namedCurve: 'P-256' });
const ec = ecKeys();
const rsa = generateKeyPairSync('rsa', { modulusLength: 2048 });
export const SENDGRID_KEY = ec.publicKey.export({ format: 'der', type: 'spki' }).toString('base64');
export const CERTIFICATE = selfSigned(rsa);

export const asResendSecret = (key) => `whsec_${Buffer.from(key).toString('base64')}`;
const json = (payload) => (typeof payload === 'string' ? payload : JSON.stringify(payload));
const seconds = (at = Date.now()) => `${Math.floor(at / 1000)}`;
const hmac = (hash, key, text, encoding) => createHmac(hash, key).update(text).digest(encoding);
const keyFor = ({ wrongKey, key = KEY }) => (wrongKey ? 'another-signing-key' : key);

const basic =
  (path) =>
  (payload, { wrongKey } = {}) => {
    const pair = Buffer.from(`${LOGIN.username}:${wrongKey ? 'another' : LOGIN.password}`);
    return { path, headers: { authorization: `Basic ${pair.toString('base64')}` }, body: json(payload) };
  };

/** An SNS envelope with these fields, signed. */
export function snsRequest(fields, { wrongKey, at = Date.now() } = {}) {
  const envelope = {
    Type: 'Notification',
    MessageId: randomUUID(),
    TopicArn: TOPIC,
    Timestamp: new Date(at).toISOString(),
    SignatureVersion: '2',
    SigningCertURL: `${SNS}/SimpleNotificationService-0a1b.pem`,
    ...fields,
  };
  const text = Object.keys(envelope)
    .filter((name) => !/^Sign|^Unsubscribe/.test(name) && envelope[name] !== null)
    .sort()
    .map((name) => `${name}\n${envelope[name]}\n`)
    .join('');
  const { privateKey } = wrongKey ? generateKeyPairSync('rsa', { modulusLength: 1024 }) : rsa;
  const signature = sign(
    envelope.SignatureVersion === '1' ? 'sha1' : 'sha256',
    Buffer.from(text),
    privateKey,
  );
  return { path: 'ses', headers: {}, body: json({ ...envelope, Signature: signature.toString('base64') }) };
}

/** The options are `wrongKey`, `at` (the signed time) and `id` (where the envelope has one). */
export const senders = {
  brevo: basic('brevo'),
  mailjet: basic('mailjet'),
  postmark: basic('postmark'),
  mailgun(payload, options = {}) {
    const [timestamp, token] = [seconds(options.at), randomUUID()];
    const signature = {
      timestamp,
      token,
      signature: hmac('sha256', keyFor(options), timestamp + token, 'hex'),
    };
    return {
      path: 'mailgun',
      headers: {},
      body: `{"signature":${json(signature)},"event-data":${json(payload)}}`,
    };
  },
  mandrill(payload, options = {}) {
    const events = json(payload);
    const signature = hmac('sha1', keyFor(options), `${MANDRILL_URL}mandrill_events${events}`, 'base64');
    const body = `${new URLSearchParams({ mandrill_events: events })}`;
    return { path: 'mandrill', headers: { 'x-mandrill-signature': signature }, body };
  },
  resend(payload, options = {}) {
    const { id = randomUUID() } = options;
    const [time, body] = [seconds(options.at), json(payload)];
    const signature = `v1,${hmac('sha256', keyFor(options), `${id}.${time}.${body}`, 'base64')}`;
    return {
      path: 'resend',
      headers: { 'svix-id': id, 'svix-timestamp': time, 'svix-signature': signature },
      body,
    };
  },
  sendgrid(payload, { wrongKey, at } = {}) {
    const [time, body] = [seconds(at), `${json(payload)}\r\n`];
    const signature = sign('sha256', Buffer.from(time + body), (wrongKey ? ecKeys() : ec).privateKey);
    const headers = {
      'x-twilio-email-event-webhook-timestamp': time,
      'x-twilio-email-event-webhook-signature': signature.toString('base64'),
    };
    return { path: 'sendgrid', headers, body };
  },
  ses: (payload, { id = randomUUID(), ...options } = {}) =>
    snsRequest({ Message: json(payload), MessageId: id }, options),
};

export const PROVIDERS = Object.keys(senders);
export const reportRequest = basic('report');

export const everyProvider = () => [
  webhooks.brevoWebhook(LOGIN),
  webhooks.mailjetWebhook(LOGIN),
  webhooks.postmarkWebhook(LOGIN),
  webhooks.reportWebhook(LOGIN),
  webhooks.mailgunWebhook({ signingKey: KEY }),
  webhooks.mandrillWebhook({ key: KEY, url: MANDRILL_URL }),
  webhooks.resendWebhook({ secret: asResendSecret(KEY) }),
  webhooks.sendgridWebhook({ publicKey: SENDGRID_KEY }),
  // This fetch dials nothing.
  webhooks.sesWebhook({ topics: TOPIC, fetch: async () => new Response(CERTIFICATE) }),
];
