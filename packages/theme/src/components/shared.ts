import type { CSSProperties, ReactNode } from 'react';
import type { Theme } from '../settings/theme.js';

/** `start` and `end` swap sides in a right-to-left locale; `left` and `right` do not. */
export type Align = 'start' | 'center' | 'end' | 'left' | 'right';

/** What every component takes. */
export interface StyleProps {
  /** Wins over the theme. */
  readonly style?: CSSProperties;
  /** For the theme's `styles` and `css`. */
  readonly className?: string;
}

/** What a component with content takes. */
export interface BlockProps extends StyleProps {
  readonly children?: ReactNode;
}

export const LAYOUT_TABLE = {
  role: 'presentation',
  width: '100%',
  border: 0,
  cellPadding: 0,
  cellSpacing: 0,
} as const;

export const sideOf = (align: Align | undefined, theme: Theme) =>
  align === 'start' || align === 'end' ? theme[align] : align;

export const classes = (...names: (string | false | undefined)[]) =>
  names.filter(Boolean).join(' ') || undefined;
