import { createMailManager } from '@mailwright/legacy';
import { createMailer } from '@mailwright/mailer';
import { smtp } from '@mailwright/transport-smtp';
import { onTestFinished } from 'vitest';
import { startInbox } from '#support/smtp-inbox';

export const ADA = 'ada@example.com';

export async function inbox(options?) {
  const started = await startInbox(options);
  onTestFinished(started.close);
  return started;
}

/** A manager on a mailer that sends to a real SMTP server. */
export async function setUp(options = {}, { server, plugins = [], ...mailerOptions } = {}) {
  const { dsn, mails } = await inbox(server);
  const logged = [];
  const logger = { warn: (text) => logged.push(text), error: (text) => logged.push(text) };
  const mailer = createMailer({
    logger,
    transport: dsn,
    plugins: [smtp(), ...plugins],
    defaults: { from: 'Shop <shop@example.com>' },
    ...mailerOptions,
  });
  onTestFinished(mailer.close);
  return { mailer, mails, logged, manager: createMailManager({ mailer, ...options }) };
}

/** A module whose mail hook writes a subject and a body, and then does `more`. */
export const shop = (more = () => {}, rest = {}) => ({
  async mail(_key, message, params) {
    message.subject = 'Receipt';
    message.body.push('Thanks');
    await more(message, params);
  },
  ...rest,
});

/** Sends one mail through such a module. */
export async function sendWith(more, mailerOptions?, ...rest) {
  const made = await setUp({ modules: { shop: shop(more) } }, mailerOptions);
  const message = await made.manager.mail('shop', 'receipt', ADA, 'en', ...rest);
  return { ...made, message, mail: made.mails[0], parsed: made.mails[0]?.parsed };
}

export const headersOf = ({ parsed }, name) =>
  parsed.headers.filter(({ key }) => key === name).map(({ value }) => value);

/** A back end that keeps what it is given. */
export function recorder(id = 'postbox', result: unknown = 'P-1') {
  const sent = [];
  const value = {
    format: (message) => ({ ...message, body: message.body.join('|') }),
    mail: (message) => sent.push(message) && result,
  };
  return { sent, backend: { id, value } };
}
