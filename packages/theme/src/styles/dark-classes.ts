import type { Colors } from '../settings/settings.js';
import { contrast, isHexColor } from './color.js';

const COLORS = /(?:^|;)\s*color\s*:\s*([^;!\s]+)/gi;

/** The text colour that a list of declarations ends up with. */
export const colorIn = (css: string): string | undefined => [...css.matchAll(COLORS)].at(-1)?.[1];

/** The classes by which the dark sheet recolours an element that has these inline declarations. */
export function darkClasses(css: string, light: Colors, dark: Colors): string[] {
  const classes: string[] = [];
  const color = colorIn(css);
  const role = (['link', 'heading', 'muted'] as const).find((name) => light[name] === color);
  if (role) classes.push(`mw-${role}`);
  // An author's own colour stays, unless it could not be read on the dark card.
  else if (color === 'black' || (isHexColor(color) && contrast(color, dark.card) < 4.5))
    classes.push('mw-text');
  if (css.includes(`solid ${light.border}`)) classes.push('mw-line');
  if (css.includes(`background-color:${light.box}`)) classes.push('mw-fill');
  return classes;
}
