import type { Context } from '@mailwright/mailer';
import { useMail } from '@mailwright/react';
import { clippingWarning } from './clipping.js';
import type { ThemeSettings } from './settings/settings.js';
import { type CompiledTheme, compileTheme, type Theme } from './settings/theme.js';

const NO_SETTINGS: ThemeSettings = {};

// Shared, because a TSX loader may give a template its own copy of this package.
const key = Symbol.for('mailwright.theme.chosen.v1');
const shared = globalThis as { [key]?: WeakMap<Context, ThemeSettings> };
const compiled = new WeakMap<Context, CompiledTheme>();

/** Says which settings the mail of this context is rendered with. */
export function chooseTheme(context: Context, settings: ThemeSettings): void {
  shared[key] ??= new WeakMap();
  shared[key].set(context, settings);
}

/** With no plugin to watch the finished mail, the layout warns of its own size. */
function defaultTheme(context: Context): CompiledTheme {
  const theme = compileTheme(NO_SETTINGS, context);
  return {
    ...theme,
    finish(html) {
      const finished = theme.finish(html);
      const warning = clippingWarning(finished);
      if (warning) console.warn(warning);
      return finished;
    },
  };
}

export function themeOf(context: Context): CompiledTheme {
  let theme = compiled.get(context);
  if (!theme) {
    const settings = shared[key]?.get(context);
    theme = settings ? compileTheme(settings, context) : defaultTheme(context);
    compiled.set(context, theme);
  }
  return theme;
}

export const useCompiledTheme = (): CompiledTheme => themeOf(useMail());

/** The theme of the mail being rendered, for your own components. Outside a mailer, the default one. */
export const useTheme: () => Theme = useCompiledTheme;
