import type { ImageSource } from '@mailwright/react';
import type { CSSProperties, ReactNode } from 'react';

/** A theme's colours, each as `#rgb` or `#rrggbb`. */
export interface Colors {
  /** Buttons. Their text is white or near black, whichever reads better. */
  readonly primary: string;
  /** Default: `primary`, made darker or lighter until it is legible. */
  readonly link: string;
  readonly text: string;
  readonly heading: string;
  /** Small print and table headings. */
  readonly muted: string;
  /** Behind the card. */
  readonly page: string;
  /** Behind the content. */
  readonly card: string;
  /** Behind boxes and code. */
  readonly box: string;
  readonly border: string;
}

/** Where an image comes from: `src` links it by URL, `file` embeds it in the mail. */
export type Picture =
  | { readonly src: string; readonly file?: undefined }
  | { readonly file: ImageSource; readonly src?: undefined };

/** The picture above the content. */
export type Logo = Picture & {
  /** In pixels, as shown. With neither size given, it is 36 pixels high. */
  readonly width?: number;
  readonly height?: number;
  /** Its form for dark mode. Without one, it is shown there on a light tile. */
  readonly dark?: Picture;
};

/** The components whose look `styles` can change by their name. */
export const STYLED_COMPONENTS = ['Layout', 'Button', 'Box', 'Divider', 'Footer', 'OneTimeCode'] as const;

/** What makes a theme. Every setting has a default. */
export interface ThemeSettings {
  /** Named in the footer. */
  readonly company?: string;
  /** Named above the content and in the standard mails. Default: `company`. */
  readonly product?: string;
  /** Linked from the header and the footer. Links that start with `/` lead to this site. */
  readonly siteUrl?: string;
  /** A string is the URL of a linked image. */
  readonly logo?: string | Logo;
  readonly colors?: Partial<Colors>;
  /** The colours in dark mode; `false` keeps the mail light. */
  readonly darkColors?: Partial<Colors> | false;
  /** A CSS font list. System fonts are added as its fallback. */
  readonly font?: string;
  /** Small print under every mail. An element can translate it with `useMail()`. */
  readonly footer?: ReactNode;
  /** Styles to inline, by tag (`h1`), class (`.note`) or component (`Button`), on top of the theme's own. */
  readonly styles?: Readonly<Record<string, CSSProperties>>;
  /** CSS for the head, such as media queries and `@font-face`. */
  readonly css?: string;
}
