import { createMailer } from '@mailwright/mailer';
import { smtp } from '@mailwright/transport-smtp';
import { fromCallers } from './callers.js';

/** A mailer with every setting at its default but the number of connections. */
export const mailerFor = ({ port, connections }, { plugins = [], ...options } = {}) =>
  createMailer({
    transport: `smtp://127.0.0.1:${port}?max_connections=${connections}`,
    plugins: [smtp(), ...plugins],
    ...options,
  });

export async function open(options) {
  const plugins = options.dkim ? [(await import('@mailwright/signing')).dkim(options.dkim)] : [];
  const mailer = mailerFor(options, { plugins });
  return {
    sendAll: (mails) => fromCallers(options.callers, mails, (mail) => mailer.send(mail)),
    close: () => mailer.close(),
  };
}
