import { fieldError } from '@mailwright/core/toolkit';
import { useEmbeddedImage } from '@mailwright/react';
import { Img } from '@react-email/img';
import type { ReactElement } from 'react';
import type { Picture } from '../settings/settings.js';
import { checkHref } from './button.js';
import type { StyleProps } from './shared.js';

/** Props of {@link Image}. */
export type ImageProps = Picture &
  StyleProps & {
    /** Shown while images are blocked, and in the text part. Empty for decoration. */
    readonly alt: string;
    /** In pixels. Give it for a large file: Outlook otherwise shows it at its full size. */
    readonly width?: number;
    readonly height?: number;
    /** Where a click leads. */
    readonly href?: string;
  };

/** An image that shrinks to fit, embedded from a `file` or linked by its `src`. */
export function Image({ file, src, href, alt = '', style, ...rest }: ImageProps): ReactElement {
  if (!file === !src) throw fieldError('invalid_field', 'body', '<Image> needs either "src" or "file".');
  // biome-ignore lint/correctness/useHookAtTopLevel: it keeps no state, so the order of calls is free
  const url = file ? useEmbeddedImage(file) : src;
  const height = rest.width ? 'auto' : undefined;
  const image = (
    <Img {...rest} src={url} alt={alt} style={{ maxWidth: '100%', height, margin: '0 0 16px', ...style }} />
  );
  return href === undefined ? image : <a href={checkHref('Image', href)}>{image}</a>;
}
