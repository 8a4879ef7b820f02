import { createMailer, defineMails } from '@mailwright/mailer';
import { createMailbox } from '@mailwright/testing';
import { matchers } from '@mailwright/testing/vitest';
import { expect } from 'vitest';

expect.extend(matchers);

export const MAIL = { from: 'shop@example.com', to: 'buyer@example.org', subject: 'Test', text: 'Hello' };
export const orders = defineMails('order', {
  shipped: { build: ({ order }) => ({ subject: `Order ${order.id}`, text: 'On its way.' }) },
});

export function setUp({ plugins = [], ...options } = {}) {
  const mailbox = createMailbox();
  const mailer = createMailer({
    transports: { main: mailbox, bulk: mailbox, elsewhere: 'null://null' },
    plugins: [mailbox, ...plugins],
    mails: [orders],
    defaults: { from: MAIL.from },
    ...options,
  });
  return { mailbox, mailer };
}
