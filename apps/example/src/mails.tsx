import { defineMail, defineMails } from '@mailwright/mailer';
import { Button, Layout } from '@mailwright/theme';
import { z } from 'zod';
import Receipt from '../emails/receipt.js';
import Welcome from '../emails/welcome.js';
import { Customer, invoiceOf, Order, SAMPLE_ORDER } from './catalog.js';

const { customer } = SAMPLE_ORDER;

const welcome = defineMail({
  label: 'Welcome',
  params: z.object({ customer: Customer }),
  sample: { customer },
  variables: { customer: 'The customer: name and address' },
  // The recipient brings the language.
  prepare: ({ customer }) => ({ to: customer }),
  build: ({ customer }) => ({ body: <Welcome name={customer.name} /> }),
});

const receipt = defineMail({
  label: 'Receipt',
  params: z.object({ order: Order }),
  sample: { order: SAMPLE_ORDER },
  variables: { order: 'The order: id, customer and items' },
  prepare: ({ order }) => ({ to: order.customer }),
  build: ({ order }) => ({
    body: <Receipt order={order} />,
    attachments: [{ filename: `invoice-${order.id}.csv`, content: invoiceOf(order) }],
  }),
});

/** Takes over from the old hook in stock.ts. */
const available = defineMail({
  label: 'Back in stock',
  params: z.object({ product: z.string() }),
  sample: { product: 'Sencha, 100 g' },
  variables: { product: 'The product’s name' },
  build({ product }, { t }) {
    const title = t('available.subject', { product }, '{product} is back');
    return {
      body: (
        <Layout title={title}>
          <h1>{title}</h1>
          <p>{t('available.intro', {}, 'You asked us to tell you: this tea is in stock again.')}</p>
          <Button href="/">{t('available.action', {}, 'Order now')}</Button>
        </Layout>
      ),
    };
  },
});

export const customerMails = defineMails('customer', { welcome }, { label: 'Customers' });
export const orderMails = defineMails('order', { receipt }, { label: 'Orders' });
export const productMails = defineMails('product', { available }, { label: 'Products' });
