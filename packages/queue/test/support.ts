import { MailError } from '@mailwright/core';
import { createMailer } from '@mailwright/mailer';
import { queue, queueOf } from '@mailwright/queue';
import { smtp } from '@mailwright/transport-smtp';
import { onTestFinished, vi } from 'vitest';
import { startInbox } from '#support/smtp-inbox';

export const mail = (fields = {}) => ({
  from: 'shop@example.com',
  to: 'ada@example.com',
  subject: 'Sample',
  text: 'Hello',
  ...fields,
});

export const eventually = (check) => vi.waitFor(check, { timeout: 45_000, interval: 20 });

export async function inboxForTest(options) {
  const inbox = await startInbox(options);
  onTestFinished(inbox.close);
  return inbox;
}

export const smtpReply = (responseCode, text) => Object.assign(new Error(text), { responseCode });

export const outage = (options) =>
  new MailError('The provider is down.', { code: 'unavailable', fault: 'transport', ...options });

export const refusal = () =>
  new MailError('The mail is spam.', { code: 'message_rejected', fault: 'message' });

/** An app's own transport. `before` may wait or throw; `calls` has each attempt, and `sent` each subject that got through. */
export function scripted(before = () => {}) {
  const calls = [];
  const sent = [];
  return {
    calls,
    sent,
    async send(message) {
      calls.push({ message, at: Date.now() });
      await before(message, calls.length);
      sent.push(message.subject);
      return {
        status: 'sent',
        messageId: message.messageId,
        accepted: [...message.envelope.to],
        rejected: [],
      };
    },
  };
}

/** Holds whoever awaits `passed` until it is opened, or the test ends. */
export function gate() {
  let open = () => {};
  const passed = new Promise((resolve) => {
    open = resolve;
  });
  onTestFinished(() => open());
  return { passed, open };
}

/** A mailer with a queue, closed when the test ends. `outcomes` has what `postSend` saw, and `logs` what was logged. */
export function openApp(
  store,
  { transport = 'null://null', plugins = [], processors = [], ...options } = {},
) {
  const outcomes = [];
  const logs = [];
  const mailer = createMailer({
    transport,
    plugins: [smtp(), queue({ store, retryDelayMs: 20, maxRetryDelayMs: 100, ...options }), ...plugins],
    processors: [{ postSend: (outcome) => outcomes.push(outcome) }, ...processors],
    logger: { warn: (text) => logs.push(text), error: (text) => logs.push(text) },
  });
  onTestFinished(() => mailer.close());
  const finished = (count = 1) =>
    eventually(() => {
      if (outcomes.length < count)
        throw new Error(`${outcomes.length} of ${count} finished. ${logs.join(' ')}`);
      return outcomes;
    });
  return { mailer, queue: queueOf(mailer), outcomes, logs, finished };
}
