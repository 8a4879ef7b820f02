import { type Address, formatAddress } from '@mailwright/core';
import { toBase64 } from '@mailwright/core/toolkit';

const PRINTABLE = /^[ -~]*$/;
/** Eleven characters are at most 44 bytes, which keeps an encoded word within its 75 characters. */
const WORD = /.{1,11}/gsu;

export const textToBase64 = (text: string): string => toBase64(new TextEncoder().encode(text));

function encodedWords(text: string): string {
  return (text.match(WORD) ?? []).map((piece) => `=?UTF-8?B?${textToBase64(piece)}?=`).join(' ');
}

/** A header's value for a provider that takes ASCII alone (RFC 2047). */
export function asciiText(text: string): string {
  return PRINTABLE.test(text) ? text : encodedWords(text);
}

/** `Name <address>` with the name in ASCII. One that only looks encoded is encoded, so that it stays text. */
export function asciiAddress(mailbox: Address): string {
  const { name = '', address } = mailbox;
  return PRINTABLE.test(name) && !name.includes('=?')
    ? formatAddress(mailbox)
    : `${encodedWords(name)} <${address}>`;
}

/** JSON for a header: ASCII, with nothing like an encoded word, and with spaces at which it can be folded. */
export function asciiJson(value: object): string {
  return JSON.stringify(value, undefined, 1)
    .replace(/\n */g, ' ')
    .replace(/[^ -~]|(?<==)\?/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
