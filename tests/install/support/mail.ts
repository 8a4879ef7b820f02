import { expect, onTestFinished } from 'vitest';
import { startInbox } from '#support/smtp-inbox';

/** Calls `send` with a MAILER_DSN that leads to an SMTP server, and gives the one mail that arrived. */
export async function receiveOne(send) {
  const inbox = await startInbox();
  onTestFinished(inbox.close);
  await send({ MAILER_DSN: inbox.dsn });
  expect(inbox.mails.map(({ to }) => to)).toEqual([['ada@example.com']]);
  return inbox.mails[0].parsed;
}

/** The arguments that send the template of apps/template. */
export const SEND_TEMPLATE = [
  ...['send', 'welcome.tsx', '--from', 'shop@example.com', '--to', 'ada@example.com'],
  ...['--subject', 'Welcome', '--props', '{"name":"Zoë"}'],
];

/** Every sample app sends this mail. */
export const WELCOME = {
  subject: 'Welcome',
  html: expect.stringMatching(/<p[^>]*>Hello, Zoë<\/p>/),
  text: expect.stringContaining('Hello, Zoë'),
};
