import { defineMail, defineMails } from '@mailwright/mailer';
import { policy } from '@mailwright/policy';
import { react } from '@mailwright/react';
import { Layout, theme } from '@mailwright/theme';
import { createElement as h } from 'react';
import { z } from 'zod';
import { FROM } from '../mails/people.js';
import { euros, Purchases } from '../mails/receipt.js';
import { fromCallers } from './callers.js';
import { mailerFor } from './mailwright.js';

const Item = z.object({ name: z.string(), quantity: z.number(), price: z.number() });
const money = { en: euros('en'), de: euros('de') };

const receipt = defineMail({
  params: z.object({ to: z.string(), order: z.object({ id: z.string(), items: z.array(Item) }) }),
  variables: { order: 'The order' },
  prepare: ({ to }) => ({ to: { address: to, locale: 'de' } }),
  build({ order }, { t, locale }) {
    const words = {
      title: t('title'),
      thanks: t('thanks', { id: order.id }),
      total: t('total'),
      view: t('view'),
    };
    return {
      body: h(Layout, { preheader: words.thanks }, h(Purchases, { order, words, money: money[locale] })),
    };
  },
});

const translations = {
  en: { title: 'Your receipt', thanks: 'Thank you for order {id}.', total: 'Total', view: 'View your order' },
  de: {
    title: 'Ihr Beleg',
    thanks: 'Danke für Bestellung {id}.',
    total: 'Summe',
    view: 'Bestellung ansehen',
  },
};
const orders = defineMails('order', { receipt }, { translations });

export function open(options) {
  const mailer = mailerFor(options, {
    plugins: [react(), theme(), policy({ directory: new URL('../mails/policies/', import.meta.url) })],
    mails: [orders],
    defaults: { from: FROM },
    settings: { site: { name: 'Example Shop', url: 'https://example.com' } },
  });
  const senders = mailer.use(orders);
  return {
    sendAll: (mails) =>
      fromCallers(options.callers, mails, ({ to, order }) => senders.receipt({ to, order })),
    close: () => mailer.close(),
  };
}
