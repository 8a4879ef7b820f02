import { getEventListeners } from 'node:events';
import { inspect } from 'node:util';
import { resendTransport } from '@mailwright/transport-api/resend';
import { expect, test, vi } from 'vitest';
import { connect, failureOf, KEY, MAIL } from '../support/provider.js';

test('a closed port is surely not sent', async () => {
  const { send, close } = await connect('resend+api');
  await close();
  expect(await failureOf(send())).toMatchObject({
    code: 'connection_failed',
    delivery: 'not-sent',
    retryable: true,
    cause: { code: 'ECONNREFUSED' },
  });
});

test('a failed TLS handshake is surely not sent', async () => {
  const { url, requests } = await connect('resend+api');
  const transport = resendTransport({ apiKey: KEY, baseUrl: url.replace('http', 'https') });
  expect(await failureOf(transport.send(MAIL))).toMatchObject({ code: 'tls_failed', delivery: 'not-sent' });
  expect(requests).toEqual([]);
});

test.each([
  [{ code: 'ENOTFOUND' }, 'not-sent'],
  [{ code: 'DEPTH_ZERO_SELF_SIGNED_CERT' }, 'not-sent'],
  [{ errors: [{ code: 'ETIMEDOUT', syscall: 'connect' }] }, 'not-sent'],
  [{ message: 'bad port' }, 'not-sent'],
  [{ code: 'ETIMEDOUT', syscall: 'read' }, 'unknown'],
  [{ code: 'ERR_SSL_DECRYPTION_FAILED_OR_BAD_RECORD_MAC' }, 'unknown'],
  [{}, 'unknown'],
])('fetch failing with %j is %s, and its error is not passed on', async (cause, delivery) => {
  const fetch = () => Promise.reject(new TypeError(KEY, { cause: Object.assign(new Error(KEY), cause) }));
  const error = await failureOf(resendTransport({ apiKey: KEY, fetch }).send(MAIL));
  expect(error).toMatchObject({ fault: 'transport', delivery });
  expect(inspect(error, { depth: 9 })).not.toContain(KEY);
});

test('a provider that never answers times out, with the fate unknown', async () => {
  const { send } = await connect('resend+api', { answer: () => {}, query: 'timeout=0.05' });
  expect(await failureOf(send())).toMatchObject({ code: 'timeout', delivery: 'unknown', retryable: true });
});

test('a reply that stops halfway does not hang', async () => {
  const answer = (_request, response) => void response.write('{"id":');
  const { send } = await connect('resend+api', { answer, query: 'timeout=0.3' });
  expect(await failureOf(send())).toMatchObject({ fault: 'transport', delivery: 'unknown' });
});

test('an endless reply is cut off', async () => {
  const body = new ReadableStream({ pull: (stream) => stream.enqueue(new Uint8Array(65_536)) });
  const transport = resendTransport({ apiKey: KEY, fetch: async () => new Response(body) });
  expect(await failureOf(transport.send(MAIL))).toMatchObject({ code: 'invalid_response' });
});

test('an abort after the upload leaves the fate unknown, and no listener behind', async () => {
  const controller = new AbortController();
  const { send } = await connect('resend+api', { answer: () => controller.abort() });
  const error = await failureOf(send({}, { signal: controller.signal }));
  expect(error).toMatchObject({ code: 'aborted', delivery: 'unknown', retryable: false });
  expect(getEventListeners(controller.signal, 'abort')).toEqual([]);
});

test('close waits for a send under way, and refuses later ones', async () => {
  const events = [];
  const held = [];
  const { send, transport } = await connect('resend+api', {
    answer: (_request, response) => void held.push(response),
  });
  const sending = send();
  await vi.waitUntil(() => held[0], { timeout: 20_000 });
  const closing = transport.close().then(() => events.push('closed'));
  await new Promise(setImmediate);
  events.push('answered');
  held[0].end('{"id":"1"}');
  await Promise.all([sending, closing]);
  expect(events).toEqual(['answered', 'closed']);
  expect((await failureOf(send())).code).toBe('transport_closed');
});
