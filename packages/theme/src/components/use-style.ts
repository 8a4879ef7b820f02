import type { CSSProperties } from 'react';
import type { STYLED_COMPONENTS } from '../settings/settings.js';
import { useCompiledTheme } from '../use-theme.js';
import type { StyleProps } from './shared.js';

/** What the app puts on top of a component's own look: `styles` by its name, then by its classes, then `style`. */
export function useStyle(
  component: (typeof STYLED_COMPONENTS)[number],
  { className, style }: StyleProps,
): CSSProperties {
  const { styles = {} } = useCompiledTheme();
  const byClass = className?.split(/\s+/).map((name) => styles[`.${name}`]) ?? [];
  return Object.assign({}, styles[component], ...byClass, style);
}
