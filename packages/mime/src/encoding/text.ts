import { type Piece, utf8 } from '../output.js';
import { base64 } from './base64.js';
import { withCrlf } from './lines.js';
import { quotedPrintable } from './quoted-printable.js';

/** Content, and the Content-Transfer-Encoding that it is in. */
export interface Body {
  readonly encoding: '7bit' | 'quoted-printable' | 'base64';
  readonly content: Piece;
}

/** Anything but short lines of printable ASCII that end in no white space. */
const NEEDS_ENCODING = /[^\t\n\r -~]|^.{77}|[ \t]$/m;

/** Encodes text so that it stays readable on the wire, unless base64 is much smaller. */
export function encodeText(text: string): Body {
  if (!NEEDS_ENCODING.test(text)) return { encoding: '7bit', content: text.replace(/\r\n?|\n/g, '\r\n') };
  const bytes = utf8(text);
  // The bytes beyond one a character tell how much is not ASCII, without another pass.
  const isMostlyAscii = bytes.length - text.length <= bytes.length / 5;
  return isMostlyAscii
    ? { encoding: 'quoted-printable', content: quotedPrintable(bytes) }
    : { encoding: 'base64', content: base64(withCrlf(bytes)) };
}
