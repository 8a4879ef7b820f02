import { inspect } from 'node:util';
import { describe, expect, onTestFinished, test } from 'vitest';
import { connect, failureOf, KEY, SCHEMES } from '../support/provider.js';
import { startServer } from '../support/server.js';

const PAGE = '<!doctype html><html><head><title>Bad gateway</title></head><body>nginx</body></html>';
const NOT_SENT = { fault: 'transport', delivery: 'not-sent', retryable: true };
const UNKNOWN = { fault: 'transport', delivery: 'unknown', retryable: true };
const BAD_MAIL = { fault: 'message', delivery: 'not-sent', retryable: false };

const errorFor = async (scheme, answer, query) =>
  failureOf((await connect(scheme, { answer, query })).send());

describe.each(SCHEMES)('%s', (scheme) => {
  test('classifies each reply as the fault table says, and never sends twice', async () => {
    const table = [
      [{ status: 400, body: {} }, 'message_refused', BAD_MAIL],
      [{ status: 400, body: PAGE }, 'request_refused', NOT_SENT],
      [{ status: 401, body: 'Forbidden' }, 'auth_failed', NOT_SENT],
      [{ status: 402 }, 'server_refused', NOT_SENT],
      [{ status: 403, body: {} }, 'server_refused', NOT_SENT],
      [{ status: 404, body: PAGE }, 'request_refused', NOT_SENT],
      [{ status: 413, body: PAGE }, 'message_too_large', BAD_MAIL],
      [{ status: 429, headers: { 'retry-after': '7' } }, 'rate_limited', { ...NOT_SENT, retryAfterMs: 7000 }],
      [
        { status: 503, headers: { 'retry-after': '2' } },
        'server_unavailable',
        { ...NOT_SENT, retryAfterMs: 2000 },
      ],
      [{ status: 500 }, 'provider_error', UNKNOWN],
      [{ status: 502, body: PAGE }, 'provider_error', UNKNOWN],
      [{ status: 303, headers: { location: '/done' } }, 'invalid_response', UNKNOWN],
      ...[PAGE, '', '{"id":', 'null', '[]', '{}', 'Mailgun Magnificent API'].map((body) => [
        { body },
        'invalid_response',
        UNKNOWN,
      ]),
    ];
    const { send, requests } = await connect(scheme, { answer: () => table[requests.length - 1][0] });
    for (const [reply, code, expected] of table) {
      expect(await failureOf(send()), JSON.stringify(reply)).toMatchObject({ code, ...expected });
    }
    expect(requests).toHaveLength(table.length);
  });

  test('follows no redirect', async () => {
    const elsewhere = await startServer(() => ({ body: {} }));
    onTestFinished(elsewhere.close);
    for (const status of [302, 307]) {
      const error = await errorFor(scheme, { status, headers: { location: elsewhere.url } });
      expect(error).toMatchObject({ code: 'unexpected_redirect', ...NOT_SENT });
    }
    expect(elsewhere.requests).toEqual([]);
  });

  test('keeps an echoed key out of the error, in whatever spelling', async () => {
    const spellings = [KEY, encodeURIComponent(KEY), btoa(KEY), btoa(`api:${KEY}`), btoa(`public:${KEY}`)];
    const echo = ({ headers }) => `${headers.authorization ?? ''} ${spellings.slice(0, 3).join(' ')}`;
    const bodies = [
      echo,
      (request) => ({ message: echo(request), Message: echo(request), ErrorMessage: echo(request) }),
      (request) => JSON.stringify({ other: echo(request) }).replaceAll('/', '\\/'),
      () => `{"other":"${KEY.replace('+', '\\u002b')}"}`,
      () => `<html><title>${KEY.replace('/', '&#x2F;').replace('+', '&#43;')}</title></html>`,
      () => `${'x'.repeat(490)}${KEY}`,
    ];
    for (const body of bodies) {
      const printed = inspect(await errorFor(scheme, (request) => ({ status: 401, body: body(request) })));
      expect(printed).toContain('***');
      for (const secret of [...spellings, 'secret']) expect(printed).not.toContain(secret);
    }
  });
});

describe("a provider's own error codes outrank the status", () => {
  const ses = (type) => ({
    status: 400,
    headers: { 'x-amzn-errortype': `${type}:x` },
    body: { message: 'Why' },
  });
  const mailjet = (StatusCode) => ({
    Messages: [{ Status: 'error', Errors: [{ StatusCode, ErrorMessage: 'Why' }] }],
  });
  test.each([
    ['mandrill+api', { status: 500, body: { name: 'Invalid_Key', message: 'Why' } }, 'auth_failed'],
    ['mandrill+https', { status: 500, body: { name: 'ValidationError', message: 'Why' } }, 'message_refused'],
    ['mandrill+api', { status: 500, body: { name: 'GeneralError', message: 'Why' } }, 'provider_error'],
    ['mandrill+api', { status: 500, body: { name: 'constructor', message: 'Why' } }, 'provider_error'],
    ['mailgun+api', { status: 404, body: { message: 'Why' } }, 'server_refused'],
    ['sendgrid+api', { status: 200, body: { errors: [{ message: 'Why' }] } }, 'message_refused'],
    ['postmark+api', { status: 422, body: { ErrorCode: 10, Message: 'Why' } }, 'auth_failed'],
    ['postmark+api', { status: 422, body: { ErrorCode: 405, Message: 'Why' } }, 'server_refused'],
    ['postmark+api', { body: { ErrorCode: 300, Message: 'Why', MessageID: 'id' } }, 'message_refused'],
    ['ses+api', ses('MessageRejected'), 'message_refused'],
    ['ses+api', ses('LimitExceededException'), 'rate_limited'],
    ['ses+https', ses('SendingPausedException'), 'server_refused'],
    [
      'ses+api',
      { status: 400, body: { __type: 'aws#AccountSuspendedException', Message: 'Why' } },
      'server_refused',
    ],
    ['resend+api', { status: 429, body: { name: 'daily_quota_exceeded', message: 'Why' } }, 'server_refused'],
    [
      'resend+api',
      { status: 409, body: { name: 'concurrent_idempotent_requests', message: 'Why' } },
      'invalid_response',
    ],
    [
      'resend+api',
      { status: 409, body: { name: 'invalid_idempotent_request', message: 'Why' } },
      'message_refused',
    ],
    ['brevo+api', { status: 400, body: { code: 'not_enough_credits', message: 'Why' } }, 'server_refused'],
    ['mailjet+api', { status: 200, body: mailjet(400) }, 'message_refused'],
    ['mailjet+api', { status: 400, body: mailjet(403) }, 'server_refused'],
    ['mailjet+api', { status: 401, body: { ErrorCode: 'mj-0015', ErrorMessage: 'Why' } }, 'auth_failed'],
  ])('%s: %j is %s', async (scheme, reply, code) => {
    expect(await errorFor(scheme, reply)).toMatchObject({ code, message: expect.stringContaining('Why') });
  });
});

describe('the wait after a 429', () => {
  const inAnHour = () => Date.now() + 3_600_000;
  const waitFor = async (headers, status = 429) =>
    (await errorFor('resend+api', { status, headers })).retryAfterMs;

  test.each([
    ['retry-after', () => new Date(inAnHour()).toUTCString()],
    ['x-ratelimit-reset', () => inAnHour()],
    ['x-ratelimit-reset', () => Math.floor(inAnHour() / 1000)],
    ['x-sib-ratelimit-reset', () => 3600],
  ])('is read from %s', async (name, value) => {
    expect(Math.round((await waitFor({ [name]: value() })) / 600_000)).toBe(6);
  });

  test('is never negative, longer than a day, or taken from nonsense', async () => {
    expect(await waitFor({ 'retry-after': new Date(0).toUTCString() })).toBe(0);
    expect(await waitFor({ 'retry-after': '999999999' })).toBe(86_400_000);
    expect(await waitFor({ 'retry-after': '-1' })).toBeUndefined();
    expect(await waitFor({ 'x-ratelimit-reset': '60' }, 503)).toBeUndefined();
  });
});

test('an error names a web page by its title', async () => {
  const { message } = await errorFor('resend+api', { status: 502, body: PAGE });
  expect(message).toMatch(
    /^resend\+api:\/\/127\.0\.0\.1:\d+ failed \(HTTP 502: a web page titled "Bad gateway"\)/,
  );
});
