import { createTransport } from '@mailwright/core';
import {
  failover,
  failoverTransport,
  retryTransport,
  throttleTransport,
} from '@mailwright/transport-failover';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { down, dropped, mail, scripted, steps, throwing } from './support';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function build(dsn, acts = {}) {
  const made = {};
  const create = ({ host }) => Object.assign(made, { [host]: scripted(host, acts[host]) })[host];
  const plugin = { name: 'test', setup: (host) => host.addScheme({ id: 't', create }) };
  return Object.assign(made, { transport: createTransport(dsn, [failover(), plugin]) });
}

test('T9: an option on an inner group keeps the later members, and retry_period may be zero', async () => {
  const dsn = 'failover(roundrobin(t://a t://b)?retry_period=15 t://c)?retry_period=0';
  const { transport, a } = build(dsn, { a: throwing(down()), b: throwing(down()) });
  expect(transport.name).toBe('failover(roundrobin(a b) c)');
  expect((await transport.send(mail())).transport).toBe('c');
  expect(transport.health().members[0].members[0].restingUntil).toEqual(new Date(Date.now() + 15_000));
  await transport.send(mail());
  expect(a.calls).toHaveLength(2);
});

test('weights stand on single members and on groups', async () => {
  const { transport, a, b } = build('roundrobin(t://a?weight=3 retry(t://b)?weight=2&attempts=2)');
  for (let count = 0; count < 10; count++) await transport.send(mail());
  expect([a.calls.length, b.calls.length]).toEqual([6, 4]);
});

test.each(['failover(t://a t://b)?resend_unknown=true', 'retry(t://a)?resend_unknown=1'])(
  '%s resends',
  async (dsn) => {
    const [receipt] = await Promise.all([
      build(dsn, { a: steps(dropped()) }).transport.send(mail()),
      vi.runAllTimersAsync(),
    ]);
    expect(receipt.status).toBe('sent');
  },
);

test('the options of retry and throttle are in seconds', async () => {
  const dsn =
    'retry(throttle(t://a)?mails=3&per=60&max_wait=90)?attempts=4&delay=0.5&multiplier=4&max_delay=1.5&jitter=0';
  const { transport, a } = build(dsn, { a: steps(down(), down(), down()) });
  await Promise.all([transport.send(mail()), vi.runAllTimersAsync()]);
  expect(a.calls.map(({ at }) => at - a.calls[0].at)).toEqual([0, 500, 2000, 60_000]);
});

test.each([
  ['failover(t://a)?retry_perod=1', 'Did you mean "retry_period"?'],
  ['failover(t://a)?resend_unknown=ture', 'true or false'],
  ['roundrobin(t://a?weight=-1)', '"weight"'],
  ['retry(t://a t://b)', 'retry(failover(a b))'],
  ['retry(t://a?weight=2)', 'no weight'],
  ['retry(t://a)?attempts=0', 'above zero'],
  ['retry(t://a)?jitter=2', 'from 0 to 1'],
  ['throttle(t://a)', '"mails" or "bytes"'],
  ['throttle(t://a)?mails=1&per=0', 'from a millisecond'],
  ['failover://a', 'failover(dsn dsn)'],
])('%s is refused', (dsn, advice) => {
  expect(() => build(dsn)).toThrow(advice);
});

test.each([
  [() => failoverTransport([]), 'one or more'],
  [() => failoverTransport(['smtp://shop:hunter2@a.test']), 'createTransport()'],
  [() => failoverTransport([{ transport: scripted('a'), wieght: 1 }]), 'Did you mean "weight"?'],
  [() => retryTransport(scripted('a'), { delay: 1 }), 'Did you mean "delayMs"?'],
  [() => retryTransport(scripted('a'), { delayMs: Number.NaN }), 'a duration'],
  [() => throttleTransport(scripted('a')), '"mails" or "bytes"'],
])('a constructor refuses bad input (%#)', (make, advice) => {
  expect(make).toThrow(advice);
});
