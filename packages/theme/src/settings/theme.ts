import type { Context } from '@mailwright/mailer';
import { Cascade } from '../styles/cascade.js';
import { inlineRules } from '../styles/inliner.js';
import { darkColors, lightColors } from '../styles/palette.js';
import { createRules, type Direction, type Side, sidesOf } from '../styles/rules.js';
import { headSheets, previewSheet } from '../styles/sheets.js';
import { withTitle } from '../styles/title.js';
import { isWebUrl } from './check.js';
import type { Colors, ThemeSettings } from './settings.js';

const SYSTEM_FONTS = '-apple-system,BlinkMacSystemFont,Segoe UI,Roboto,Helvetica,Arial,sans-serif';

/** A theme as components see it: its settings with the defaults filled in, for one writing direction. */
export interface Theme extends Pick<ThemeSettings, 'company' | 'product' | 'siteUrl' | 'logo' | 'footer'> {
  readonly colors: Colors;
  /** Undefined when dark mode is off. */
  readonly darkColors: Colors | undefined;
  readonly font: string;
  /** The side where a line of text starts: `right` in Arabic. */
  readonly start: Side;
  readonly end: Side;
}

/** A theme with what only the layout needs. */
export interface CompiledTheme extends Theme {
  readonly styles: ThemeSettings['styles'];
  readonly sheets: readonly string[];
  readonly previewSheet: string;
  /** Inlines the styles of a rendered mail. */
  readonly finish: (html: string) => string;
}

type Prepared = Omit<CompiledTheme, 'finish'> & { readonly cascade: Cascade };

function prepare(settings: ThemeSettings, direction: Direction): Prepared {
  const { company, product = company, siteUrl, logo, footer, font, styles, css } = settings;
  const colors = lightColors(settings);
  const dark = darkColors(settings, colors);
  const rules = createRules(colors, direction, settings);
  return {
    company,
    product,
    siteUrl,
    logo,
    footer,
    colors,
    darkColors: dark,
    font: font ? `${font},${SYSTEM_FONTS}` : SYSTEM_FONTS,
    ...sidesOf(direction),
    styles,
    cascade: new Cascade(rules, colors, dark),
    sheets: headSheets(dark, css),
    previewSheet: previewSheet(rules, dark && createRules(dark, direction, settings)),
  };
}

const prepared = { ltr: new WeakMap<ThemeSettings, Prepared>(), rtl: new WeakMap<ThemeSettings, Prepared>() };

/** The theme of one mail. The mailer's `settings.site` stands in for a missing name and URL. */
export function compileTheme(settings: ThemeSettings, { dir, settings: { site } }: Context): CompiledTheme {
  const base = prepared[dir].get(settings) ?? prepare(settings, dir);
  prepared[dir].set(settings, base);
  const { name, url } = Object(site) as { name?: unknown; url?: unknown };
  const siteUrl = base.siteUrl ?? (isWebUrl(url) ? url : undefined);
  return {
    ...base,
    product: base.product ?? (typeof name === 'string' ? name : undefined),
    siteUrl,
    finish: (html) => inlineRules(withTitle(html), base.cascade, siteUrl),
  };
}
