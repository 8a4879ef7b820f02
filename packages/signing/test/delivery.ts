import { createTransport } from '@mailwright/core';
import { smtp } from '@mailwright/transport-smtp';
import { onTestFinished } from 'vitest';
import { startInbox } from '#support/smtp-inbox';

const usual = { from: 'shop@example.com', to: 'buyer@example.org', subject: 'Test', text: 'Hello' };

/** A real SMTP server for the running test. `send` takes what differs from the usual mail, and gives what arrived. */
export async function deliveryWith(...plugins) {
  const inbox = await startInbox();
  const transport = createTransport(inbox.dsn, [smtp(), ...plugins]);
  onTestFinished(async () => {
    await transport.close();
    await inbox.close();
  });
  async function send(fields = {}) {
    const before = inbox.mails.length;
    await transport.send(
      fields.raw ? { from: usual.from, to: usual.to, ...fields } : { ...usual, ...fields },
    );
    return inbox.mails.slice(before);
  }
  return { send, mails: inbox.mails };
}
