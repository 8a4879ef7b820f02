import type { ReactElement } from 'react';
import type { Logo } from '../settings/settings.js';
import { useTheme } from '../use-theme.js';
import { Cell } from './cell.js';
import { Image } from './image.js';
import { type BlockProps, classes } from './shared.js';
import { useStyle } from './use-style.js';

function LogoImage({ logo, alt }: { readonly logo: Logo; readonly alt: string }) {
  const { darkColors } = useTheme();
  const { dark, width, height = width ? undefined : 36, ...picture } = logo;
  const shared = { alt, width, height, style: { margin: 0, height } };
  if (!dark || !darkColors) return <Image {...picture} {...shared} className="mw-tile" />;
  const hidden = { ...shared.style, display: 'none', msoHide: 'all' };
  return (
    <>
      <Image {...picture} {...shared} className="mw-light" />
      <Image {...dark} {...shared} className="mw-dark" style={hidden} />
    </>
  );
}

/** The logo, or else the product's name. The text part starts with the content instead. */
export function Header() {
  const { logo, product, siteUrl, colors, start } = useTheme();
  if (!logo && !product) return null;
  const alt = product ?? (siteUrl ? new URL(siteUrl).host : '');
  const mark = logo ? (
    <LogoImage logo={typeof logo === 'string' ? { src: logo } : logo} alt={alt} />
  ) : (
    product
  );
  const style = { color: colors.heading, textDecoration: 'none' };
  return (
    <Cell
      className="mw-edge mw-heading"
      data-skip-in-text="true"
      style={{
        padding: '0 41px 20px',
        fontSize: 19,
        fontWeight: 700,
        textAlign: start,
        color: colors.heading,
      }}
    >
      {siteUrl ? (
        <a
          href={siteUrl}
          className="mw-heading"
          style={{ ...style, display: 'inline-block', verticalAlign: 'top' }}
        >
          {mark}
        </a>
      ) : (
        mark
      )}
    </Cell>
  );
}

/** Small print: its children, then the theme's company, site and `footer`. Give it to a Layout's `footer`. */
export function Footer(props: BlockProps): ReactElement | null {
  const { children, className } = props;
  const style = useStyle('Footer', props);
  const { company, footer, siteUrl, colors, start } = useTheme();
  if (!children && !footer && !company && !siteUrl) return null;
  return (
    <Cell
      className={classes('mw-edge mw-muted', className)}
      style={{
        padding: '22px 41px 0',
        fontSize: 13,
        lineHeight: 1.6,
        textAlign: start,
        color: colors.muted,
        ...style,
      }}
    >
      {/* Shown in the text part alone, where nothing else sets the footer apart. */}
      <hr style={{ margin: 0, border: 0, height: 0 }} />
      {children ? <div style={{ margin: '0 0 12px' }}>{children}</div> : null}
      <div>
        {company ? <bdi>{company}</bdi> : null}
        {company && siteUrl ? ' · ' : null}
        {siteUrl ? (
          <a href={siteUrl} className="mw-muted" style={{ color: colors.muted }}>
            {siteUrl.replace(/^https?:\/\/|\/$/gi, '')}
          </a>
        ) : null}
      </div>
      {footer ? <div>{typeof footer === 'string' ? <bdi>{footer}</bdi> : footer}</div> : null}
    </Cell>
  );
}
