import { createElement as h } from 'react';
import { Body, Button, Container, Head, Heading, Hr, Html, Preview, Text } from 'react-email';

const cell = { padding: '8px 0', borderBottom: '1px solid #e5e7eb', fontSize: 14 };
const figure = { ...cell, textAlign: 'right' };
const button = { padding: '12px 20px', borderRadius: 6, backgroundColor: '#2563eb', color: '#ffffff' };

export const euros = (locale) => new Intl.NumberFormat(locale, { style: 'currency', currency: 'EUR' });

/** The receipt itself, which the plain and the typed mail share. */
export function Purchases({ order, words, money }) {
  const total = order.items.reduce((sum, { price, quantity }) => sum + price * quantity, 0);
  const rows = order.items.map(({ name, quantity, price }) =>
    h(
      'tr',
      { key: name },
      h('td', { style: cell }, name),
      h('td', { style: figure }, quantity),
      h('td', { style: figure }, money.format(price * quantity)),
    ),
  );
  return h(
    'div',
    null,
    h(Heading, null, words.title),
    h(Text, null, words.thanks),
    h('table', { width: '100%', cellPadding: 0, cellSpacing: 0 }, h('tbody', null, rows)),
    h(Text, { style: { textAlign: 'right', fontWeight: 700 } }, `${words.total}: ${money.format(total)}`),
    h(Hr),
    h(Button, { href: `https://example.com/orders/${order.id}`, style: button }, words.view),
  );
}

const money = euros('en');

export function Receipt({ order }) {
  const words = {
    title: 'Your receipt',
    thanks: `Thank you for order ${order.id}.`,
    total: 'Total',
    view: 'View your order',
  };
  return h(
    Html,
    { lang: 'en' },
    h(Head),
    h(Preview, null, words.thanks),
    h(
      Body,
      { style: { fontFamily: 'Helvetica, Arial, sans-serif', backgroundColor: '#f3f4f6' } },
      h(
        Container,
        { style: { padding: 24, backgroundColor: '#ffffff' } },
        h(Purchases, { order, words, money }),
      ),
    ),
  );
}
