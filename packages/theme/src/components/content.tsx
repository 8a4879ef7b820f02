import { fieldError } from '@mailwright/core/toolkit';
import { markdownToHtml } from '@mailwright/html/markdown';
import { Hr } from '@react-email/hr';
import { Children, type ReactElement } from 'react';
import { MONOSPACE } from '../styles/rules.js';
import { useTheme } from '../use-theme.js';
import { Cell } from './cell.js';
import { type BlockProps, classes, type StyleProps } from './shared.js';
import { useStyle } from './use-style.js';

/** A thin line between sections. */
export function Divider(props: StyleProps): ReactElement {
  const style = useStyle('Divider', props);
  const { colors } = useTheme();
  return (
    <Hr
      className={classes('mw-line', props.className)}
      style={{ margin: '24px 0', borderTop: `1px solid ${colors.border}`, ...style }}
    />
  );
}

/** A code to type in elsewhere: large, spaced, and copied without the spaces. */
export function OneTimeCode(props: BlockProps): ReactElement {
  const { children, className } = props;
  const style = useStyle('OneTimeCode', props);
  const { colors } = useTheme();
  const long = String(children).length > 9;
  return (
    <Cell
      table={{ margin: '0 0 20px' }}
      className="mw-fill"
      style={{ padding: '18px 12px', borderRadius: 8, backgroundColor: colors.box }}
    >
      <p
        dir="ltr"
        className={classes('mw-heading', className)}
        style={{
          margin: 0,
          fontFamily: MONOSPACE,
          fontSize: long ? 20 : 32,
          fontWeight: 700,
          lineHeight: 1.25,
          letterSpacing: long ? 1 : 6,
          textAlign: 'center',
          color: colors.heading,
          ...style,
        }}
      >
        {children}
      </p>
    </Cell>
  );
}

/** Removes the indent that a template literal takes from the code around it, which would make it a code block. */
function dedent(text: string): string {
  if (!/^\r?\n/.test(text)) return text;
  const lines = text.split('\n');
  const indent = lines.reduce(
    (least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least),
    text.length,
  );
  return lines.map((line) => line.slice(indent)).join('\n');
}

/** Markdown with tables, given as a string. Raw HTML and `javascript:` links in it stay text. */
export function Markdown({ children, style, className }: BlockProps): ReactElement {
  const pieces = Children.toArray(children);
  if (pieces.some((piece) => typeof piece === 'object')) {
    throw fieldError('invalid_field', 'body', '<Markdown> takes text alone, not elements.');
  }
  const { start, end } = useTheme();
  // In Markdown, `--:` marks the end of a column, which is its left in Arabic.
  const html = markdownToHtml(dedent(pieces.join(''))).replace(
    /(<t[hd] style="text-align:)(left|right)/g,
    (_, tag: string, side: string) => tag + (side === 'left' ? start : end),
  );
  return (
    <div
      className={classes('mw-content', className)}
      style={style}
      // biome-ignore lint/security/noDangerouslySetInnerHtml: markdownToHtml lets no raw HTML through
      dangerouslySetInnerHTML={{ __html: html }}
    />
  );
}
