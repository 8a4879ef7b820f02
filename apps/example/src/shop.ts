// What the shop does. No function here knows how its mail is worded, or how it leaves.
import { accountMails, contactMails } from '@mailwright/theme/mails';
import mailer, { legacy } from '../mailwright.config.js';
import type { Customer, Order } from './catalog.js';
import { customerMails, orderMails } from './mails.js';

const RESET_MS = 30 * 60_000;
const resets = new Map<string, number>();
let lastOrder = 1041;

export const signUp = (customer: Customer) => mailer.use(customerMails).welcome({ customer });

export function placeOrder(customer: Customer, items: Order['items']) {
  lastOrder += 1;
  return mailer.use(orderMails).receipt({ order: { id: String(lastOrder), customer, items } });
}

export function askForReset(customer: Customer) {
  const token = crypto.randomUUID();
  resets.set(token, Date.now() + RESET_MS);
  const url = `${process.env.SHOP_URL}/reset/${token}`;
  const params = { to: customer, name: customer.name, url, expiresInMs: RESET_MS };
  // A link that has run out is not worth sending.
  return mailer.use(accountMails).passwordReset(params, {}, { expiresInMs: RESET_MS });
}

export const isResetValid = (token: string): boolean => (resets.get(token) ?? 0) > Date.now();
export const finishReset = (token: string): boolean => isResetValid(token) && resets.delete(token);

export async function contact(sender: Customer, message: string) {
  // Who gets it is not in the code: see policies/contact.message.yml.
  await mailer.use(contactMails).message({ sender, message });
  return mailer.use(contactMails).copy({ sender, message });
}

export async function announceRestock(product: string, { address, locale }: Customer): Promise<void> {
  await legacy.mail('stock', 'delivered', 'warehouse@example.com', 'en', { product });
  await legacy.mail('stock', 'available', address, locale, { product });
}
