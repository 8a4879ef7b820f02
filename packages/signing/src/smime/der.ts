// The little of ASN.1's Distinguished Encoding Rules (X.690) that writing CMS takes.

function lengthBytes(length: number): number[] {
  if (length < 0x80) return [length];
  const bytes: number[] = [];
  for (let rest = length; rest > 0; rest = Math.floor(rest / 256)) bytes.unshift(rest % 256);
  return [0x80 | bytes.length, ...bytes];
}

/** An element, kept in pieces so that large content is not copied at each level of nesting. */
export type Der = readonly Uint8Array[];

function element(tag: number, content: readonly Der[]): Der {
  const pieces = content.flat();
  const length = pieces.reduce((total, piece) => total + piece.length, 0);
  return [Uint8Array.of(tag, ...lengthBytes(length)), ...pieces];
}

export const toBytes = (der: Der): Buffer => Buffer.concat(der);

/** The members of a SET OF, in the order that DER asks for. */
export const sorted = (members: readonly Der[]): Der => members.map(toBytes).sort(Buffer.compare);

export const NULL = element(0x05, []);
export const smallInteger = (value: number): Der => element(0x02, [[Uint8Array.of(value)]]);
export const octets = (bytes: Uint8Array): Der => element(0x04, [[bytes]]);
export const sequence = (...content: Der[]): Der => element(0x30, content);
export const set = (...members: Der[]): Der => element(0x31, [sorted(members)]);
/** `[number]` around other elements. */
export const tagged = (number: number, ...content: Der[]): Der => element(0xa0 | number, content);
/** `[number]` in place of an OCTET STRING's own tag. */
export const taggedOctets = (number: number, bytes: readonly Uint8Array[]): Der =>
  element(0x80 | number, [bytes]);

export function oid(dotted: string): Der {
  const [first = 0, second = 0, ...rest] = dotted.split('.').map(Number);
  const bytes = [first * 40 + second, ...rest].flatMap((arc) => {
    const digits = [arc & 0x7f];
    for (let high = arc >> 7; high > 0; high >>= 7) digits.unshift(0x80 | (high & 0x7f));
    return digits;
  });
  return element(0x06, [[Uint8Array.from(bytes)]]);
}

/** UTCTime until 2049 and GeneralizedTime after, as RFC 5652 asks. */
export function time(date: Date): Der {
  const digits = date.toISOString().replace(/\.\d+|[-T:]/g, '');
  const isShort = date.getUTCFullYear() < 2050;
  return element(isShort ? 0x17 : 0x18, [[Buffer.from(isShort ? digits.slice(2) : digits)]]);
}

function bounds(der: Buffer): { start: number; end: number } {
  const first = der.readUInt8(1);
  if (first < 0x80) return { start: 2, end: 2 + first };
  const start = 2 + (first & 0x7f);
  return { start, end: start + der.readUIntBE(2, first & 0x7f) };
}

/** The elements inside a constructed one. Only for what OpenSSL has already parsed. */
export function childrenOf(der: Buffer): Buffer[] {
  const { start, end } = bounds(der);
  const children: Buffer[] = [];
  for (let rest = der.subarray(start, end); rest.length > 0; ) {
    const child = rest.subarray(0, bounds(rest).end);
    children.push(child);
    rest = rest.subarray(child.length);
  }
  return children;
}
