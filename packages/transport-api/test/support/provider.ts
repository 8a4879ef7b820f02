import { createTransport, MailError } from '@mailwright/core';
import { providers } from '@mailwright/transport-api';
import { expect, onTestFinished } from 'vitest';
import { decode, decoders } from './decode.js';
import { startServer } from './server.js';

export const KEY = 'top/secret+key';
export const BUYER = 'buyer@example.org';
export const GONE = 'gone@example.org';
export const MAIL = { from: 'shop@example.com', to: BUYER, subject: 'Test', text: 'Hello' };
export const SCHEMES = Object.keys(decoders);
export const API_SCHEMES = SCHEMES.filter((scheme) => scheme.endsWith('+api'));

export const providerOf = (scheme) => scheme.split('+')[0];

export function loginOf(scheme) {
  const key = encodeURIComponent(KEY);
  return (
    { mailgun: `${key}:mg.example.com`, ses: `AKIDEXAMPLE:${key}`, mailjet: `public:${key}` }[
      providerOf(scheme)
    ] ?? key
  );
}

/** What each provider answers when it takes a mail. Those that can refuse one recipient refuse GONE. */
const successes = {
  mandrill: (recipients) => ({
    body: recipients.map((email, index) =>
      email === GONE
        ? { email, status: 'rejected', reject_reason: 'hard-bounce' }
        : { email, status: 'sent', _id: `id-${index + 1}`, reject_reason: null },
    ),
  }),
  mailgun: () => ({ body: { id: 'id-1', message: 'Queued. Thank you.' } }),
  sendgrid: () => ({ status: 202, headers: { 'x-message-id': 'id-1' } }),
  postmark(recipients) {
    const inactive = `inactive addresses: ${GONE}. Inactive recipients have bounced.`;
    if (recipients.join() === GONE)
      return { status: 422, body: { ErrorCode: 406, Message: `Found ${inactive}` } };
    const Message = recipients.includes(GONE)
      ? `Message OK, but will not deliver to these ${inactive}`
      : 'OK';
    return { body: { ErrorCode: 0, Message, MessageID: 'id-1' } };
  },
  ses: () => ({ body: { MessageId: 'id-1' } }),
  resend: () => ({ body: { id: 'id-1' } }),
  brevo: () => ({ status: 201, body: { messageId: 'id-1' } }),
  mailjet: (recipients) => ({
    body: {
      Messages: [
        { Status: 'success', To: recipients.map((Email, i) => ({ Email, MessageUUID: `id-${i + 1}` })) },
      ],
    },
  }),
};

/** Acts as a provider on loopback. `answer` may stand in for its reply; `mails` are those it took. */
export async function startProvider(scheme, answer) {
  const mails = [];
  const server = await startServer(async (request, response) => {
    if (answer) return typeof answer === 'function' ? answer(request, response) : answer;
    const found = await decode(scheme, request.body);
    for (const mail of found) {
      const recipients = mail.recipients.filter((address) => address !== GONE);
      if (recipients.length > 0) mails.push({ ...mail, recipients });
    }
    return successes[providerOf(scheme)](found.flatMap(({ recipients }) => recipients));
  });
  return { ...server, mails, dsn: `${scheme}://${loginOf(scheme)}@default?base_url=${server.url}` };
}

/** A provider for one test, and a transport that points at it. */
export async function connect(scheme, { answer, query = '' } = {}) {
  const provider = await startProvider(scheme, answer);
  onTestFinished(provider.close);
  const transport = createTransport(`${provider.dsn}&${query}`, [providers()]);
  return {
    ...provider,
    transport,
    send: (fields, options) => transport.send({ ...MAIL, ...fields }, options),
  };
}

/** The body of the one request that a mail makes. */
export async function bodyFor(scheme, fields, query = '') {
  const { send, requests } = await connect(scheme, { query });
  await send(fields);
  expect(requests).toHaveLength(1);
  return requests[0].body;
}

/** The MailError of a call that must fail. */
export async function failureOf(work) {
  const error = await (async () => (typeof work === 'function' ? work() : work))().then(
    () => expect.fail('It must fail.'),
    (thrown) => thrown,
  );
  expect(error).toBeInstanceOf(MailError);
  return error;
}

/** A `fetch` that dials nothing: it keeps the request, and answers 503. */
export function recordingFetch() {
  const calls = [];
  const fetch = async (url, init) => {
    calls.push({ url, ...init });
    return new Response(null, { status: 503 });
  };
  return { calls, fetch };
}
