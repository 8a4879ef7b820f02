import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { getEventListeners } from 'node:events';
import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { MailError } from '@mailwright/core';
import { smtpTransport } from '@mailwright/transport-smtp';
import { expect, onTestFinished, test } from 'vitest';
import { DROP, SILENCE, startScriptedServer } from './support/scripted-server.js';
import { mail, until } from './support/setups.js';

const MAILS = Number(process.env.MAILWRIGHT_SOAK_MAILS ?? 4000);

function seededRandom(seed) {
  let state = seed;
  return () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
}

/** Counts in `copies` each mail that the server kept, by the number in its recipient. */
function misbehaving(random, copies) {
  const mischief = [
    () => DROP,
    () => '421 4.3.2 Going down',
    () => '451 4.3.0 Later',
    () => '550 5.1.1 No',
    () => 'not SMTP at all',
    () => `550 ${'x'.repeat(70_000)}`,
    () => '450 One\r\n450 Too many',
    (socket) => void socket.resetAndDestroy(),
    (socket) => void socket.end('25'),
    (socket) => (random() < 0.2 ? socket.removeAllListeners('data') && SILENCE : DROP),
  ];
  return (verb, { socket, to }) => {
    const reply = random() < 0.02 ? mischief[Math.floor(random() * mischief.length)](socket) : undefined;
    if (verb !== '.') return reply;
    if (!/^[45]/.test(String(reply))) copies[Number.parseInt(to[0], 10)]++;
    if (reply === undefined && random() < 0.01) socket.end('250 Ok\r\n421 4.4.2 Idle\r\n');
    return reply;
  };
}

/** Watches sockets and timers, also those that are unref'd and so hidden from Node's own list. */
function watchResources() {
  const live = new Set();
  const onSocket = ({ socket }) => live.add(socket);
  const { setTimeout } = globalThis;
  subscribe('net.client.socket', onSocket);
  globalThis.setTimeout = (...args) => {
    const timer = setTimeout(...args);
    live.add(timer);
    return timer;
  };
  onTestFinished(() => {
    globalThis.setTimeout = setTimeout;
    unsubscribe('net.client.socket', onSocket);
  });
  return () => {
    for (const each of live) if (each.destroyed ?? each._destroyed) live.delete(each);
    return live.size;
  };
}

test(`${MAILS} mails over a server that misbehaves at random leave nothing behind`, {
  timeout: 60_000 + MAILS * 10,
}, async () => {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc');
  const random = seededRandom(Number(process.env.TEST_SEED ?? 5321));
  const copies = new Uint8Array(MAILS);
  const fates = Array(MAILS).fill('pending');
  const server = await startScriptedServer(misbehaving(random, copies), {
    extensions: ['PIPELINING', 'AUTH PLAIN'],
    record: false,
  });
  onTestFinished(server.close);
  const liveResources = watchResources();
  const transport = smtpTransport({
    host: '127.0.0.1',
    port: server.port,
    user: 'shop',
    password: 'secret',
    maxConnections: 16,
    timeoutMs: 250,
  });
  const shared = new AbortController().signal;
  const outcomes = {};

  async function send(number) {
    const own = random() < 0.02 ? new AbortController() : undefined;
    const timer = own && setTimeout(() => own.abort(), random() * 20);
    const result = await transport
      .send({ ...mail, to: `${number}@example.org` }, { signal: own?.signal ?? shared })
      .catch((error) => error);
    clearTimeout(timer);
    if (result instanceof Error) expect(result).toBeInstanceOf(MailError);
    fates[number] = result.status ?? result.delivery;
    const outcome = result.status ?? `${result.code}, ${result.delivery}`;
    outcomes[outcome] = (outcomes[outcome] ?? 0) + 1;
  }

  let next = 0;
  async function memoryAfter(count) {
    const worker = async () => {
      while (next < count) await send(next++);
    };
    await Promise.all(Array.from({ length: 48 }, worker));
    liveResources();
    await setImmediate();
    collect();
    collect();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    return heapUsed + arrayBuffers;
  }

  const early = await memoryAfter(MAILS / 4);
  const late = await memoryAfter(MAILS);
  expect(liveResources()).toBeGreaterThan(0);
  await transport.close();
  expect(liveResources()).toBe(0);
  await until(() => server.sockets.size === 0);
  if (process.env.MAILWRIGHT_SOAK_MAILS)
    console.log({ outcomes, connections: server.connections, early, late });

  const allowed = { sent: [1], 'not-sent': [0], unknown: [0, 1] };
  expect(
    fates.flatMap((fate, number) => (allowed[fate]?.includes(copies[number]) ? [] : { number, fate })),
  ).toEqual([]);
  expect(new Set(fates)).toEqual(new Set(Object.keys(allowed)));
  expect(getEventListeners(shared, 'abort')).toEqual([]);
  expect(late - early).toBeLessThan(3_000_000);
});
