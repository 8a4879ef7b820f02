import { createMessage } from '@upyo/core';
import { SmtpTransport } from '@upyo/smtp';
import { together } from './callers.js';

function* messages(mails) {
  for (const { html, text, ...fields } of mails) yield createMessage({ ...fields, content: { html, text } });
}

/** Upyo's `sendMany` keeps one connection and spares the RSET after each mail, so one runs for each connection. */
export function open({ port, connections }) {
  const transport = new SmtpTransport({ host: '127.0.0.1', port, secure: false, poolSize: connections });
  return {
    sendAll: (mails) =>
      together(connections, async () => {
        for await (const receipt of transport.sendMany(messages(mails))) {
          if (!receipt.successful) throw new Error(receipt.errorMessages.join('; '));
        }
      }),
    close: () => transport.closeAllConnections(),
  };
}
