import { allRejectedError } from '@mailwright/core/toolkit';
import { retryTransport } from '@mailwright/transport-failover';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { down, dropped, failureOf, mail, rejection, scripted, steps, throwing } from './support';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

const [A, B, C] = ['a@example.org', 'b@example.org', 'c@example.org'];

async function run(act, options = {}, signal = undefined) {
  const inner = scripted('t', act);
  const sending = retryTransport(inner, options)
    .send(mail({ to: [A, B, C] }), { signal })
    .catch((error) => error);
  await vi.runAllTimersAsync();
  const { calls } = inner;
  return {
    outcome: await sending,
    calls,
    waits: calls.slice(1).map(({ at }, index) => at - calls[index].at),
  };
}

test('waits grow up to the longest, and the error lists each attempt', async () => {
  const options = { attempts: 5, delayMs: 100, multiplier: 3, maxDelayMs: 1000, jitter: 0 };
  const { outcome, calls, waits } = await run(throwing(down()), options);
  expect(waits).toEqual([100, 300, 900, 1000]);
  expect(new Set(calls.map(({ messageId }) => messageId)).size).toBe(1);
  expect(outcome).toMatchObject({ code: 'down', retryable: true, delivery: 'not-sent', rejected: [] });
  expect(outcome.message).toContain('5. t: No connection.');
});

test('jitter takes up to its share off a wait', async () => {
  vi.spyOn(Math, 'random').mockReturnValueOnce(0).mockReturnValueOnce(0.5);
  expect((await run(throwing(down()))).waits).toEqual([1000, 1500]);
});

test('Retry-After is kept, and one that is too long is handed to the caller', async () => {
  expect((await run(steps(down({ retryAfterMs: 7000 })))).waits).toEqual([7000]);
  expect(await run(steps(down({ retryAfterMs: 31_000 })))).toMatchObject({
    outcome: { retryAfterMs: 31_000 },
    waits: [],
  });
});

test.each([
  down({ fault: 'message' }),
  down({ fault: 'config' }),
  dropped(),
  allRejectedError([A, B, C].map((to) => rejection(to))),
])('does not try again after $fault, $code', async (error) => {
  const { outcome, calls } = await run(steps(error));
  expect(outcome).toBe(error);
  expect(calls).toHaveLength(1);
});

test('an unknown fate is resent when asked, and stays unknown when that fails', async () => {
  expect((await run(steps(dropped()), { resendUnknown: true })).outcome.accepted).toEqual([A, B, C]);
  expect((await run(steps(dropped(), down(), down()), { resendUnknown: true })).outcome.delivery).toBe(
    'unknown',
  );
});

test('R12: only the deferred recipient is tried again, and one Receipt tells all', async () => {
  const { outcome, calls } = await run(steps([rejection(B, true), rejection(C)], down()));
  expect(calls.map(({ to }) => to)).toEqual([[A, B, C], [B], [B]]);
  expect(outcome).toMatchObject({
    accepted: [A, B],
    rejected: [rejection(C)],
    providerIds: { [A]: 't1', [B]: 't3' },
  });
});

test('a refusal for good survives the retry of the others', async () => {
  const first = () => allRejectedError([rejection(A), rejection(B, true), rejection(C, true)]);
  expect((await run(steps(first()))).outcome).toMatchObject({ accepted: [B, C], rejected: [rejection(A)] });
  const { outcome } = await run(steps(first(), down(), down()));
  expect(outcome.rejected).toMatchObject([rejection(A), { address: B, retryable: true }, { address: C }]);
});

test('once somebody has the mail, a failure is a rejection and never an error', async () => {
  const { outcome, calls } = await run(steps([rejection(B, true)], dropped()));
  expect(outcome).toMatchObject({ accepted: [A, C], rejected: [{ address: B, delivery: 'unknown' }] });
  expect(calls).toHaveLength(2);
});

test('a recipient whose copy may have gone out is not tried again', async () => {
  const { calls } = await run(steps([{ ...rejection(A, true), delivery: 'unknown' }, rejection(B, true)]));
  expect(calls[1].to).toEqual([B]);
});

test('an abort ends the wait', async () => {
  const abortSoon = () => {
    const controller = new AbortController();
    setTimeout(() => controller.abort(), 10);
    return controller.signal;
  };
  expect(await run(throwing(down()), {}, abortSoon())).toMatchObject({
    outcome: { code: 'aborted' },
    waits: [],
  });
  expect((await run(steps([rejection(B, true)]), {}, abortSoon())).outcome.accepted).toEqual([A, C]);
});

test('health counts mails, not attempts', async () => {
  const transport = retryTransport(scripted('t', throwing(down())));
  await Promise.all([failureOf(transport.send(mail())), vi.runAllTimersAsync()]);
  expect(transport.health()).toMatchObject({ name: 'retry(t)', sent: 0, failed: 1 });
});
