import { Section } from '@react-email/section';
import { Children, type ReactElement } from 'react';
import { useTheme } from '../use-theme.js';
import { Cell } from './cell.js';
import { type Align, type BlockProps, classes, LAYOUT_TABLE, sideOf } from './shared.js';
import { useStyle } from './use-style.js';

/** Props of {@link Container}. */
export interface ContainerProps extends BlockProps {
  /** In pixels. Default: 600. */
  readonly width?: number;
}

/** A centred block that is at most `width` wide, and narrower on a phone. */
export function Container({ width = 600, style, className, children }: ContainerProps): ReactElement {
  // Outlook ignores max-width and reads the attribute; all others let the style win.
  return (
    <Section
      width={width}
      className={className}
      style={{ width: '100%', maxWidth: width, tableLayout: 'fixed', ...style }}
    >
      {children}
    </Section>
  );
}

/** Props of {@link Box}. */
export interface BoxProps extends BlockProps {
  readonly align?: Align;
}

/** A tinted panel that sets its content apart. */
export function Box(props: BoxProps): ReactElement {
  const { align, className, children } = props;
  const style = useStyle('Box', props);
  const theme = useTheme();
  const painted = style.background !== undefined || style.backgroundColor !== undefined;
  return (
    <Cell
      table={{ margin: '0 0 20px' }}
      className={classes('mw-box', !painted && 'mw-fill', className)}
      style={{
        // The last paragraph's margin makes up the rest, since few clients know :last-child.
        padding: '18px 20px 2px',
        borderRadius: 8,
        backgroundColor: theme.colors.box,
        textAlign: sideOf(align, theme),
        ...style,
      }}
    >
      {Children.toArray(children).some(isBlock) ? children : <p>{children}</p>}
    </Cell>
  );
}

const INLINE = /^(?:a|b|strong|i|em|span|br|code|small|s|u|bdi)$/;
const isBlock = (child: unknown) => {
  const type = (child as ReactElement).type;
  return type !== undefined && !(typeof type === 'string' && INLINE.test(type));
};

/** Props of {@link Columns}. */
export interface ColumnsProps extends BlockProps {
  /** In pixels. Default: 24. */
  readonly gap?: number;
}

/** Sets each `<Column>` inside it side by side, and one under the other on a phone. */
export function Columns({ gap = 24, style, className, children }: ColumnsProps): ReactElement {
  const cells = Children.toArray(children).flatMap((column, index) => [
    // biome-ignore lint/suspicious/noArrayIndexKey: a mail is rendered once
    index > 0 && <td key={index} className="mw-gap" width={gap} />,
    column,
  ]);
  return (
    <table {...LAYOUT_TABLE} className={className} style={{ tableLayout: 'fixed', ...style }}>
      <tbody>
        <tr>{cells}</tr>
      </tbody>
    </table>
  );
}

/** Props of {@link Column}. */
export interface ColumnProps extends BoxProps {
  /** Pixels, or a share such as `"30%"`. Columns without one share the rest equally. */
  readonly width?: number | `${number}%`;
}

/** One of the {@link Columns}. */
export function Column({ width, align, style, className, children }: ColumnProps): ReactElement {
  const theme = useTheme();
  return (
    <td
      width={width}
      className={classes('mw-column', className)}
      style={{ fontFamily: theme.font, verticalAlign: 'top', textAlign: sideOf(align, theme), ...style }}
    >
      {children}
    </td>
  );
}
