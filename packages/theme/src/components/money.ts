import { fieldError } from '@mailwright/core/toolkit';

/** Sums are made in the currency's smallest unit, so that the lines add up to the total as shown. */
export interface Money {
  toMinor(price: number, quantity?: number): number;
  format(minor: number): string;
  count(quantity: number): string;
}

/** Locales can come from visitors, so what is kept for them is bounded. */
const MOST_KEPT = 500;
const kept = new Map<string, Money>();

function createMoney(locale: string, currency: string): Money {
  if (!/^[a-z]{3}$/i.test(currency)) {
    throw fieldError('invalid_field', 'body', '<LineItems> needs a "currency" such as "EUR".');
  }
  const money = new Intl.NumberFormat(locale, { style: 'currency', currency });
  const scale = 10 ** (money.resolvedOptions().maximumFractionDigits ?? 2);
  return {
    toMinor(price, quantity = 1) {
      const amount = price * quantity;
      if (![price, quantity, amount].every(Number.isFinite)) {
        throw fieldError(
          'invalid_field',
          'body',
          '<LineItems> needs numbers for its prices, quantities and amounts.',
        );
      }
      // 1.005 * 100 is 100.49999…; fifteen digits give back the number that was meant.
      return Math.sign(amount) * Math.round(Number((Math.abs(amount) * scale).toPrecision(15)));
    },
    format: (minor) => money.format(minor / scale || 0),
    count: new Intl.NumberFormat(locale).format,
  };
}

export function moneyIn(locale: string, currency: string): Money {
  const key = `${locale} ${currency}`;
  if (kept.size >= MOST_KEPT) kept.clear();
  const money = kept.get(key) ?? createMoney(locale, currency);
  kept.set(key, money);
  return money;
}
