import { react } from '@mailwright/react';
import { createElement } from 'react';
import { Receipt } from '../mails/receipt.js';
import { fromCallers } from './callers.js';
import { mailerFor } from './mailwright.js';

export function open(options) {
  const mailer = mailerFor(options, { plugins: [react()] });
  const send = ({ order, ...fields }) => mailer.send({ ...fields, body: createElement(Receipt, { order }) });
  return { sendAll: (mails) => fromCallers(options.callers, mails, send), close: () => mailer.close() };
}
