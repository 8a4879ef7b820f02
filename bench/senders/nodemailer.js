import { createPrivateKey } from 'node:crypto';
import nodemailer from 'nodemailer';
import { fromCallers } from './callers.js';

/** A pool whose connections are never replaced, and a DKIM key that is parsed only once. */
export const transporterFor = ({ port, connections, dkim }) =>
  nodemailer.createTransport({
    host: '127.0.0.1',
    port,
    pool: true,
    maxConnections: connections,
    maxMessages: Number.POSITIVE_INFINITY,
    dkim: dkim && {
      domainName: dkim.domain,
      keySelector: dkim.selector,
      privateKey: createPrivateKey(dkim.privateKey),
    },
  });

export function open(options) {
  const transporter = transporterFor(options);
  return {
    sendAll: (mails) => fromCallers(options.callers, mails, (mail) => transporter.sendMail(mail)),
    close: () => transporter.close(),
  };
}
