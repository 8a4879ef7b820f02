import type { CSSProperties } from 'react';
import type { Colors, ThemeSettings } from '../settings/settings.js';

export type Direction = 'ltr' | 'rtl';
export type Side = 'left' | 'right';

export const MONOSPACE = 'ui-monospace,Menlo,Consolas,monospace';
const UNITLESS =
  /^(?:lineHeight|aspectRatio|fontWeight|opacity|zIndex|order|flex|flexGrow|flexShrink|zoom|tabSize)$/;

/** Mail clients know no logical properties, so each side is named. */
export const sidesOf = (direction: Direction): { start: Side; end: Side } =>
  direction === 'rtl' ? { start: 'right', end: 'left' } : { start: 'left', end: 'right' };

function toCss(style: CSSProperties): string {
  return Object.entries(style)
    .filter(([, value]) => value !== undefined && value !== null && value !== '')
    .map(([name, value]) => {
      const unit = typeof value === 'number' && value !== 0 && !UNITLESS.test(name) ? 'px' : '';
      return `${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}:${value}${unit}`;
    })
    .join(';');
}

// Font, size and text colour are inherited from the card, so that a parent's style reaches its children.
function baseStyles(colors: Colors, direction: Direction): Record<string, CSSProperties> {
  const { start } = sidesOf(direction);
  const Start = start === 'left' ? 'Left' : 'Right';
  const line = `1px solid ${colors.border}`;
  const heading = (fontSize: number, margin: string) => ({
    margin,
    fontSize,
    lineHeight: 1.3,
    fontWeight: 700,
    color: colors.heading,
  });
  const list = { margin: '0 0 16px', padding: 0, [`padding${Start}`]: 24 };
  const cell = { padding: '10px 0', borderBottom: line, verticalAlign: 'top' };
  return {
    h1: heading(24, '0 0 16px'),
    h2: heading(19, '28px 0 10px'),
    h3: heading(16, '22px 0 6px'),
    h4: heading(16, '16px 0 4px'),
    p: { margin: '0 0 16px' },
    a: { color: colors.link, textDecoration: 'underline' },
    ul: list,
    ol: list,
    li: { margin: '0 0 6px' },
    blockquote: {
      margin: '0 0 16px',
      padding: '0 16px',
      [`border${Start}`]: `3px solid ${colors.border}`,
      color: colors.muted,
    },
    code: { fontFamily: MONOSPACE, fontSize: 14 },
    pre: {
      margin: '0 0 16px',
      padding: '12px 16px',
      borderRadius: 8,
      backgroundColor: colors.box,
      fontFamily: MONOSPACE,
      fontSize: 14,
      whiteSpace: 'pre-wrap',
      ...(direction === 'rtl' && { direction: 'ltr', textAlign: 'left' }),
    },
    hr: { margin: '24px 0', border: 0, borderTop: line },
    img: { maxWidth: '100%', border: 0 },
    table: { width: '100%', margin: '0 0 20px', borderCollapse: 'collapse', fontSize: 15, lineHeight: 1.45 },
    th: { ...cell, textAlign: start, fontSize: 13, fontWeight: 600, color: colors.muted },
    td: cell,
    '.mw-next': { [`padding${Start}`]: 12 },
    // Unless a cell needs it, breaking anywhere lets a wide column squeeze "Qty" into three lines.
    '.mw-whole': { wordBreak: 'normal' },
    '.mw-sum': { paddingTop: 8, paddingBottom: 0, border: 0, fontSize: 15, fontWeight: 400 },
    '.mw-note': { fontSize: 14, color: colors.muted },
    '.mw-total': { paddingTop: 12, fontSize: 17, fontWeight: 700, color: colors.heading },
  };
}

/** Declarations by tag or `.class`: the theme's own, then the app's. */
export function createRules(
  colors: Colors,
  direction: Direction,
  { styles = {} }: ThemeSettings,
): Map<string, string> {
  const base = baseStyles(colors, direction);
  const selectors = Object.keys({ ...base, ...styles }).filter((selector) => !/^[A-Z]/.test(selector));
  return new Map(selectors.map((selector) => [selector, toCss({ ...base[selector], ...styles[selector] })]));
}
