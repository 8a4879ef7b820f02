import { createMessage, MailError } from '@mailwright/core';
import { allRejectedError, sleep } from '@mailwright/core/toolkit';
import { failoverTransport, retryTransport, roundRobinTransport } from '@mailwright/transport-failover';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { down, dropped, failureOf, holding, mail, rejection, scripted, steps, throwing } from './support';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const message = await createMessage(mail());
const states = (group) => group.health().members.map(({ state }) => state);
async function carriers(group, count) {
  let names = '';
  while (names.length < count) names += (await group.send(message)).transport;
  return names;
}

describe('what fails over', () => {
  test('a fault of the transport does, with the same Message-ID, seal and signal', async () => {
    const [a, b] = [scripted('a', throwing(down())), scripted('b')];
    const options = { seal: vi.fn(), signal: new AbortController().signal };
    const { messageId, transport } = await failoverTransport([a, b]).send(mail(), options);
    expect(transport).toBe('b');
    expect([...a.calls, ...b.calls]).toMatchObject([
      { messageId, options },
      { messageId, options },
    ]);
  });

  test.each([
    ['T3: an unknown mailbox', allRejectedError([rejection('buyer@example.org')])],
    ['a deferred recipient', allRejectedError([rejection('buyer@example.org', true)])],
    ['a bad message', down({ fault: 'message' })],
    ['a mistake in the set-up', down({ fault: 'config' })],
  ])('%s stops, and rests nothing', async (_, error) => {
    const b = scripted('b');
    const group = failoverTransport([scripted('a', throwing(error)), b]);
    expect(await failureOf(group.send(message))).toBe(error);
    expect([b.calls, states(group)]).toEqual([[], ['up', 'up']]);
  });

  test('R12: a mail that some recipients got goes nowhere else', async () => {
    const b = scripted('b');
    const group = failoverTransport([scripted('a', () => [rejection('x@example.org', true)]), b]);
    expect((await group.send(mail({ cc: 'x@example.org' }))).accepted).toEqual(['buyer@example.org']);
    expect(b.calls).toEqual([]);
  });

  test('a transport that can never carry this mail is passed over, and stays up for the next', async () => {
    const group = failoverTransport([scripted('a', steps(down({ retryable: false }))), scripted('b')]);
    expect(await carriers(group, 2)).toBe('ba');
  });

  test.each([dropped(), new TypeError('A bug.')])('an unknown fate rests it and stops: %s', async (error) => {
    const b = scripted('b');
    const group = failoverTransport([scripted('a', throwing(error)), b]);
    expect(await failureOf(group.send(message))).toMatchObject({ delivery: 'unknown', fault: 'transport' });
    expect([b.calls, states(group)]).toEqual([[], ['resting', 'up']]);
  });

  test('an unknown fate moves on when asked to', async () => {
    const group = failoverTransport([scripted('a', throwing(dropped())), scripted('b')], {
      resendUnknown: true,
    });
    expect(await carriers(group, 1)).toBe('b');
  });

  test.each([down(), allRejectedError([rejection('buyer@example.org')])])(
    'the fate stays unknown after a later refusal: %s',
    async (later) => {
      const members = [scripted('a', throwing(dropped())), scripted('b', throwing(later))];
      const error = await failureOf(failoverTransport(members, { resendUnknown: true }).send(message));
      expect(error).toMatchObject({ delivery: 'unknown', fault: later.fault, rejected: later.rejected });
      expect(error.message).toContain('may have been delivered');
    },
  );

  test('an abort stops, and rests nothing', async () => {
    const b = scripted('b');
    const group = failoverTransport([scripted('a', (_, { signal }) => sleep(1000, signal)), b]);
    const controller = new AbortController();
    const sending = failureOf(group.send(message, { signal: controller.signal }));
    controller.abort();
    expect([(await sending).code, b.calls, states(group)]).toEqual(['aborted', [], ['up', 'up']]);
  });

  test('when all fail, the error lists each attempt', async () => {
    const errors = [down({ retryAfterMs: 9000, transcript: 'S: 421' }), down({ retryAfterMs: 4000 })];
    const group = failoverTransport([scripted('a', throwing(errors[0])), scripted('b', throwing(errors[1]))]);
    const error = await failureOf(group.send(message));
    expect(error).toBeInstanceOf(MailError);
    expect(error).toMatchObject({
      message: 'Every transport failed:\n1. a: No connection.\n2. b: No connection.',
      code: 'all_transports_failed',
      retryable: true,
      retryAfterMs: 4000,
      delivery: 'not-sent',
      transcript: '# a\nS: 421',
      cause: { errors },
    });
  });
});

describe('resting', () => {
  test('T4: the primary takes over again once it has rested', async () => {
    const group = failoverTransport([scripted('a', steps(down())), scripted('b')]);
    expect(await carriers(group, 2)).toBe('bb');
    expect(group.health().members[0]).toEqual({
      name: 'a',
      state: 'resting',
      sent: 0,
      failed: 1,
      lastError: 'No connection.',
      restingUntil: new Date(Date.now() + 60_000),
    });
    vi.advanceTimersByTime(59_999);
    expect(await carriers(group, 1)).toBe('b');
    vi.advanceTimersByTime(1);
    expect(await carriers(group, 2)).toBe('aa');
    expect(group.health()).toMatchObject({ name: 'failover(a b)', state: 'up', sent: 5, failed: 0 });
  });

  test('Retry-After sets the length of the rest', async () => {
    const group = failoverTransport([scripted('a', steps(down({ retryAfterMs: 5 }))), scripted('b')]);
    expect(await carriers(group, 2)).toBe('bb');
    vi.advanceTimersByTime(5);
    expect(await carriers(group, 1)).toBe('a');
  });

  test('one mail probes while the rest use the spare, and a failed probe starts a new rest', async () => {
    const a = scripted('a', steps(down()));
    const group = failoverTransport([a, scripted('b')]);
    await group.send(message);
    vi.advanceTimersByTime(60_000);
    a.act = holding();
    const probe = group.send(message);
    expect([await carriers(group, 3), states(group)]).toEqual(['bbb', ['probing', 'up']]);
    a.act.held[0].reject(down());
    expect((await probe).transport).toBe('b');
    expect([await carriers(group, 1), a.calls.length, states(group)]).toEqual(['b', 2, ['resting', 'up']]);
  });

  test('a probe that proves nothing leaves the probing to the next mail', async () => {
    const group = failoverTransport([
      scripted('a', steps(down(), down({ fault: 'message' }))),
      scripted('b'),
    ]);
    await group.send(message);
    vi.advanceTimersByTime(60_000);
    await failureOf(group.send(message));
    expect(await carriers(group, 1)).toBe('a');
  });

  test('a slow send from before a change of state does not undo it', async () => {
    const a = scripted('a', holding());
    const group = failoverTransport([a, scripted('b')]);
    const sends = [group.send(message), group.send(message), group.send(message)];
    const { held } = a.act;
    held[0].reject(down());
    await sends[0];
    held[1].resolve();
    await sends[1];
    expect(states(group)[0]).toBe('resting');
    vi.advanceTimersByTime(60_000);
    a.act = () => {};
    await group.send(message);
    held[2].reject(down());
    await sends[2];
    expect(states(group)[0]).toBe('up');
  });

  test('a nested group that still has a spare is not rested as a whole', async () => {
    const inner = retryTransport(failoverTransport([scripted('a', throwing(dropped())), scripted('b')]));
    const group = failoverTransport([inner, scripted('c')]);
    await failureOf(group.send(message));
    expect(await carriers(group, 1)).toBe('b');
    expect(group.health().members[0].members[0].members).toMatchObject([{ state: 'resting' }, { sent: 1 }]);
  });
});

describe('weights', () => {
  const weighted = (weights) =>
    Object.entries(weights).map(([name, weight]) => ({ transport: scripted(name), weight }));
  const sorted = (names) => [...names].sort().join('');

  test('round robin shares by weight, with no long runs', async () => {
    const names = await carriers(roundRobinTransport(weighted({ a: 3, b: 2, c: 1 })), 12);
    expect(sorted(names)).toBe('aaaaaabbbbcc');
    expect(names).not.toMatch(/aaa|bb/);
  });

  test('round robin starts at any member', async () => {
    const firsts = Array.from({ length: 60 }, () =>
      carriers(roundRobinTransport(weighted({ a: 1, b: 1 })), 1),
    );
    expect(new Set(await Promise.all(firsts)).size).toBe(2);
  });

  test('a weight of zero stands by until the others are down', async () => {
    const members = weighted({ z: 0, a: 1, b: 1 });
    const group = roundRobinTransport(members);
    expect(sorted(await carriers(group, 4))).toBe('aabb');
    members[1].transport.act = throwing(down());
    expect(await carriers(group, 4)).toBe('bbbb');
    members[2].transport.act = throwing(down());
    expect(await carriers(group, 2)).toBe('zz');
  });

  test('in a failover, the heaviest comes first', async () => {
    expect(await carriers(failoverTransport(weighted({ a: 1, b: 5, c: 5 })), 3)).toBe('bbb');
  });
});

describe('passing inward', () => {
  test('close waits for a send that may still need the spare, then closes all though one fails', async () => {
    const [a, b] = [scripted('a', holding()), scripted('b')];
    a.close.mockRejectedValue(new Error('Stuck.'));
    const group = failoverTransport([a, b]);
    const [sending, closing] = [group.send(message), failureOf(group.close())];
    await vi.advanceTimersByTimeAsync(10);
    expect(b.close).not.toHaveBeenCalled();
    a.act.held[0].reject(down());
    expect([(await sending).transport, (await closing).message]).toEqual(['b', 'Stuck.']);
    expect(b.close).toHaveBeenCalledOnce();
  });

  test('verify checks every member, and a dead spare fails it', async () => {
    const a = { ...scripted('a'), verify: async () => ['Logged in.'] };
    expect(await retryTransport(failoverTransport([a, scripted('b')])).verify()).toEqual([
      'a: Logged in.',
      'b: It has no check.',
    ]);
    const spare = { ...scripted('b'), verify: throwing(down()) };
    await expect(failoverTransport([a, spare]).verify()).rejects.toThrow(
      '1 of 2 transports failed the check:\n1. b: No',
    );
  });
});

describe.each(['unsupported_field', 'too_many_recipients'])('a member that refuses with %s', (code) => {
  const refusal = new MailError('It cannot carry that.', { code, fault: 'message', field: 'to' });
  const narrow = () => scripted('a', throwing(refusal));

  test('is passed over, and does not rest', async () => {
    const group = failoverTransport([narrow(), scripted('b')]);
    expect((await group.send(message)).transport).toBe('b');
    expect(states(group)).toEqual(['up', 'up']);
  });

  test('does not make the failure final while another is only down', async () => {
    const group = failoverTransport([scripted('b', throwing(down())), narrow()]);
    expect(await failureOf(group.send(message))).toMatchObject({ fault: 'transport', retryable: true });
  });

  test('gives its own error when no member can carry the mail', async () => {
    expect(await failureOf(failoverTransport([narrow(), narrow()]).send(message))).toBe(refusal);
  });
});
