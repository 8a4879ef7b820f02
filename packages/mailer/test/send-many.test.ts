import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test, vi } from 'vitest';
import { gate, hello, setUp } from './support';

function* endless(taken = []) {
  while (true) yield { ...hello, subject: `${taken.push(0)}` };
}

test('each mail has a result, in order, and one failure does not stop the rest', async () => {
  const slow = { ...hello, build: () => sleep(20) };
  const mails = [slow, { ...hello, to: 'nobody' }, null, [hello, { sendAt: new Date() }], hello];
  const results = await setUp().mailer.sendMany(mails);
  expect(results.map(({ index, receipt, error }) => [index, receipt?.status ?? error.code])).toEqual([
    [0, 'sent'],
    [1, 'invalid_address'],
    [2, 'invalid_field'],
    [3, 'needs_queue'],
    [4, 'sent'],
  ]);
  expect(results[0].mail).toBe(slow);
});

test('no more mails are under way than the concurrency allows', async () => {
  let [now, most] = [0, 0];
  const build = async () => {
    most = Math.max(most, ++now);
    await vi.waitUntil(() => most >= 3, { interval: 1 });
    now--;
  };
  await setUp().mailer.sendMany(Array(30).fill({ ...hello, build }), { concurrency: 3 });
  expect(most).toBe(3);
});

test('for await reads an endless source no further than it must, and leaves no mail under way', async () => {
  const { mailer, sent } = setUp();
  const taken = [];
  const source = endless(taken);
  let results = 0;
  for await (const _ of mailer.sendMany(source, { concurrency: 4 })) if (++results === 50) break;
  expect(taken.length).toBeLessThanOrEqual(54);
  expect(sent).toHaveLength(taken.length);
  await vi.waitFor(() => expect(source.next().done).toBe(true));
});

test('a result does not wait for a slow source', async () => {
  const first = gate();
  async function* source() {
    yield hello;
    await first.opened;
    yield hello;
  }
  const indexes = [];
  for await (const { index } of setUp().mailer.sendMany(source())) first.open(indexes.push(index));
  expect(indexes).toEqual([0, 1]);
});

test('a batch that nobody awaits is still sent, and can be read later', async () => {
  const { mailer, sent } = setUp();
  const batch = mailer.sendMany([hello, hello]);
  await vi.waitFor(() => expect(sent).toHaveLength(2));
  const indexes = [];
  for await (const { index } of batch) indexes.push(index);
  expect(indexes).toEqual([0, 1]);
});

test('a source that fails loses no earlier result', async () => {
  async function* source() {
    yield hello;
    throw new Error('cursor closed');
  }
  expect(await setUp().mailer.sendMany(source())).toMatchObject([
    { receipt: { status: 'sent' } },
    { index: 1, error: { code: 'source_failed' } },
  ]);
});

test('an abort ends an endless batch', async () => {
  const stop = new AbortController();
  const { mailer, sent } = setUp({ processors: [{ postSend: () => sent.length === 5 && stop.abort() }] });
  const results = await mailer.sendMany(endless(), { signal: stop.signal, concurrency: 1 });
  expect(results.map(({ error }) => error?.code)).toEqual([...Array(5), 'aborted']);
});

test('closing waits for a whole batch', async () => {
  const { mailer, sent } = setUp();
  const batch = mailer.sendMany(Array(50).fill(hello), { concurrency: 2 });
  await mailer.close();
  expect(sent).toHaveLength(50);
  expect((await batch).every(({ receipt }) => receipt)).toBe(true);
  expect((await mailer.sendMany([hello]))[0].error.code).toBe('mailer_closed');
});

test.each([
  [hello, {}],
  [[], { concurrency: 0 }],
  [[], { idempotencyKey: 'a' }],
])('refuses the bad call %#', async (mails, options) => {
  await expect(setUp().mailer.sendMany(mails, options)).rejects.toMatchObject({ code: 'invalid_option' });
});
