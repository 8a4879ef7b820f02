import { MailError } from '@mailwright/core';
import { allRejectedError, composeSeals, sealsFor, sendSealed } from '@mailwright/core/toolkit';
import { expect, test } from 'vitest';
import { errorOf, messageOf, textOf } from '../support';

const [A, B] = ['a@example.org', 'b@example.org'];
const message = await messageOf({ to: [A, B] });
const original = { bytes: Buffer.from('mail'), envelope: message.envelope };
const run = (seals) => composeSeals(sealsFor(seals, message), message)?.(original.bytes, original.envelope);

const wrapping = (id, options = {}) => ({
  id,
  seal: ({ bytes, envelope }) => [{ bytes: Buffer.from(`${id}(${bytes})`), envelope }],
  ...options,
});
const splitting = {
  id: 'split',
  seal: ({ bytes, envelope }) => envelope.to.map((to) => ({ bytes, envelope: { ...envelope, to: [to] } })),
};

test('seals run by weight, on every copy, where they apply', async () => {
  const never = wrapping('never', { appliesTo: () => false });
  const copies = await run([
    wrapping('dkim', { weight: 900 }),
    never,
    splitting,
    wrapping('smime', { weight: 100 }),
  ]);
  expect(copies.map(({ bytes, envelope }) => `${envelope.to} ${textOf(bytes)}`)).toEqual([
    `${A} dkim(smime(mail))`,
    `${B} dkim(smime(mail))`,
  ]);
  expect(run([never])).toBeUndefined();
});

test.each([
  ['throws', () => Promise.reject(new Error('No key.'))],
  ['gives nothing', () => {}],
  ['gives no copy', () => []],
  ['loses a recipient', (copy) => splitting.seal(copy).slice(1)],
  ['doubles a recipient', (copy) => [copy, copy]],
])('a seal that %s is named in the error', async (_, seal) => {
  const error = await errorOf(() => run([{ id: 'faulty', seal }]));
  expect(error).toMatchObject({
    code: 'seal_failed',
    fault: 'config',
    message: expect.stringContaining('"faulty"'),
  });
});

const sendFailing = (failures) =>
  sendSealed(original, composeSeals([splitting], message), async ({ envelope: { to } }) => {
    if (failures[to[0]]) throw failures[to[0]];
    return {
      status: 'sent',
      messageId: message.messageId,
      providerId: to[0][0],
      accepted: [...to],
      rejected: [],
    };
  });
const dropped = new MailError('Dropped.', { code: 'dropped', fault: 'transport', delivery: 'unknown' });
const refusal = (address) => allRejectedError([{ address, reason: 'No', code: '550', retryable: false }]);

test('copies give one Receipt', async () => {
  expect(await sendFailing({})).toMatchObject({ accepted: [A, B], providerIds: { [A]: 'a', [B]: 'b' } });
  expect(await sendFailing({ [A]: refusal(A) })).toMatchObject({ accepted: [B], rejected: [{ address: A }] });
});

test('it throws only while no copy has gone out', async () => {
  expect(await errorOf(() => sendFailing({ [A]: dropped }))).toBe(dropped);
  expect((await errorOf(() => sendFailing({ [A]: refusal(A), [B]: refusal(B) }))).rejected).toHaveLength(2);
  expect(await sendFailing({ [B]: dropped })).toMatchObject({
    accepted: [A],
    rejected: [{ address: B, code: 'dropped', delivery: 'unknown' }],
  });
});
