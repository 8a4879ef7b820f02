import { MailError } from '@mailwright/core';
import { type Context, Hono } from 'hono';
import { csrf } from 'hono/csrf';
import { ZodError, z } from 'zod';
import { deliveryEvents } from '../mailwright.config.js';
import { Customer, PRODUCTS } from './catalog.js';
import type { Controls } from './demo/controls.js';
import { Home, NewPassword, page } from './pages.js';
import {
  announceRestock,
  askForReset,
  contact,
  finishReset,
  isResetValid,
  placeOrder,
  signUp,
} from './shop.js';

const Form = Customer.extend({
  product: z.coerce
    .number()
    .int()
    .min(0)
    .max(PRODUCTS.length - 1),
  message: z.string(),
});
const STALE_LINK = 'This link has been used, or has run out.';

export function createShop(controls: Controls): Hono {
  const shop = new Hono();
  const home = (c: Context, notice?: string, form?: Record<string, unknown>) =>
    c.html(page(<Home controls={controls} notice={notice} form={form} />));

  /** Answers the one form of the home page, and fills it in again. */
  function action(path: string, run: (customer: Customer, form: z.infer<typeof Form>) => Promise<string>) {
    shop.post(path, async (c) => {
      const form = await c.req.parseBody();
      return home(c, await run(Customer.parse(form), Form.parse(form)), form);
    });
  }
  const productsAt = (index: number) => PRODUCTS.slice(index, index + 1);

  shop.all('/webhooks/*', (c) => deliveryEvents.handle(c.req.raw));
  shop.use(csrf());
  shop.get('/', (c) => home(c));

  action('/sign-up', async (customer) => `Welcome mail: ${(await signUp(customer)).status}.`);
  action('/reset', async (customer) => `Password reset: ${(await askForReset(customer)).status}.`);
  action(
    '/contact',
    async (customer, { message }) => `Message: ${(await contact(customer, message)).status}.`,
  );
  action('/order', async (customer, { product }) => {
    const items = productsAt(product).map((item) => ({ ...item, quantity: 1 }));
    return `Receipt: ${(await placeOrder(customer, items)).status}.`;
  });
  action('/restock', async (customer, { product }) => {
    for (const { name } of productsAt(product)) await announceRestock(name, customer);
    return 'The old stock module has sent its two mails.';
  });
  action('/bounce', ({ address }) => controls.postBounce(address));
  for (const server of controls.servers) action(`/servers/${server.name}`, () => server.toggle());

  shop.get('/reset/:token', (c) =>
    isResetValid(c.req.param('token')) ? c.html(page(<NewPassword />)) : home(c, STALE_LINK),
  );
  shop.post('/reset/:token', (c) =>
    home(c, finishReset(c.req.param('token')) ? 'Done. This sample keeps no passwords.' : STALE_LINK),
  );

  shop.onError(async (error, c) => {
    if (!(error instanceof MailError || error instanceof ZodError)) throw error;
    c.status(400);
    return home(
      c,
      error instanceof ZodError ? z.prettifyError(error) : error.message,
      await c.req.parseBody(),
    );
  });
  return shop;
}
