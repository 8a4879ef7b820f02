import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createApp, READER, UNSUBSCRIBE } from './support/app.js';
import { abuseReport, bounceMail, hardBounces } from './support/payloads.js';
import { PROVIDERS, reportRequest, senders } from './support/senders.js';

const RUNS = { numRuns: Number(process.env.TEST_RUNS ?? 150) };

const oddValue = fc.oneof(
  fc.jsonValue({ maxDepth: 2 }),
  fc.string({ unit: 'binary' }),
  fc.constantFrom(
    '__proto__',
    '\ud800',
    '\0',
    1e300,
    -1,
    { toString: 1 },
    [null],
    [[]],
    JSON.parse('{"__proto__":1}'),
  ),
);

/** The payload, with about one value in five replaced. */
function damaged(value) {
  if (typeof value !== 'object') return fc.oneof({ arbitrary: fc.constant(value), weight: 4 }, oddValue);
  const whole = Array.isArray(value)
    ? fc.tuple(...value.map(damaged))
    : fc.record(Object.fromEntries(Object.entries(value).map(([key, item]) => [key, damaged(item)])));
  return fc.oneof({ arbitrary: whole, weight: 9 }, oddValue);
}

/** The text, with a few stretches replaced. */
const spliced = (
  text,
  insert = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.constantFrom('\r\n', '\r\n\r\n', '--part\r\n', '\\x{D800}'),
  ),
) =>
  fc
    .array(fc.tuple(fc.nat(text.length), fc.nat(20), insert), { minLength: 1, maxLength: 4 })
    .map((edits) =>
      edits.reduce((result, [at, cut, added]) => result.slice(0, at) + added + result.slice(at + cut), text),
    );

function expectWellFormed(events) {
  expect(events.length).toBeGreaterThan(0);
  for (const { type, recipient, time, tags, metadata, id } of events) {
    const texts = [id, ...tags, ...Object.values(metadata), ...(type === 'unknown' ? [] : [recipient])];
    expect(texts.filter((text) => typeof text !== 'string')).toEqual([]);
    expect(time.getTime()).not.toBeNaN();
  }
}

const LABELS = { mailwright_id: '<1@example.com>', order: '7' };
const EVERY_LABEL = {
  tags: LABELS,
  Tag: 'a',
  category: ['a'],
  metadata: LABELS,
  Metadata: LABELS,
  'user-variables': LABELS,
  Payload: JSON.stringify(LABELS),
};

test.each(PROVIDERS)('%s: an authentic payload of any shape gives sound events, or 400', async (provider) => {
  const { post, events, hooks } = createApp();
  const property = fc.asyncProperty(damaged(hardBounces[provider](READER, EVERY_LABEL)), async (payload) => {
    expect([200, 400]).toContain(await post(senders[provider](JSON.stringify(payload))));
  });
  await fc.assert(property, RUNS);
  expectWellFormed([...events, ...(await hooks.recentEvents())]);
});

test.each(PROVIDERS)('%s: a damaged request is never our failure', async (provider) => {
  const { post } = createApp();
  const { path, body, headers } = senders[provider](hardBounces[provider](READER));
  const header = (value) => fc.oneof(fc.constant(value), spliced(value, fc.string()));
  const anyHeaders = fc.record(
    Object.fromEntries(Object.entries(headers).map(([name, value]) => [name, header(value)])),
  );
  const request = fc.record({ body: fc.oneof(spliced(body), fc.uint8Array()), headers: anyHeaders });
  await fc.assert(
    fc.asyncProperty(request, async (parts) => {
      expect([200, 400, 401]).toContain(await post({ path, ...parts }));
    }),
    RUNS,
  );
});

test('a damaged report gives sound events or 400, and suppresses no stranger', async () => {
  const { post, send, events, hooks } = createApp();
  const { messageId } = await send({ messageId: '<1@example.com>' });
  const mails = [bounceMail(messageId, READER), abuseReport(messageId, { to: READER })];
  await fc.assert(
    fc.asyncProperty(fc.oneof(...mails.map((mail) => spliced(mail))), async (mail) => {
      expect([200, 400]).toContain(await post(reportRequest(mail)));
    }),
    { numRuns: 3 * RUNS.numRuns },
  );
  expectWellFormed(events);
  expect(await hooks.suppressions.list()).toMatchObject([{ address: READER }]);
});

test('a damaged unsubscribe token is refused', async () => {
  const { post, hooks } = createApp({ unsubscribe: UNSUBSCRIBE });
  const token = new URL(hooks.unsubscribeUrl(READER, 'news')).searchParams.get('token');
  await fc.assert(
    fc.asyncProperty(spliced(token), async (given) => {
      expect(await post({ path: `unsubscribe?${new URLSearchParams({ token: given })}` })).toBe(
        given === token ? 200 : 400,
      );
    }),
    RUNS,
  );
});

// At this size, work that grew with the square of the input would outlast the test's time-out.
test.each([
  ' ',
  '\r\n',
  '\r\n ',
  'a:b\r\n',
  '<',
  '5.',
  '"',
  '\\x{',
  '--part\r\n',
  '"MessageID":1',
  '=?utf-8?q?a?=',
])('a long run of %j is read to an end', async (unit) => {
  const { post } = createApp();
  const run = unit.repeat(500_000 / unit.length);
  const mail = bounceMail('<1@example.com>', READER);
  const requests = [
    ...['Date:', 'Status:', '<1@'].map((mark) => reportRequest(mail.replace(mark, () => mark + run))),
    senders.mailjet(run),
    senders.mailgun(
      hardBounces.mailgun(run, { timestamp: run, 'delivery-status': { 'enhanced-code': run } }),
    ),
  ];
  for (const request of requests) expect([200, 400]).toContain(await post(request));
});
