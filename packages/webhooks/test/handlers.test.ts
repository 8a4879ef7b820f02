import { queue, queueOf } from '@mailwright/queue';
import { sqliteStore } from '@mailwright/queue/sqlite';
import { expect, test, vi } from 'vitest';
import { createApp, OTHER, READER, temporaryFile, toRequest } from './support/app.js';
import { hardBounces, TIME } from './support/payloads.js';
import { senders } from './support/senders.js';
import { describeStores } from './support/stores.js';

const bounces = (...recipients) => senders.postmark(recipients.map((to) => hardBounces.postmark(to)));
const recipientsOf = (events) => events.map(({ recipient }) => recipient);

describeStores((emptyStore) => {
  test('a handler that throws gives 500, and only its event is handled again', async () => {
    const { hooks, post, errors, events } = createApp({ store: emptyStore()() });
    hooks.on('bounced', vi.fn().mockRejectedValueOnce(new Error('database away')));
    const response = await hooks.handle(toRequest(bounces(READER, OTHER)));
    expect(response.status).toBe(500);
    expect(await response.text()).not.toContain('database');
    expect(errors).toEqual([expect.stringContaining('1 of 2 delivery events failed: database away')]);
    expect(await hooks.suppressions.count()).toBe(2);
    expect([await post(bounces(READER, OTHER)), await post(bounces(READER, OTHER))]).toEqual([200, 200]);
    expect(recipientsOf(events)).toEqual([READER, OTHER, READER]);
    expect(events[2].id).toBe(events[0].id);
  });

  test('a repeat that reaches another process too early is told to come back', async () => {
    const connect = emptyStore();
    const [first, second] = [createApp({ store: connect() }), createApp({ store: connect() })];
    let statusMeanwhile = 0;
    first.hooks.on('bounced', async () => {
      statusMeanwhile = await second.post(bounces(READER));
    });
    expect(await first.post(bounces(READER))).toBe(200);
    expect([statusMeanwhile, await second.post(bounces(READER))]).toEqual([503, 200]);
    expect(second.events).toEqual([]);
  });

  test('the claim of a process that died runs out', async () => {
    const store = emptyStore()();
    expect(await store.claimEvent('id', 1)).toBe('claimed');
    await vi.waitUntil(async () => (await store.claimEvent('id', 60_000)) === 'claimed', { timeout: 30_000 });
    expect(await store.claimEvent('id', 1)).toBe('busy');
    await store.close();
  });

  test('a repeat does not bring back a suppression that was removed', async () => {
    const { hooks, post } = createApp({ store: emptyStore()() });
    await post(bounces(READER));
    expect(await hooks.suppressions.remove(READER)).toBe(true);
    await post(bounces(READER));
    expect(await hooks.suppressions.count()).toBe(0);
  });

  test('with keepSeenMs and keepEvents at 0, nothing is remembered', async () => {
    const { hooks, post, events } = createApp({ store: emptyStore()(), keepSeenMs: 0, keepEvents: 0 });
    expect([await post(bounces(READER)), await post(bounces(READER))]).toEqual([200, 200]);
    expect(events).toHaveLength(2);
    expect(await hooks.recentEvents()).toEqual([]);
  });

  test('the last events are kept, newest first, without a large payload', async () => {
    const { hooks, post, events } = createApp({ store: emptyStore()(), keepEvents: 2 });
    const own = { Metadata: { mailwright_id: '<1@example.com>' }, Content: 'x'.repeat(40_000) };
    await post(bounces('old@example.org'));
    await post(senders.postmark(hardBounces.postmark(READER, own)));
    await post(bounces(OTHER));
    expect(await hooks.recentEvents()).toEqual([events[2], { ...events[1], raw: null }]);
    expect(recipientsOf(await hooks.recentEvents({ limit: 1 }))).toEqual([OTHER]);
    expect(recipientsOf(await hooks.recentEvents({ limit: 1, messageId: '<1@example.com>' }))).toEqual([
      READER,
    ]);
  });
});

test('a handler hears its own type, until it is removed', async () => {
  const { hooks, post } = createApp();
  const [onBounce, onOpen] = [vi.fn(), vi.fn()];
  const remove = hooks.on('bounced', onBounce);
  hooks.on('opened', onOpen);
  await post(bounces(READER));
  remove();
  await post(bounces(OTHER));
  expect([onBounce.mock.calls.length, onOpen.mock.calls.length]).toEqual([1, 0]);
  expect(() => hooks.on('bounce', onBounce)).toThrow(/"bounced"/);
});

test('a long batch lets other work in', async () => {
  const { hooks, post, events } = createApp();
  let handledByThen = 0;
  const remove = hooks.on('bounced', () => {
    remove();
    setImmediate(() => {
      handledByThen = events.length;
    });
  });
  await post(bounces(...Array.from({ length: 200 }, (_, index) => `${index}@example.org`)));
  expect(events).toHaveLength(200);
  expect(handledByThen).toBeGreaterThan(0);
  expect(handledByThen).toBeLessThan(200);
});

test("through the queue, the address is suppressed at once, and a worker's handler is retried", async () => {
  const path = temporaryFile('queue.db');
  const start = () =>
    createApp({
      queue: true,
      mailer: { plugins: [queue({ store: sqliteStore({ path }), retryDelayMs: 1 })] },
    });
  const [web, worker] = [start(), start()];
  expect([await web.post(bounces(READER)), await web.post(bounces(READER))]).toEqual([200, 200]);
  expect(await web.hooks.suppressions.count()).toBe(1);
  expect(await queueOf(web.mailer).counts()).toMatchObject({ waiting: 1 });

  worker.hooks.on('bounced', vi.fn().mockRejectedValueOnce(new Error('database away')));
  queueOf(worker.mailer).startWorker();
  await vi.waitUntil(async () => (await queueOf(web.mailer).counts()).done === 1, { timeout: 30_000 });
  const [event] = await web.hooks.recentEvents();
  expect(event.time).toEqual(TIME);
  expect([web.events, worker.events]).toEqual([[], [event, event]]);
});
