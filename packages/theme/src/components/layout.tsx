import { useHtmlTransform, useMail } from '@mailwright/react';
import { Head } from '@react-email/head';
import { Html } from '@react-email/html';
import type { ReactElement, ReactNode } from 'react';
import { useCompiledTheme } from '../use-theme.js';
import { Footer, Header } from './brand.js';
import { Cell } from './cell.js';
import { Container } from './container.js';
import { Preheader } from './preheader.js';
import { type BlockProps, classes, LAYOUT_TABLE } from './shared.js';
import { useStyle } from './use-style.js';

/** Props of {@link Layout}. `style` and `className` go to the card that holds the content. */
export interface LayoutProps extends BlockProps {
  /** The document's title, and the subject of a mail that is given none. */
  readonly title?: string;
  /** Shown after the subject in the inbox, and nowhere in the mail. */
  readonly preheader?: string;
  /** In place of the logo; `null` for none. */
  readonly header?: ReactNode;
  /** In place of the theme's `<Footer>`; `null` for none. */
  readonly footer?: ReactNode;
}

/** A whole mail: the header, a card for the content, and the footer. It styles the bare HTML inside it. */
export function Layout(props: LayoutProps): ReactElement {
  const { title, preheader, header = <Header />, footer = <Footer />, children, className } = props;
  const style = useStyle('Layout', props);
  const { locale, dir } = useMail();
  const theme = useCompiledTheme();
  const inlined = useHtmlTransform(theme.finish);
  const { colors, font } = theme;
  const scheme = theme.darkColors ? 'light dark' : 'light only';
  const type = {
    fontFamily: font,
    fontSize: 16,
    lineHeight: 1.55,
    color: colors.text,
    textAlign: theme.start,
  };
  // What other code appends to the mail lands under the footer, and so looks like small print.
  const page = { ...type, fontSize: 13, color: colors.muted, textAlign: 'center' as const };
  const card = {
    padding: '40px 40px 24px',
    border: `1px solid ${colors.border}`,
    borderRadius: 12,
    backgroundColor: colors.card,
  };
  return (
    <Html lang={locale} dir={dir}>
      <Head>
        <meta name="viewport" content="width=device-width,initial-scale=1" />
        <meta name="color-scheme" content={scheme} />
        <meta name="format-detection" content="telephone=no,date=no,address=no" />
        {title ? <title>{title}</title> : null}
        {(inlined ? theme.sheets : [theme.previewSheet, ...theme.sheets]).map((sheet) => (
          // biome-ignore lint/security/noDangerouslySetInnerHtml: React 18 would escape the CSS
          <style key={sheet} dangerouslySetInnerHTML={{ __html: sheet }} />
        ))}
      </Head>
      <body
        className="mw-page"
        style={{ margin: 0, padding: 0, backgroundColor: colors.page, WebkitTextSizeAdjust: '100%', ...page }}
      >
        {preheader ? <Preheader>{preheader}</Preheader> : null}
        {/* Webmail drops the attributes of html and body, so this table repeats them. */}
        <table
          {...LAYOUT_TABLE}
          lang={locale}
          dir={dir}
          className="mw-page"
          style={{ backgroundColor: colors.page, tableLayout: 'fixed' }}
        >
          <tbody>
            <tr>
              <td className="mw-frame" style={{ padding: '40px 16px', wordBreak: 'break-word', ...type }}>
                <Container>
                  {header}
                  <Cell className={classes('mw-card', className)} style={{ ...card, ...type, ...style }}>
                    {children}
                  </Cell>
                  {footer}
                </Container>
              </td>
            </tr>
          </tbody>
        </table>
      </body>
    </Html>
  );
}
