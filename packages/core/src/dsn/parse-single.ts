import { configError } from '../errors.js';
import { concealed, type SingleDsn } from './dsn.js';

export const ENCODE_ADVICE =
  'Percent-encode special characters in the user, password and options: ? as %3F, # as %23, / as %2F, @ as %40, a space as %20, ) as %29.';

/** The text never quotes the DSN: when it is malformed, any part of it may be the password. */
export function invalidDsn(problem: string): never {
  throw configError('invalid_dsn', `The DSN is not valid: ${problem}`);
}

/** Like PHP, this leaves a % alone when no two hex digits follow. */
function percentDecode(text: string): string {
  try {
    return text.replace(/(?:%[\da-f]{2})+/gi, decodeURIComponent);
  } catch {
    return invalidDsn('a percent escape is not UTF-8. Write a literal % as %25.');
  }
}

export function parseQuery(query: string): Readonly<Record<string, string>> {
  const options = new Map<string, string>();
  for (const pair of query.split('&').filter(Boolean)) {
    const [name = '', ...value] = pair.split('=');
    if (!/^[\w.-]{1,64}$/.test(name))
      invalidDsn(`what follows the ? is not a list of options. ${ENCODE_ADVICE}`);
    if (options.has(name)) invalidDsn(`the option "${name}" is given twice.`);
    options.set(name, percentDecode(value.join('=').replaceAll('+', ' ')));
  }
  return Object.freeze(Object.fromEntries(options));
}

const OLD_SCHEMES: ReadonlyMap<string, string> = new Map([
  ['smtp', 'smtp'],
  ['smtps', 'smtp'],
  ['api', 'api'],
  ['http', 'https'],
]);
const OLD_HOSTS = /^(?:null|sendmail|gmail|mailgun|mandrill|postmark|sendgrid|ses)$/;

/** Symfony 4.3 wrote the provider as the host. A host of that name must never be dialled. */
function modernised(dsn: SingleDsn): SingleDsn {
  const form = OLD_SCHEMES.get(dsn.scheme);
  const provider = dsn.host.toLowerCase();
  if (!form || !OLD_HOSTS.test(provider)) return dsn;
  const scheme = provider === 'null' || provider === 'sendmail' ? provider : `${provider}+${form}`;
  if (dsn.port === undefined) return { ...dsn, scheme, host: 'default' };
  return invalidDsn(
    `"${provider}" as a host is an old spelling. Write ${scheme}://…@default, or the server's full name.`,
  );
}

function splitHost(text: string): { host: string; port?: number } {
  const match = /^(?:\[([\da-f:.]+)\]|([\p{L}\p{M}\p{N}_.-]+))(?::(\d{1,5}))?$/iu.exec(text);
  if (!match || (match[1] && !URL.canParse(`http://[${match[1]}]`))) {
    if (text === '') invalidDsn('it has no host. Name the server, or write "default" for a provider\'s own.');
    invalidDsn(
      `its host or port is malformed; the form is scheme://user:password@host:port. ${ENCODE_ADVICE}`,
    );
  }
  const port = match[3] === undefined ? undefined : Number(match[3]);
  if (port !== undefined && (port < 1 || port > 65535)) invalidDsn('its port must be from 1 to 65535.');
  return { host: (match[1] ?? match[2]) as string, port };
}

export function parseSingle(text: string): SingleDsn {
  const [, name, authority = '', rest = ''] =
    /^([a-z][a-z\d+.-]{0,63}):\/\/([^/?#]*)(.*)$/is.exec(text) ?? [];
  if (/^["']/.test(text)) invalidDsn('it starts with a quote. Remove the quotes around it.');
  if (!name) invalidDsn('it must start with a scheme, as in smtp://user:password@host:587.');
  const scheme = name.toLowerCase();
  const at = authority.lastIndexOf('@');
  // In "smtp://shop:123?a=b@host" the would-be port and option are really the password.
  // So are the would-be host and option in "smtp://shop:p@ss?a=b@host".
  const endsInHost = at >= 0 && /[.:]|^(?:default|localhost)$/.test(authority.slice(at + 1));
  const cutPassword = !endsInHost && authority.includes(':') && rest.includes('@');
  if (cutPassword || !/^\/?(?:\?[^#]*)?$/.test(rest))
    invalidDsn(`it has a stray ?, # or /. ${ENCODE_ADVICE}`);
  const [user = '', ...password] = authority.slice(0, Math.max(at, 0)).split(':');
  return concealed(
    modernised({
      kind: 'single',
      scheme,
      user: percentDecode(user) || undefined,
      password: percentDecode(password.join(':')) || undefined,
      ...splitHost(authority.slice(at + 1) || (scheme === 'null' ? 'null' : '')),
      options: parseQuery(rest.replace(/^\/?\??/, '')),
    }),
  );
}
