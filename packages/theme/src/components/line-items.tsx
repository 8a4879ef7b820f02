// biome-ignore-all lint/suspicious/noArrayIndexKey: a mail is rendered once
import { useMail } from '@mailwright/react';
import type { ReactElement, ReactNode } from 'react';
import { useTheme } from '../use-theme.js';
import { useLabels } from './labels.js';
import { moneyIn } from './money.js';
import type { StyleProps } from './shared.js';

/** One thing that was bought. */
export interface LineItem {
  readonly name: ReactNode;
  /** Small print under the name. */
  readonly description?: ReactNode;
  /** Default: 1. */
  readonly quantity?: number;
  /** For one, in whole units: 4.5 is €4.50. */
  readonly price: number;
}

/** Shipping, tax, or with a negative amount a discount. */
export interface Adjustment {
  readonly label: ReactNode;
  readonly amount: number;
  /** Already in the prices, as VAT often is: it is shown under the total and not added. */
  readonly included?: boolean;
}

/** Props of {@link LineItems}. */
export interface LineItemsProps extends StyleProps {
  readonly items: readonly LineItem[];
  /** An ISO 4217 code, such as `EUR`. */
  readonly currency: string;
  readonly adjustments?: readonly Adjustment[];
  /** What was charged, in place of the sum that is worked out here. */
  readonly total?: number;
}

/** The rows of an order with their totals, in the mail's language and number format. */
export function LineItems({
  items,
  currency,
  adjustments = [],
  total,
  style,
  className,
}: LineItemsProps): ReactElement {
  const money = moneyIn(useMail().locale, currency);
  const { start, end } = useTheme();
  const label = useLabels();
  // Among Arabic, "100 g" would otherwise read "g 100".
  const isolate = (text: ReactNode) => (start === 'right' ? <bdi>{text}</bdi> : text);
  const counted = items.some(({ quantity }) => quantity !== undefined);
  const amounts = items.map(({ price, quantity }) => money.toMinor(price, quantity));
  const subtotal = amounts.reduce((sum, amount) => sum + amount, 0);
  const added = adjustments.filter(({ included }) => !included);
  const sum = added.reduce((all, { amount }) => all + money.toMinor(amount), subtotal);

  const sumRow = (name: ReactNode, minor: number, kind: string, key?: number) => (
    <tr key={key}>
      <th scope="row" colSpan={counted ? 2 : 1} align={end} className={kind}>
        {isolate(name)}
      </th>
      <td align={end} className={kind}>
        {money.format(minor)}
      </td>
    </tr>
  );
  const adjustmentRows = (some: readonly Adjustment[], kind: string) =>
    some.map(({ label: name, amount }, index) => sumRow(name, money.toMinor(amount), kind, index));

  return (
    <table className={className} style={style}>
      <thead>
        <tr>
          <th scope="col" align={start}>
            {label('item')}
          </th>
          {counted && (
            <th scope="col" align={end} style={{ width: '10%' }}>
              {label('quantity')}
            </th>
          )}
          <th scope="col" align={end} style={{ width: '22%' }}>
            {label('amount')}
          </th>
        </tr>
      </thead>
      <tbody>
        {items.map(({ name, description, quantity = 1 }, index) => (
          <tr key={index}>
            <td>
              {isolate(name)}
              {description ? <div className="mw-note">{isolate(description)}</div> : null}
            </td>
            {counted && <td align={end}>{money.count(quantity)}</td>}
            <td align={end}>{money.format(amounts[index] as number)}</td>
          </tr>
        ))}
        {added.length > 0 && sumRow(label('subtotal'), subtotal, 'mw-sum')}
        {adjustmentRows(added, 'mw-sum')}
        {sumRow(label('total'), total === undefined ? sum : money.toMinor(total), 'mw-sum mw-total')}
        {adjustmentRows(
          adjustments.filter(({ included }) => included),
          'mw-sum mw-note',
        )}
      </tbody>
    </table>
  );
}
