import { type Address, readAddresses } from '../address/address.js';
import { fieldError } from '../errors.js';
import type { Limits } from '../limits.js';
import { suggest } from '../util/suggest.js';
import type { PendingContent } from './content.js';
import { AS_GIVEN } from './envelope.js';
import { FIELD_HEADERS, readHeaders, readListHeaders } from './headers.js';
import type { Sendable } from './input.js';
import type { Alternative, Attachment, Envelope, Header, IcalEvent, Message } from './message.js';
import { type Pending, readAlternative, readAttachment, readIcalEvent, readRaw } from './parts.js';
import * as values from './values.js';

/** The checked fields of a mail that is still being written. Any of them may be missing. */
export type MessageFields = Partial<
  Omit<Message, 'attachments' | 'alternatives' | 'icalEvent' | 'raw' | 'envelope'> & {
    readonly attachments: readonly Pending<Attachment>[];
    readonly alternatives: readonly Pending<Alternative>[];
    readonly icalEvent: Pending<IcalEvent>;
    readonly raw: PendingContent;
    readonly envelope: Partial<Envelope>;
  }
>;

type Reader = (value: unknown, field: string, limits: Limits) => unknown;

const addresses = (value: unknown, field: string, limits?: Limits): Address[] =>
  readAddresses(value, field, { most: limits?.recipients });

function oneAddress(value: unknown, field: string): Address | undefined {
  const [first, second] = addresses(value, field);
  return second ? values.invalid(field, 'takes one address.') : first;
}

function readEnvelope(value: unknown, field: string, limits: Limits): Partial<Envelope> {
  // In `{ ...message, to }`, what was derived from the old recipients must follow the new ones.
  const { from, ...lists } = values.readObject(Object(value)[AS_GIVEN] ?? value, field, [
    'from',
    'to',
    'cc',
    'bcc',
  ]);
  const given = Object.entries(lists).filter(([, list]) => list !== undefined);
  const to = given.flatMap(([name, list]) =>
    addresses(list, `${field}.${name}`, limits).map(({ address }) => address),
  );
  return {
    ...(from !== undefined && {
      from: from === '<>' ? '' : (oneAddress(from, `${field}.from`)?.address ?? ''),
    }),
    ...(given.length > 0 && { to }),
  };
}

function readProviderOptions(value: unknown, field: string): unknown {
  const options = values.readObject(value, field);
  try {
    // What the queue would store is what a direct send gets.
    return JSON.parse(JSON.stringify(options));
  } catch {
    return values.invalid(field, 'must be plain JSON data.');
  }
}

const readers: Record<string, Reader> = {
  from: addresses,
  sender: oneAddress,
  cc: addresses,
  bcc: addresses,
  replyTo: addresses,
  subject: values.readLine,
  text: values.readBody,
  html: values.readBody,
  attachments: (value, field, { messageBytes }) =>
    values.readList(value, field, (item, path) => readAttachment(item, path, messageBytes)),
  alternatives: (value, field, { messageBytes }) =>
    values.readList(value, field, (item, path) => readAlternative(item, path, messageBytes)),
  icalEvent: (value, field, { messageBytes }) => readIcalEvent(value, field, messageBytes),
  raw: (value, field, { messageBytes }) => readRaw(value, field, messageBytes),
  priority: values.readPriority,
  messageId: values.readMessageId,
  date: values.readDate,
  inReplyTo: (value, field) => values.readReferences(value, field).join(' ') || undefined,
  references: values.readReferences,
  envelope: readEnvelope,
  tags: (value, field) => values.readList(value, field, values.readLine),
  metadata: values.readMetadata,
  providerOptions: readProviderOptions,
  transport: values.readString,
  type: (value, field) =>
    values.readMatching(value, field, /^[^\s\p{Cc}.]+(?:\.\P{Cc}*)?$/u, 'a mail id such as order.shipped'),
  locale: values.readLocale,
};

/** Present in a finished message, which is valid input too, but not offered to people. */
const derived: Record<string, Reader> = {
  undisclosed: values.readLine,
  generated: (value, field) => values.readList(value, field, values.readString),
};

const FIELD_NAMES = ['to', ...Object.keys(readers), 'headers', 'list'];

function unknownField(field: string): never {
  const advice =
    field === 'body' || field === 'build'
      ? 'It needs a mailer; a transport alone takes "text" and "html".'
      : suggest(field, [...FIELD_NAMES, 'body']);
  throw fieldError('unknown_field', field, `no such field. ${advice}`);
}

function readTo(value: unknown, fields: Record<string, unknown>, limits: Limits): void {
  const empty: string[] = [];
  const to = readAddresses(value, 'to', {
    onEmptyGroup: (name) => empty.push(name),
    most: limits.recipients,
  });
  // One empty group on its own hides the recipients; any other is a mistake, and is reported as one.
  if (empty.length > (to.length > 0 ? 0 : 1)) addresses(value, 'to');
  fields.to = to;
  fields.undisclosed ??= empty[0];
}

function readerOf(field: string): Reader {
  if (Object.hasOwn(readers, field)) return readers[field] as Reader;
  return Object.hasOwn(derived, field) ? (derived[field] as Reader) : unknownField(field);
}

function readField(field: string, value: unknown, fields: Record<string, unknown>, limits: Limits): void {
  if (field === 'to') readTo(value ?? [], fields, limits);
  else {
    const read = readerOf(field);
    fields[field] = value === null ? undefined : read(value, field, limits);
  }
}

/** Moves the headers that are really fields into those fields, and gives the rest. */
function promoteHeaders(headers: Header[], fields: Record<string, unknown>, limits: Limits): Header[] {
  const promoted = new Map<string, string[]>();
  const rest = headers.filter(({ name, value }) => {
    const field = FIELD_HEADERS.get(name.toLowerCase());
    if (field) promoted.set(field, [...(promoted.get(field) ?? []), value]);
    return !field;
  });
  for (const [field, given] of promoted) {
    const { envelope } = fields as MessageFields;
    const isList = ['from', 'to', 'cc', 'bcc', 'replyTo', 'references'].includes(field);
    const taken = field === 'envelope' ? envelope?.from : fields[field];
    if (taken !== undefined || (given.length > 1 && !isList)) {
      throw fieldError('invalid_header', field, 'is given twice, once of them in "headers". Give it once.');
    }
    if (field === 'envelope')
      fields.envelope = { ...envelope, ...readEnvelope({ from: given[0] }, field, limits) };
    else readField(field, isList ? given : given[0], fields, limits);
  }
  return rest;
}

/** Checks each given field. A field that was `null` is present in the result, as undefined. */
export function parseFields(input: Sendable, limits: Limits): MessageFields {
  try {
    return readFields(input, limits);
  } catch (error) {
    ignoreStreamErrors(input);
    throw error;
  }
}

/** Nobody will read the streams of a refused mail, and a Node stream that fails unheard ends the process. */
function ignoreStreamErrors(input: unknown): void {
  const { attachments, alternatives, icalEvent, raw } = Object(input);
  for (const part of [attachments, alternatives, icalEvent, raw].flat()) {
    const stream = part?.content ?? part;
    if (typeof stream?.on === 'function') stream.on('error', () => {});
  }
}

function readFields(input: Sendable, limits: Limits): MessageFields {
  const fields: Record<string, unknown> = {};
  let headers: Header[] | undefined;
  for (const [field, value] of Object.entries(values.readObject(input, 'mail'))) {
    if (value === undefined) continue;
    if (field === 'headers') headers = [...(headers ?? []), ...readHeaders(value ?? [], field)];
    else if (field === 'list') headers = [...(headers ?? []), ...readListHeaders(value ?? {}, field)];
    else readField(field, value, fields, limits);
  }
  if (headers) fields.headers = promoteHeaders(headers, fields, limits);
  return fields;
}
