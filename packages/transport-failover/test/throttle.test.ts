import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createMessage } from '@mailwright/core';
import { failoverTransport, throttleTransport } from '@mailwright/transport-failover';
import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { temporaryFolder } from '#support/temporary';
import { failureOf, mail, scripted } from './support';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const message = await createMessage(mail());

async function startTimes(options, mails) {
  const inner = scripted('t');
  const transport = throttleTransport(inner, options);
  const start = Date.now();
  await Promise.all([...mails.map((each) => transport.send(each)), vi.runAllTimersAsync()]);
  return inner.calls.map(({ at }) => at - start);
}

test('a burst goes at once, and the rest wait for the next period', async () => {
  expect(await startTimes({ mails: 2 }, Array(5).fill(message))).toEqual([0, 0, 1000, 1000, 2000]);
});

test('every mail starts in order, as early as the limit allows and no earlier', async () => {
  const pauses = fc.array(fc.integer({ min: 0, max: 150 }), { maxLength: 25 });
  await fc.assert(
    fc.asyncProperty(fc.integer({ min: 1, max: 4 }), pauses, async (mails, gaps) => {
      const inner = scripted('t');
      const transport = throttleTransport(inner, { mails, perMs: 200 });
      const expected = [];
      for (const gap of gaps) {
        expected.push(Math.max(Date.now(), (expected.at(-mails) ?? 0) + 200));
        transport.send(mail({ messageId: `${expected.length}@example.com` }));
        await vi.advanceTimersByTimeAsync(gap);
      }
      await vi.runAllTimersAsync();
      expect(inner.calls).toMatchObject(
        expected.map((at, index) => ({ at, messageId: `<${index + 1}@example.com>` })),
      );
    }),
    { numRuns: 30 },
  );
});

test('bytes are counted, and a mail above the limit goes alone and is paid for', async () => {
  const mails = [4000, 4000, 4000, 29_500, 10].map((size) => mail({ text: 'x'.repeat(size) }));
  expect(await startTimes({ bytes: 10_000 }, mails)).toEqual([0, 0, 1000, 2000, 5000]);
});

test('a file counts by its encoded size', async () => {
  const path = join(temporaryFolder(), 'big.bin');
  writeFileSync(path, Buffer.alloc(4000));
  const transport = throttleTransport(scripted('t'), { bytes: 10_000, maxWaitMs: 0 });
  await transport.send(mail({ attachments: [{ path }] }));
  expect((await failureOf(transport.send(mail({ attachments: [{ path }] })))).code).toBe('throttled');
});

test('an aborted mail gives up its place, and leaves no timer', async () => {
  const transport = throttleTransport(scripted('t'), { mails: 1 });
  await transport.send(message);
  const controller = new AbortController();
  const waiting = failureOf(transport.send(message, { signal: controller.signal }));
  controller.abort();
  expect([(await waiting).code, vi.getTimerCount()]).toEqual(['aborted', 0]);
  vi.advanceTimersByTime(1000);
  expect((await transport.send(message)).status).toBe('sent');
});

test('a mail behind too many others gives up at its longest wait', async () => {
  const transport = throttleTransport(scripted('t'), { mails: 1, maxWaitMs: 1500 });
  const sends = Promise.allSettled([1, 2, 3].map(() => transport.send(message)));
  await vi.runAllTimersAsync();
  expect(await sends).toMatchObject([
    { value: {} },
    { value: {} },
    { reason: { code: 'throttled', retryAfterMs: 500 } },
  ]);
});

test('in a failover, the overflow goes to the spare until there is room again', async () => {
  const group = failoverTransport([
    throttleTransport(scripted('a'), { mails: 1, maxWaitMs: 0 }),
    scripted('b'),
  ]);
  const carrier = async () => (await group.send(message)).providerId;
  expect([await carrier(), await carrier()]).toEqual(['a1', 'b1']);
  vi.advanceTimersByTime(1000);
  expect(await carrier()).toBe('a2');
});
