import { MailError } from '@mailwright/core';
import { vi } from 'vitest';

export const mail = (fields = {}) => ({
  from: 'shop@example.com',
  to: 'buyer@example.org',
  subject: 'Test',
  text: 'Hello',
  ...fields,
});

export const down = (options = {}) =>
  new MailError('No connection.', { code: 'down', fault: 'transport', ...options });
export const dropped = () => down({ code: 'dropped', delivery: 'unknown' });
export const rejection = (address, retryable = false) => ({
  address,
  reason: 'No',
  code: retryable ? '450' : '550',
  retryable,
});
export const failureOf = (sending) =>
  sending.then(
    () => Promise.reject(new Error('It was sent.')),
    (error) => error,
  );

/** A transport whose `act(message)` a test sets: it throws, waits, or returns the rejections. */
export function scripted(name, act = () => {}) {
  const transport = {
    name,
    act,
    calls: [],
    close: vi.fn(),
    async send(message, options) {
      const { messageId, envelope } = message;
      const providerId = `${name}${transport.calls.push({ messageId, to: envelope.to, at: Date.now(), options })}`;
      const rejected = (await transport.act(message, options)) ?? [];
      const accepted = envelope.to.filter((to) => !rejected.some(({ address }) => address === to));
      return { status: 'sent', messageId, providerId, accepted, rejected };
    },
  };
  return transport;
}

export const throwing = (error) => () => Promise.reject(error);

/** Acts as each step in turn, then succeeds. A step is an error to throw or a list of rejections. */
export const steps =
  (...list) =>
  () => {
    const step = list.shift();
    return step instanceof Error ? Promise.reject(step) : step;
  };

/** Holds each send until the test ends it. */
export function holding() {
  const held = [];
  return Object.assign(() => new Promise((resolve, reject) => held.push({ resolve, reject })), { held });
}
