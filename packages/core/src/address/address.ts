import { fieldError, type MailError } from '../errors.js';
import { quote, suggest } from '../util/suggest.js';
import { AddressProblem, parseAddrSpec } from './addr-spec.js';
import { type ListEntry, splitAddressList } from './address-list.js';

/** One mailbox. In a finished message it has been checked, and its domain is in punycode. */
export interface Address {
  readonly address: string;
  readonly name?: string;
  /** The reader's language, such as `de-AT`. A mail follows its recipients' locale. */
  readonly locale?: string;
  /** The app's own account object. A mail to this address alone renders as this user. */
  readonly user?: unknown;
  /** The name of the RFC 5322 group that lists this mailbox. */
  readonly group?: string;
}

/** A string with one or more addresses, an {@link Address}, or a list of those. */
export type AddressInput = string | Address | readonly (string | Address)[];

const KEYS = ['address', 'name', 'locale', 'user', 'group'];
// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what must be refused
const CONTROL = /[\0-\x08\n-\x1f\x7f]/;
const PLAIN = /^[\w.+-]+@[\w.-]+$/;
/** A repeated address counts once, until the list is this many times the limit. */
const REPEATS = 8;
const ADVICE = 'Write ada@example.com or "Last, First" <ada@example.com>, or pass { name, address }.';

function checkText(text: unknown, what: string): string {
  if (typeof text !== 'string') throw new AddressProblem(`its ${what} is not a string`);
  if (CONTROL.test(text)) throw new AddressProblem(`its ${what} holds a line break or control character`);
  return text;
}

function toAddress(entry: Partial<Address>): Address {
  const parsed: { -readonly [Key in keyof Address]: Address[Key] } = {
    address: parseAddrSpec(checkText(entry.address, 'address').trim()),
  };
  if (entry.name) parsed.name = checkText(entry.name, 'name');
  if (entry.locale) parsed.locale = checkText(entry.locale, 'locale');
  if (entry.user !== undefined) parsed.user = entry.user;
  if (entry.group) parsed.group = checkText(entry.group, 'group');
  return Object.freeze(parsed);
}

function entriesOf(item: unknown): Iterable<ListEntry> {
  if (typeof item === 'string') {
    return PLAIN.test(item) ? [{ address: item }] : splitAddressList(checkText(item, 'text'));
  }
  if (typeof item !== 'object' || item === null) throw new AddressProblem('it is not a string or an object');
  const unknown = Object.keys(item).find((key) => !KEYS.includes(key));
  if (unknown !== undefined) {
    throw new AddressProblem(`it has the unknown key ${quote(unknown)} (${suggest(unknown, KEYS)})`);
  }
  checkText((item as Address).address, 'address');
  return [item];
}

interface ReadOptions {
  /** Takes each group that has no members, which is otherwise an error. */
  readonly onEmptyGroup?: (name: string) => void;
  /** Reading stops with an error once there are more distinct addresses than this. */
  readonly most?: number;
}

export function tooManyRecipients(field: string, limit: number): MailError {
  const problem = `there are more recipients than the limit of ${limit}. Send one mail each with sendMany, or raise limits.recipients.`;
  return fieldError('too_many_recipients', field, problem);
}

function refuseEmptyGroup(name: string, field: string): never {
  throw fieldError(
    'invalid_address',
    field,
    `the group ${quote(name)} has no members. Add some, or remove it.`,
  );
}

export function readAddresses(input: unknown, field: string, options: ReadOptions = {}): Address[] {
  const { onEmptyGroup = refuseEmptyGroup, most = Number.POSITIVE_INFINITY } = options;
  const addresses: Address[] = [];
  let recountAt = most;
  for (const item of Array.isArray(input) ? input.flat() : [input]) {
    const given: unknown = typeof item === 'object' ? item?.address : item;
    let shown = given;
    try {
      for (const entry of entriesOf(item)) {
        shown = entry.address ?? given;
        if (entry.address === undefined) onEmptyGroup(checkText(entry.group, 'group'), field);
        else addresses.push(toAddress(entry));
        shown = given;
        if (addresses.length <= recountAt) continue;
        const distinct = new Set(addresses.map(({ address }) => addressKey(address))).size;
        if (distinct > most || addresses.length > most * REPEATS) throw tooManyRecipients(field, most);
        recountAt *= 2;
      }
    } catch (error) {
      if (!(error instanceof AddressProblem)) throw error;
      const what = typeof shown === 'string' ? quote(shown) : 'a value';
      throw fieldError(
        'invalid_address',
        field,
        `${what} is not a valid address: ${error.message}. ${ADVICE}`,
      );
    }
  }
  return addresses;
}

/** Reads and checks addresses as people write them. An error names `field`. */
export function parseAddresses(input: AddressInput, field = 'address'): Address[] {
  return readAddresses(input, field);
}

/** `Name <address>` as one string, the name quoted where needed. Non-ASCII text is not encoded. */
export function formatAddress({ address, name }: Address): string {
  if (!name) return address;
  const isPlain = /^[\w'+-]+(?: [\w'+-]+)*$/.test(name);
  return `${isPlain ? name : `"${name.replace(/["\\]/g, '\\$&')}"`} <${address}>`;
}

/** Equal for two spellings of one mailbox: only the domain ignores letter case (RFC 5321). */
export function addressKey(address: string): string {
  const at = address.lastIndexOf('@');
  return address.slice(0, at) + address.slice(at).toLowerCase();
}
