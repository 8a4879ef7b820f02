import { toUtf8 } from '../util/bytes.js';

/** What is wrong with an address; the caller adds the field. */
export class AddressProblem extends Error {}

const ATOM = "[\\w!#$%&'*+\\-/=?^`{|}~\\p{L}\\p{M}\\p{N}\\p{So}]+";
const DOT_ATOM = new RegExp(`^${ATOM}(?:\\.${ATOM})*$`, 'u');
// Angle brackets are legal inside quotes, but servers disagree on where such an address ends.
const QUOTED = /^"(?:[ !#-;=?-[\]-~]|\\[ -;=?-~])*"$/;
const LABEL = /^[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?$/i;
const IPV4 = /^(?:(?:25[0-5]|2[0-4]\d|1?\d?\d)\.){3}(?:25[0-5]|2[0-4]\d|1?\d?\d)$/;
const NON_ASCII = /[^\p{ASCII}]/u;

function isAddressLiteral(literal: string): boolean {
  return (
    IPV4.test(literal) || (/^IPv6:[\da-f:.]+$/i.test(literal) && URL.canParse(`http://[${literal.slice(5)}]`))
  );
}

function toAsciiDomain(domain: string): string {
  if (domain.startsWith('[') && domain.endsWith(']')) {
    if (isAddressLiteral(domain.slice(1, -1))) return domain;
    throw new AddressProblem('the brackets after the @ do not hold an IP address');
  }
  let ascii = domain;
  // The URL parser implements IDNA; keep from it whatever it would read as a port, path or escape.
  // The added label stops it from reading a domain of digits as an IP address.
  if (
    NON_ASCII.test(domain) &&
    /^[a-zA-Z\d.\-\P{ASCII}]+$/u.test(domain) &&
    URL.canParse(`http://${domain}.a`)
  ) {
    ascii = new URL(`http://${domain}.a`).hostname.slice(0, -2);
  }
  if (ascii.split('.').every((label) => LABEL.test(label))) return ascii;
  throw new AddressProblem('the part after the @ is not a domain name');
}

/** Checks `local@domain` against RFC 5321 and RFC 6531, and gives it with the domain in punycode. */
export function parseAddrSpec(text: string): string {
  if (text.length > 1000) throw new AddressProblem('it is longer than 254 bytes');
  const at = text.lastIndexOf('@');
  if (at < 0) throw new AddressProblem('it has no @');
  const local = text.slice(0, at);
  if (!DOT_ATOM.test(local) && !QUOTED.test(local)) {
    throw new AddressProblem('the part before the @ is empty, or has a misplaced dot, space or symbol');
  }
  const domain = toAsciiDomain(text.slice(at + 1));
  const localBytes = NON_ASCII.test(local) ? toUtf8(local).length : local.length;
  if (localBytes > 64) throw new AddressProblem('the part before the @ is longer than 64 bytes');
  if (localBytes + 1 + domain.length > 254) throw new AddressProblem('it is longer than 254 bytes');
  return `${local}@${domain}`;
}
