// Old hook-style code, as it was before Mailwright. It runs on the same pipeline as the typed mails.
import { type LegacyModule, type Override, t } from '@mailwright/legacy';
import { productMails } from './mails.js';

export const stock: LegacyModule = {
  mail(key, message, { product }) {
    if (key === 'available') {
      message.subject = `Back in stock: ${product}`;
      message.body.push(t('@product is in stock again.', { '@product': String(product) }));
    }
    if (key === 'delivered') {
      message.subject = `Delivery booked: ${product}`;
      message.body.push(t('A delivery of @product has been booked.', { '@product': String(product) }));
    }
  },
  // An alter hook sees every mail, typed ones too.
  mailAlter(message) {
    message.headers['X-Shop-Mail'] = message.id;
  },
};

/** One mail has been migrated: a typed mail answers its calls. The studio can switch it back. */
export const overrides: Record<string, Override> = {
  'stock.available': {
    label: 'Back in stock',
    warning: 'Customers get a themed mail in their own language, in place of the plain English one.',
    enabled: true,
    fromArray: ({ params }) => productMails.input('available', { product: String(params.product) }),
  },
};
