import { configError } from '@mailwright/core/toolkit';

function pemOf(authority: unknown): string {
  // PEM is ASCII, so dropping the zeros reads UTF-16, and the encoding of any comments does not matter.
  const text = String(authority instanceof Uint8Array ? Buffer.from(authority) : authority).replaceAll(
    '\0',
    '',
  );
  // A certificate that went through an environment variable or YAML has lost its line breaks, or gained an indent.
  const blocks = [
    ...text.replace(/\\[rn]/g, '\n').matchAll(/-----BEGIN ([A-Z\d ]{0,20}CERTIFICATE)-----([^-]+)-----END/g),
  ];
  if (blocks.length === 0) {
    const advice =
      'Give the contents of the file, not its path; convert DER with "openssl x509 -inform der".';
    throw configError('invalid_option', `The SMTP option "tls.ca" holds no PEM certificate. ${advice}`);
  }
  return blocks
    .map(
      ([, label, body = '']) =>
        `-----BEGIN ${label}-----\n${body.trim().replace(/\s+/g, '\n')}\n-----END ${label}-----\n`,
    )
    .join('');
}

/** The CA certificates as clean PEM. Node skips in silence what it cannot read, and then trusts nobody. */
export function readAuthorities(ca: unknown): string[] {
  return [ca].flat().map(pemOf);
}
