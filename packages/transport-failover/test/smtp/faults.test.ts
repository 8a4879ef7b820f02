import { createTransport, MailError } from '@mailwright/core';
import { sleep } from '@mailwright/core/toolkit';
import { failover } from '@mailwright/transport-failover';
import { smtp } from '@mailwright/transport-smtp';
import { expect, onTestFinished, test } from 'vitest';
import { failureOf, mail } from '../support';
import { startMoodyServer } from './moody-server';

const MAILS = Number(process.env.MAILWRIGHT_FAULT_MAILS ?? 1000);

async function setUp(smtpOptions, groupOptions = '') {
  const [a, b] = [await startMoodyServer(), await startMoodyServer()];
  const dsn = `failover(${a.dsn}?${smtpOptions} ${b.dsn})?${groupOptions}`;
  const transport = createTransport(dsn, [smtp(), failover()]);
  onTestFinished(async () => {
    await transport.close();
    await Promise.all([a.become('stopped'), b.become('stopped')]);
  });
  return { a, b, transport };
}

test('R17: after a total outage, the next mail tries them anyway', async () => {
  const { a, b, transport } = await setUp('');
  await Promise.all([a.become('stopped'), b.become('stopped')]);
  const { message, cause } = await failureOf(transport.send(mail()));
  expect(message).toMatch(new RegExp(`1\\. ${a.dsn}: .*ECONNREFUSED.*\n2\\. ${b.dsn}: .*ECONNREFUSED`));
  expect(cause.errors).toHaveLength(2);
  await b.become('well');
  expect((await transport.send(mail())).transport).toBe(b.dsn);
  expect(b.stored).toHaveLength(1);
});

test('R18: a late answer to the final dot causes no second copy', async () => {
  const { a, b, transport } = await setUp('timeout=1', 'retry_period=0');
  await a.become('late');
  const error = await failureOf(transport.send(mail({ to: 'first@example.org' })));
  expect(error).toMatchObject({
    delivery: 'unknown',
    message: expect.stringMatching(/may have been delivered/),
  });
  await a.become('well');
  await transport.send(mail({ to: 'second@example.org' }));
  expect([...a.stored, ...b.stored]).toEqual(['first@example.org', 'second@example.org']);
  expect(a.connections).toBe(2);
});

test('T3: a 550 for one mailbox rests nothing', async () => {
  const { b, transport } = await setUp('');
  expect((await failureOf(transport.send(mail({ to: 'gone@example.org' })))).fault).toBe('recipient');
  expect([transport.health().members[0].state, b.connections]).toEqual(['up', 0]);
});

test(`${MAILS} mails arrive once, or are reported, while the primary fails in every way`, {
  timeout: 900_000,
}, async () => {
  const { a, b, transport } = await setUp('timeout=1', 'retry_period=0.05');
  const outcomes = new Map();
  const moods = ['well', 'stopped', 'well', 'hung', 'well', 'busy', 'well', 'dropping', 'well'];
  let next = 0;
  let isOver = false;

  // The moods change while mails are under way, and each lasts until the group has noticed it.
  async function direct() {
    for (const mood of moods) {
      await a.become(mood);
      const count = () => transport.health().members[0][mood === 'well' ? 'sent' : 'failed'];
      const [before, until] = [count(), next + MAILS / moods.length];
      const hasNoticed = () =>
        count() > before && (transport.health().members[0].state === 'up') === (mood === 'well');
      while (next < until || !hasNoticed()) await sleep(5);
    }
    isOver = true;
  }
  async function sender() {
    while (!isOver) {
      const to = `buyer${next++}@example.org`;
      outcomes.set(to, await transport.send(mail({ to })).catch((error) => error));
    }
  }
  await Promise.all([direct(), ...Array.from({ length: 16 }, sender)]);

  const arrivals = new Set([...a.stored, ...b.stored]);
  expect(arrivals.size, 'no mail arrives twice').toBe(a.stored.length + b.stored.length);
  const fates = { sent: 0, unknown: 0, 'not-sent': 0 };
  for (const [to, outcome] of outcomes) {
    const fate = outcome instanceof MailError ? outcome.delivery : outcome.status;
    fates[fate]++;
    if (fate !== 'unknown') expect(arrivals.has(to), `${to} is reported as ${fate}`).toBe(fate === 'sent');
  }
  expect(outcomes.size).toBeGreaterThanOrEqual(MAILS);
  expect(fates['not-sent'], 'the spare takes every mail that is surely not sent').toBe(0);
  expect(fates.unknown).toBeGreaterThan(0);
  expect(fates.sent).toBeGreaterThan(outcomes.size * 0.8);
  if (process.env.MAILWRIGHT_FAULT_MAILS) console.info({ ...fates, a: a.stored.length, b: b.stored.length });
});
