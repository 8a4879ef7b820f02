import { type Context, currentContext } from '@mailwright/mailer';
import { currentCollector } from './collector.js';

const OUTSIDE_A_MAILER: Context = Object.freeze<Context>({
  locale: 'en',
  dir: 'ltr',
  settings: Object.freeze({}),
  t: (key, values = {}, fallback = key) =>
    fallback.replace(/\{\s*(\w+)\s*\}/g, (whole, name: string) =>
      Object.hasOwn(values, name) ? String(values[name] ?? '') : whole,
    ),
});

/**
 * The mail's `t()`, locale, direction, theme, user and settings. It also works in async components.
 * Outside a mailer the locale is `en`, and `t()` gives its fallback, or else its key.
 */
export function useMail(): Context {
  return currentCollector()?.context ?? currentContext() ?? OUTSIDE_A_MAILER;
}
