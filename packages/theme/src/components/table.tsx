// biome-ignore-all lint/suspicious/noArrayIndexKey: a mail is rendered once
import type { ReactElement, ReactNode } from 'react';
import { useTheme } from '../use-theme.js';
import { type Align, type StyleProps, sideOf } from './shared.js';

/** A column of a {@link Table}. */
export interface TableColumn {
  readonly heading?: ReactNode;
  readonly align?: Align;
  /** Pixels, or a share such as `"30%"`. */
  readonly width?: number | `${number}%`;
}

/** Props of {@link Table}. */
export interface TableProps extends StyleProps {
  /** A string is a column with that heading. Without headings, the table has no first row for them. */
  readonly columns?: readonly (string | TableColumn)[];
  readonly rows: readonly (readonly ReactNode[])[];
}

/** A table of data, with aligned columns in the text part too. */
export function Table({ columns = [], rows, style, className }: TableProps): ReactElement {
  const theme = useTheme();
  const all = columns.map(
    (column): TableColumn => (typeof column === 'string' ? { heading: column } : column),
  );
  const cellProps = (index: number) => {
    const { align, width } = all[index] ?? {};
    return { align: sideOf(align, theme), width };
  };
  return (
    <table className={className} style={style}>
      {all.some(({ heading }) => heading) && (
        <thead>
          <tr>
            {all.map(({ heading }, index) => (
              <th key={index} scope="col" {...cellProps(index)} style={{ textAlign: cellProps(index).align }}>
                {heading}
              </th>
            ))}
          </tr>
        </thead>
      )}
      <tbody>
        {rows.map((cells, row) => (
          <tr key={row}>
            {cells.map((cell, index) => (
              <td key={index} {...cellProps(index)}>
                {cell}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
