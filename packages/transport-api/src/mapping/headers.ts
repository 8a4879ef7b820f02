import type { Header, Message } from '@mailwright/core';
import { addressKey, fieldError } from '@mailwright/core/toolkit';
import { asciiAddress, asciiText } from './ascii.js';
import { unsupported } from './unsupported.js';

/** Which headers an API takes. */
export interface HeaderRules {
  /** The names that it refuses or overwrites. */
  readonly refused?: RegExp;
  /** Whether one name may come twice, which an API that takes a JSON object cannot express. */
  readonly repeatable?: boolean;
  readonly asciiOnly?: boolean;
  /** Whether Sender is a field of the request, and so needs no header. */
  readonly senderIsField?: boolean;
}

type FieldHeader = Header & { readonly field?: string };

const PRIORITY_NAMES = { 1: 'Highest', 2: 'High', 3: 'Normal', 4: 'Low', 5: 'Lowest' };
/** APIs do not fold what they are given, and a line holds 998 characters. */
const LONGEST_GENERATED = 870;

export const hasHeader = ({ headers }: Message, name: string): boolean =>
  headers.some((header) => header.name.toLowerCase() === name.toLowerCase());

/** The sender, unless it only repeats From. */
export function distinctSender({ sender, from }: Message): Message['sender'] {
  return sender && addressKey(sender.address) !== addressKey(from[0]?.address ?? '') ? sender : undefined;
}

/** The fields that no API has a place for but among its headers. */
function fieldHeaders(message: Message, rules: HeaderRules): FieldHeader[] {
  const { messageId, date, generated, inReplyTo, references, priority } = message;
  const sender = rules.senderIsField ? undefined : distinctSender(message);
  const importance = priority && priority !== 3 && !hasHeader(message, 'Importance');
  const values = [
    ['sender', 'Sender', sender && asciiAddress(sender)],
    ['date', 'Date', !generated.includes('date') && date.toUTCString().replace('GMT', '+0000')],
    ['inReplyTo', 'In-Reply-To', inReplyTo],
    ['references', 'References', references.join(' ')],
    ['priority', 'X-Priority', priority && `${priority} (${PRIORITY_NAMES[priority]})`],
    ['priority', 'Importance', importance && (priority < 3 ? 'high' : 'low')],
  ] as const;
  return [
    // Where a provider writes a Message-ID of its own, ours still travels in the metadata.
    { name: 'Message-ID', value: messageId, generated: true },
    ...values.flatMap(([field, name, value]) => (value ? { field, name, value } : [])),
  ];
}

/** A link must stay readable to mailbox providers, so only free text may become encoded words. */
function toAscii({ name, value }: Header): string | undefined {
  const ascii = asciiText(value);
  return ascii === value || !/^list-/i.test(name) ? ascii : undefined;
}

/** Every header for an API. One that it cannot carry is refused if the user set it, or else left out. */
export function headersOf(message: Message, scheme: string, rules: HeaderRules): Header[] {
  const own = message.headers.filter(({ name }) => !(message.priority && /^x-priority$/i.test(name)));
  const seen = new Set<string>();
  return [...fieldHeaders(message, rules), ...own].flatMap((header: FieldHeader) => {
    const { name, generated, field = `headers.${name}` } = header;
    const value = rules.asciiOnly ? toAscii(header) : header.value;
    const refuse = (what: string): [] => {
      if (generated) return [];
      throw unsupported(scheme, field, what);
    };
    if (rules.refused?.test(name)) return refuse(`a ${name} header`);
    if (value === undefined) return refuse('text other than ASCII in this header');
    if (!rules.repeatable && seen.has(name.toLowerCase())) return refuse('this header more than once');
    if (generated && value.length > LONGEST_GENERATED) return [];
    seen.add(name.toLowerCase());
    return { name, value };
  });
}

/** Those of a provider's own headers that are to be added. The user's header outranks a generated one. */
export function providerHeaders(message: Message, headers: readonly Header[]): Header[] {
  return headers.filter(({ name, generated }) => {
    if (!hasHeader(message, name)) return true;
    if (generated) return false;
    const problem = 'is also made from "tags", "metadata" or "providerOptions". Set it in one way only.';
    throw fieldError('invalid_header', `headers.${name}`, problem);
  });
}

export function headerObject(headers: readonly Header[]): Record<string, string> | undefined {
  return headers.length > 0 ? Object.fromEntries(headers.map(({ name, value }) => [name, value])) : undefined;
}
