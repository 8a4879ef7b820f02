import { MailError } from '@mailwright/core';
import { allRejectedError, asTransportError, describeError } from '@mailwright/core/toolkit';
import { expect, test, vi } from 'vitest';

test('instanceof holds across copies of the package, but not for a subclass', async () => {
  vi.resetModules();
  const { MailError: Copy } = await import('@mailwright/core');
  class Special extends MailError {}
  const error = new Copy('No.', { code: 'no', fault: 'message' });
  expect(Copy).not.toBe(MailError);
  expect([error instanceof MailError, error instanceof Special, new Error() instanceof MailError]).toEqual([
    true,
    false,
    false,
  ]);
});

test('a foreign error leaves the fate of the mail unknown', () => {
  const cause = new TypeError('A bug.');
  expect(asTransportError(cause)).toMatchObject({
    fault: 'transport',
    delivery: 'unknown',
    retryable: true,
    cause,
  });
});

test('a refusal of everyone is as retryable and as uncertain as any of its parts', () => {
  const refusal = { address: 'a@example.org', reason: 'No', code: '550', retryable: false };
  expect(allRejectedError([refusal])).toMatchObject({ retryable: false, delivery: 'not-sent' });
  const unsure = { ...refusal, retryable: true, delivery: 'unknown' };
  expect(allRejectedError([refusal, unsure])).toMatchObject({ retryable: true, delivery: 'unknown' });
});

test.each([
  ['text', 'text'],
  [undefined, 'undefined'],
  [{ message: 'From another realm.' }, 'From another realm.'],
  [Object.create(null), 'an object that is no Error'],
  [new AggregateError([new Error('a'), new Error('b')]), 'a; b'],
])('anything thrown has a text (%#)', (thrown, text) => {
  expect(describeError(thrown)).toBe(text);
});
