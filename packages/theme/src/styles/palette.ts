import type { Colors, ThemeSettings } from '../settings/settings.js';
import { contrast, legibleOn } from './color.js';

const LIGHT: Colors = {
  primary: '#2f54d4',
  link: '#2f54d4',
  text: '#353b47',
  heading: '#12161f',
  muted: '#616978',
  page: '#f3f4f7',
  card: '#ffffff',
  box: '#f3f4f7',
  border: '#e1e4ea',
};

const DARK = {
  text: '#d3d7df',
  heading: '#f5f6f8',
  muted: '#9ba3b1',
  page: '#101216',
  card: '#1b1e25',
  box: '#262a33',
  border: '#333844',
};

export const COLOR_NAMES = Object.keys(LIGHT);

/** Without the keys whose value is undefined, so that spreading it keeps the defaults. */
export const defined = <Given extends object>(given: Given | undefined): Given =>
  Object.fromEntries(Object.entries(given ?? {}).filter(([, value]) => value !== undefined)) as Given;

export function lightColors({ colors }: ThemeSettings): Colors {
  const given = { ...LIGHT, ...defined(colors) };
  return { ...given, link: colors?.link ?? legibleOn(given.box, given.primary) };
}

export function darkColors(settings: ThemeSettings, light: Colors): Colors | undefined {
  if (settings.darkColors === false) return undefined;
  const given = { ...DARK, ...defined(settings.darkColors) };
  // A black button would vanish on the dark card, so it turns white.
  const primary =
    given.primary ?? (contrast(light.primary, given.card) < 1.6 ? given.heading : light.primary);
  return { ...given, primary, link: given.link ?? legibleOn(given.box, primary, 6) };
}
