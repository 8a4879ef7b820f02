import { fieldError } from '@mailwright/core/toolkit';
import { Button as BaseButton } from '@react-email/button';
import type { ReactElement } from 'react';
import { textOn } from '../styles/color.js';
import { useTheme } from '../use-theme.js';
import { type Align, type BlockProps, classes, sideOf } from './shared.js';
import { useStyle } from './use-style.js';

const NAMED_COLORS = new Map([
  ['success', '#17803d'],
  ['danger', '#c92a2a'],
  ['neutral', '#565e6c'],
]);

/** Props of {@link Button}. */
export interface ButtonProps extends BlockProps {
  readonly href: string;
  /** A name from the list, or a colour such as `#0b7285`. Default: `primary`. */
  readonly color?: 'primary' | 'success' | 'danger' | 'neutral' | (string & {});
  readonly align?: Align;
}

export function checkHref(component: string, href: unknown): string {
  const url = typeof href === 'string' || href instanceof URL ? String(href) : '';
  if (url && !/^(?:javascript|vbscript|data):/i.test(url.replace(/[^!-~]/g, ''))) return url;
  throw fieldError(
    'invalid_field',
    'body',
    `<${component}> needs an "href" such as "https://example.com/orders".`,
  );
}

/** A link that looks like a button, in Outlook too. */
export function Button(props: ButtonProps): ReactElement {
  const { href, color = 'primary', align, className, children } = props;
  const style = useStyle('Button', props);
  const theme = useTheme();
  const background = color === 'primary' ? theme.colors.primary : (NAMED_COLORS.get(color) ?? color);
  const themed = color === 'primary' && !style.backgroundColor && !style.background;
  return (
    // Padding above, since a margin would merge with that of a paragraph and add to that of a table.
    <p style={{ margin: '0 0 24px', paddingTop: 8, textAlign: sideOf(align, theme) }}>
      <BaseButton
        href={checkHref('Button', href)}
        className={classes(themed && 'mw-primary', className)}
        style={{
          boxSizing: 'border-box',
          padding: '13px 24px',
          borderRadius: 8,
          backgroundColor: background,
          color: textOn(style.backgroundColor ?? background),
          fontFamily: theme.font,
          fontSize: 16,
          fontWeight: 600,
          textAlign: 'center',
          ...style,
        }}
      >
        {children}
      </BaseButton>
    </p>
  );
}
