import { z } from 'zod';

export const Customer = z.object({ address: z.string(), name: z.string(), locale: z.enum(['en', 'de']) });
export type Customer = z.infer<typeof Customer>;

export const Order = z.object({
  id: z.string(),
  customer: Customer,
  items: z.array(z.object({ name: z.string(), price: z.number(), quantity: z.int().positive() })).min(1),
});
export type Order = z.infer<typeof Order>;

export const PRODUCTS = [
  { name: 'Darjeeling First Flush, 100 g', price: 14.5 },
  { name: 'Sencha, 100 g', price: 9.9 },
  { name: 'Earl Grey, 250 g', price: 12 },
];

export const SAMPLE_ORDER: Order = {
  id: '1042',
  customer: { address: 'ada@example.com', name: 'Ada Sample', locale: 'en' },
  items: PRODUCTS.map((product, index) => ({ ...product, quantity: index + 1 })),
};

export function invoiceOf({ items }: Order): string {
  const rows = items.map(({ name, quantity, price }) => `"${name}",${quantity},${price.toFixed(2)}`);
  return ['Item,Quantity,Price', ...rows, ''].join('\r\n');
}
