import { createElement } from 'react';
import { render, toPlainText } from 'react-email';
import { Receipt } from '../mails/receipt.js';
import { fromCallers } from './callers.js';
import { transporterFor } from './nodemailer.js';

export function open(options) {
  const transporter = transporterFor(options);
  async function send({ order, ...fields }) {
    const html = await render(createElement(Receipt, { order }));
    await transporter.sendMail({ ...fields, html, text: toPlainText(html) });
  }
  return { sendAll: (mails) => fromCallers(options.callers, mails, send), close: () => transporter.close() };
}
