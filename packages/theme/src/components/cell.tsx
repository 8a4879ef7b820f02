import type { ComponentProps, CSSProperties } from 'react';
import { useTheme } from '../use-theme.js';
import { LAYOUT_TABLE } from './shared.js';

/** A table of one cell: the only box whose padding and background Outlook honours. */
export function Cell({ table, style, ...cell }: ComponentProps<'td'> & { readonly table?: CSSProperties }) {
  const { font } = useTheme();
  return (
    <table {...LAYOUT_TABLE} style={{ tableLayout: 'fixed', borderCollapse: 'separate', ...table }}>
      <tbody>
        <tr>
          {/* Outlook does not pass a font on into a table. */}
          <td {...cell} style={{ fontFamily: font, ...style }} />
        </tr>
      </tbody>
    </table>
  );
}
