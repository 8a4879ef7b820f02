import { MailError } from '@mailwright/mailer';
import { describe, expect, test, vi } from 'vitest';
import { addresses, failureOf, headersOf, hello, markup, setUp } from './support';

const PHASES = ['prepare', 'build', 'postRender', 'beforeDeliver', 'postSend'];
const tracer = (log, name, extra) => ({
  ...extra,
  ...Object.fromEntries(PHASES.map((phase) => [phase, () => log.push(`${phase} ${name}`)])),
});

test('phases run in order, and within each the processors by weight, then by registration', async () => {
  const log = [];
  const processors = [
    tracer(log, 'b'),
    tracer(log, 'd', { weight: 501 }),
    tracer(log, 'c'),
    tracer(log, 'a', { weight: 1 }),
  ];
  await setUp({ processors }).mailer.send(hello);
  expect(log).toEqual(PHASES.flatMap((phase) => [...'abcd'].map((name) => `${phase} ${name}`)));
});

test.each([
  ['order', true],
  ['order.shipped.7', true],
  ['user.reset', true],
  ['orders', false],
  ['user', false],
  ['user.reset_2', false],
  [undefined, false],
])('a processor for order and user.reset covers %s: %s', async (type, covered) => {
  const log = [];
  await setUp({ processors: [tracer(log, '', { types: ['order', 'user.reset'] })] }).mailer.send({
    ...hello,
    type,
  });
  expect(log).toHaveLength(covered ? PHASES.length : 0);
});

test('a processor can be a class, be swapped through the registry, or belong to one mail', async () => {
  class Stamp {
    id = 'stamp';
    #word = 'class';
    build(mail) {
      mail.add({ tags: [this.#word] });
    }
  }
  const tagging = (tag) => ({ build: (mail) => mail.add({ tags: [tag] }) });
  const { mailer, sent } = setUp({ processors: [new Stamp()] });
  await mailer.send(hello, { processors: [{ ...tagging('own'), weight: 600 }] });
  mailer.registries.processors.alter(({ id }) =>
    id === 'stamp' ? { value: tagging('swapped') } : undefined,
  );
  await mailer.send(hello);
  expect(sent.map(({ tags }) => tags)).toEqual([['class', 'own'], ['swapped']]);
});

describe('a change that comes too late says where it belongs', () => {
  const early = [
    { to: 'bo@example.com' },
    { headers: { To: 'bo@example.com' } },
    { locale: 'de' },
    { theme: 'dark' },
    { user: {} },
  ];
  test.each(['build', 'postRender'].flatMap((phase) => early.map((fields) => [phase, fields])))(
    '%s: %j',
    async (phase, fields) => {
      const { mailer } = setUp({ processors: [{ [phase]: (mail) => mail.set(fields) }] });
      await expect(mailer.send(hello)).rejects.toMatchObject({
        code: 'too_late',
        message: expect.stringContaining(`set it in prepare, not in ${phase}`),
      });
    },
  );

  test('after postRender, nothing changes', async () => {
    let kept;
    const { mailer, sent } = setUp({ processors: [{ build: (mail) => (kept = mail) }] });
    await mailer.send(hello);
    for (const change of [
      () => kept.set({ subject: 'x' }),
      () => kept.removeHeader('x'),
      () => kept.readdress('a@example.com'),
      () => kept.skip('x'),
    ]) {
      expect(change).toThrow(/by the end of postRender/);
    }
    expect(() => Object.assign(sent[0], { subject: 'x' })).toThrow(TypeError);
  });

  test('readdress may still change To in postRender', async () => {
    const { mailer, sent } = setUp({
      processors: [{ postRender: (mail) => mail.readdress('bo@example.com') }],
    });
    await mailer.send(hello);
    expect(sent[0].envelope.to).toEqual(['bo@example.com']);
  });
});

describe('the draft', () => {
  const altered = async (build, input) =>
    setUp({ plugins: [markup], processors: [{ build }] }).mailer.render({ ...hello, ...input });

  test('checks each value as it is set, and keeps nothing of a refused change', async () => {
    const message = await altered((mail) => {
      expect(() => mail.set({ subject: 'New', cc: 'nobody' })).toThrow(/^cc:/);
      expect(() => mail.add({ subject: 'Second' })).toThrow(/takes one value/);
    });
    expect(message.subject).toBe('Hi');
  });

  test('sets, adds and removes', async () => {
    const input = { cc: 'a@example.com', headers: { 'X-A': '1', 'X-B': '1', 'X-C': '1' } };
    const message = await altered((mail) => {
      mail.add({ cc: 'b@example.com', headers: { 'X-A': '2' } });
      mail.set({ headers: { 'x-b': '2' } });
      mail.removeHeader('x-c');
    }, input);
    expect(addresses(message.cc)).toEqual(['a@example.com', 'b@example.com']);
    expect(headersOf(message)).toEqual(['X-A: 1', 'X-A: 2', 'x-b: 2']);
  });

  test('takes one image twice, but not two images with one cid', async () => {
    const logo = (content) => ({ attachments: [{ cid: 'logo', content }] });
    expect((await altered((mail) => mail.add(logo('a')), logo('a'))).attachments).toHaveLength(1);
    await expect(altered((mail) => mail.add(logo('b')), logo('a'))).rejects.toThrow(/two different files/);
  });
});

test.each(['prepare', 'build', 'postRender', 'beforeDeliver'])(
  'a skip in %s ends the mail, with its reason',
  async (phase) => {
    const later = vi.fn();
    const { mailer, sent } = setUp({
      processors: [{ [phase]: (mail) => mail.skip('On holiday') }, { [phase]: later }],
    });
    expect(await mailer.send(hello)).toMatchObject({ status: 'skipped', reason: 'On holiday', accepted: [] });
    expect([sent, later.mock.calls]).toEqual([[], []]);
  },
);

test.each(['prepare', 'build', 'postRender', 'beforeDeliver'])(
  'an error in %s names the processor, and keeps its cause',
  async (phase) => {
    const cause = new Error('no database');
    const { mailer, sent } = setUp({ processors: [{ id: 'audit', [phase]: () => Promise.reject(cause) }] });
    const error = await failureOf(mailer.send(hello));
    expect(error).toMatchObject({
      message: `The ${phase} phase of "audit" failed: no database`,
      cause,
      retryable: phase === 'beforeDeliver',
    });
    expect(sent).toEqual([]);
  },
);

describe('postSend', () => {
  test('runs after a failure too', async () => {
    const postSend = vi.fn();
    const { mailer, transport } = setUp({ processors: [{ postSend }] });
    transport.send = () => Promise.reject(new Error('boom'));
    const error = await failureOf(mailer.send({ ...hello, type: 'a.b', params: { id: 1 } }));
    expect(error).toBeInstanceOf(MailError);
    expect(error.delivery).toBe('unknown');
    expect(postSend).toHaveBeenCalledExactlyOnceWith({
      error,
      type: 'a.b',
      params: { id: 1 },
      message: expect.objectContaining({ subject: 'Hi' }),
    });
  });

  test('never turns a sent mail into a failed one', async () => {
    const next = vi.fn();
    const { mailer, logger } = setUp({
      processors: [{ postSend: () => Promise.reject(new Error('no log')) }, { postSend: next }],
    });
    logger.error.mockImplementation(() => JSON.parse('{'));
    expect((await mailer.send(hello)).status).toBe('sent');
    expect(next).toHaveBeenCalledOnce();
    expect(logger.error.mock.calls[0][0]).toContain('no log');
  });
});

describe('events', () => {
  test('message alters or rejects; sent and failed tell the outcome; a listener can leave', async () => {
    const { mailer, transport, sent } = setUp();
    const heard = [];
    const stop = mailer.on('message', (mail) =>
      mail.fields.subject === 'Spam' ? mail.skip('No') : mail.set({ subject: `queued: ${mail.queued}` }),
    );
    mailer.on('sent', ({ message, receipt }) => heard.push([message.subject, receipt.status]));
    mailer.on('failed', ({ error }) => heard.push(error.code));
    await mailer.send(hello);
    await mailer.send({ ...hello, subject: 'Spam' });
    stop();
    await mailer.send(hello);
    transport.send = () => Promise.reject(new Error('down'));
    await failureOf(mailer.send(hello));
    expect(heard).toEqual([['queued: false', 'sent'], ['Hi', 'sent'], 'transport_failed']);
    expect(sent).toHaveLength(2);
  });

  test('an unknown event is an error', () => {
    expect(() => setUp().mailer.on('send', () => {})).toThrow(/Did you mean "sent"/);
  });
});
