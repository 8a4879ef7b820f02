import { createMailer } from '@mailwright/mailer';
import { onTestFinished, vi } from 'vitest';

/** A transport that keeps what it is given. */
export function recorder(name = 'recorder') {
  const sent = [];
  const send = async (message) => {
    sent.push(message);
    return { status: 'sent', messageId: message.messageId, accepted: [...message.envelope.to], rejected: [] };
  };
  return { name, sent, send, close: vi.fn() };
}

/** A mailer with a sender and a recording transport, closed when the test ends. */
export function setUp({ defaults, ...options } = {}) {
  const transport = recorder();
  const logger = { warn: vi.fn(), error: vi.fn() };
  const mailer = createMailer({
    transport,
    logger,
    defaults: { from: 'shop@example.com', ...defaults },
    ...options,
  });
  onTestFinished(() => mailer.close());
  return { mailer, logger, transport, sent: transport.sent };
}

export const hello = { to: 'ada@example.com', subject: 'Hi', text: 'Hello' };

export const plugin = (setup, name = 'test') => ({ name, setup });

/** Renders a body such as `{ markup: '<p>Hi</p>' }`, whose markup may be a function of the context. */
export const markup = plugin(
  (host) =>
    host.addRenderer({
      id: 'markup',
      accepts: (body) => 'markup' in body,
      render: async ({ markup: html, ...rest }, context) => ({
        html: typeof html === 'function' ? await html(context) : html,
        ...rest,
      }),
    }),
  'markup',
);

export const failureOf = (promise) =>
  promise.then(
    () => Promise.reject(new Error('It did not fail.')),
    (error) => error,
  );

export const addresses = (list) => list.map(({ address }) => address);
export const headersOf = ({ headers }) => headers.map(({ name, value }) => `${name}: ${value}`);

/** A promise, and the function that resolves it. */
export function gate() {
  let open;
  const opened = new Promise((resolve) => {
    open = resolve;
  });
  return { open, opened };
}
