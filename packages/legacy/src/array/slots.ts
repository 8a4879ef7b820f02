// A slot is one header-like value under its lower-case name, whichever keys and spellings hold it.
import { type Address, formatAddress } from '@mailwright/core';
import { fieldError, type MessageFields } from '@mailwright/core/toolkit';
import type { MailFields } from '@mailwright/mailer';
import { textOf } from '../text/markup.js';
import type { LegacyMessage } from './message.js';

export interface Slot {
  /** As it is spelled in a header. */
  readonly name: string;
  /** Empty when there is no such header. */
  readonly values: readonly string[];
}
export type Slots = Map<string, Slot>;

/** One key of the message or of its headers. */
export interface Place extends Slot {
  readonly isHeader: boolean;
}

const KEYS = ['to', 'from', 'reply-to', 'subject'] as const;
/** Every spelling of these adds recipients, so that nobody is dropped. */
const RECIPIENTS = ['to', 'cc', 'bcc'];
/** These describe the body, which the mailer encodes itself. */
const OF_THE_BODY = ['content-type', 'content-transfer-encoding', 'mime-version'];
const FIELDS = new Map<string, keyof MailFields>([
  ['from', 'from'],
  ['sender', 'sender'],
  ['cc', 'cc'],
  ['bcc', 'bcc'],
  ['reply-to', 'replyTo'],
  ['subject', 'subject'],
  ['date', 'date'],
  ['message-id', 'messageId'],
  ['in-reply-to', 'inReplyTo'],
  ['references', 'references'],
  ['x-transport', 'transport'],
]);

export const idOf = ({ name }: Pick<Slot, 'name'>): string => name.toLowerCase();

export const sameItems = (a: readonly unknown[] = [], b: readonly unknown[] = []): boolean =>
  a.length === b.length && a.every((item, index) => item === b[index]);

export function placesOf(message: LegacyMessage): Place[] {
  const place = (name: string, value: unknown, isHeader: boolean): Place => ({
    name,
    isHeader,
    values: [value]
      .flat()
      .map((item) => textOf(item, name))
      .filter((text) => text.trim() !== ''),
  });
  if (typeof message.headers !== 'object' || message.headers === null)
    throw fieldError('invalid_field', 'headers', 'must be an object of header names and values.');
  return [
    ...KEYS.map((key) => place(key, message[key], false)),
    ...Object.entries(message.headers).map(([name, value]) => place(name, value, true)),
  ];
}

function groupBySlot(places: readonly Place[]): Map<string, Place[]> {
  const groups = new Map<string, Place[]>();
  for (const place of places) groups.set(idOf(place), [...(groups.get(idOf(place)) ?? []), place]);
  return groups;
}

/** Where several places disagree, the one that a hook wrote counts; of those, the last header. */
function valuesOf(
  id: string,
  before: readonly Place[],
  now: readonly Place[],
): readonly string[] | undefined {
  const isKept = (place: Place): boolean =>
    before.some(
      (old) =>
        old.name === place.name && old.isHeader === place.isHeader && sameItems(old.values, place.values),
    );
  const written = now.filter((place) => !isKept(place));
  if (written.length === 0 && now.length === before.length) return undefined;
  if (RECIPIENTS.includes(id)) return [...new Set(now.flatMap(({ values }) => values))];
  const candidates =
    written.length > 0 ? written : now.filter(({ isHeader }) => isHeader || id !== 'reply-to');
  return candidates.findLast(({ values }) => values.length > 0)?.values ?? [];
}

/** The slots that hooks changed. */
export function changesBetween(before: readonly Place[], now: readonly Place[]): Slot[] {
  const [old, current] = [groupBySlot(before), groupBySlot(now)];
  return [...new Map([...old, ...current])].flatMap(([id, [first]]) => {
    const values = valuesOf(id, old.get(id) ?? [], current.get(id) ?? []);
    return values && first && !OF_THE_BODY.includes(id) ? { name: first.name, values } : [];
  });
}

export function headerOf(message: LegacyMessage, id: string): string | undefined {
  return placesOf(message).findLast((place) => place.isHeader && idOf(place) === id)?.values[0];
}

export function writeSlot(message: LegacyMessage, slot: Slot): void {
  const id = idOf(slot);
  const [first = '', second] = slot.values;
  const spellings = Object.keys(message.headers).filter((name) => idOf({ name }) === id);
  for (const name of spellings) delete message.headers[name];
  if (id === 'to' || id === 'subject') message[id] = first;
  else if (first) message.headers[spellings[0] ?? slot.name] = second ? [...slot.values] : first;
  if (id === 'reply-to') message[id] = first || null;
}

export const listOf = (addresses: readonly Address[] = []): string => addresses.map(formatAddress).join(', ');

/** A draft's or a finished message's fields as slots. */
export function slotsOf(fields: Omit<MessageFields, 'raw'>): Slots {
  const named = {
    To: listOf(fields.to),
    Subject: fields.subject,
    From: listOf(fields.from),
    Sender: fields.sender && formatAddress(fields.sender),
    'Return-Path': fields.envelope?.from,
    Cc: listOf(fields.cc),
    Bcc: listOf(fields.bcc),
    'Reply-to': listOf(fields.replyTo),
    Date: fields.date?.toUTCString().replace('GMT', '+0000'),
    'Message-ID': fields.messageId,
    'In-Reply-To': fields.inReplyTo,
    References: fields.references?.join(' '),
  };
  const slots: Slots = new Map();
  const headers = Object.entries(named).map(([name, value]) => ({ name, value }));
  for (const { name, value } of [...headers, ...(fields.headers ?? [])]) {
    const earlier = slots.get(idOf({ name }))?.values ?? [];
    slots.set(idOf({ name }), { name, values: value ? [...earlier, value] : earlier });
  }
  return slots;
}

/** The field that a slot stands for, if it is no ordinary header. */
export const fieldOf = (id: string): keyof MailFields | undefined => FIELDS.get(id);
