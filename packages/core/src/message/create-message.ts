import { parseAddresses } from '../address/address.js';
import { fieldError } from '../errors.js';
import { type Limits, resolveLimits } from '../limits.js';
import { toUtf8 } from '../util/bytes.js';
import { type PendingContent, sizeOf, tooLarge } from './content.js';
import { deriveEnvelope, distinctAddresses } from './envelope.js';
import { type MessageFields, parseFields } from './fields.js';
import type { Sendable } from './input.js';
import type { Content, Header, Message } from './message.js';
import { loadRaw } from './raw.js';

const finished = Symbol.for('mailwright.Message');
const NONE: readonly never[] = Object.freeze([]);
const EMPTY = Object.freeze({});
/** Base64 makes four characters of three bytes, and adds a line end to every 76. */
const BASE64_GROWTH = (4 / 3) * (78 / 76);

const frozen = <Item>(list: readonly Item[] | undefined): readonly Item[] =>
  list ? Object.freeze(list) : NONE;

/** The mark is not enumerable, so an altered copy (`{ ...message }`) loses it and is checked again. */
export function markFinished(message: Message): Message {
  return Object.freeze(Object.defineProperty(message, finished, { value: true }));
}

function encodedTextSize(text: string | undefined, limit: number): number {
  if (text === undefined) return 0;
  // Counting bytes takes a pass over the text, which only a text near the limit is worth.
  if (text.length * 50 < limit || text.length > limit) return text.length;
  const bytes = toUtf8(text).length;
  return bytes * (bytes === text.length ? 78 / 76 : BASE64_GROWTH);
}

type Parts = Pick<Message, 'attachments' | 'alternatives' | 'icalEvent'>;

/** Waits for the streams, checks that the files are there, and holds the size limit. */
async function settleParts(fields: MessageFields, textSize: number, limit: number): Promise<Parts> {
  let size = textSize;
  async function settle<Part extends PendingContent>(
    part: Part,
    field: string,
    copies = 1,
  ): Promise<Part & Content> {
    const settled = (
      part.content instanceof Promise ? { ...part, content: await part.content } : part
    ) as Part & Content;
    const bytes = await sizeOf(settled, field);
    size += bytes * BASE64_GROWTH * copies;
    if (size > limit) throw tooLarge(field, limit);
    Object.freeze(settled);
    return settled;
  }
  const settleAll = <Part extends PendingContent>(parts: readonly Part[] = NONE, field: string) =>
    Promise.all(parts.map((part, index) => settle(part, `${field}[${index}]`)));
  return {
    attachments: frozen(await settleAll(fields.attachments, 'attachments')),
    alternatives: frozen(await settleAll(fields.alternatives, 'alternatives')),
    // An invitation travels twice: as an alternative and as a file.
    ...(fields.icalEvent && { icalEvent: await settle(fields.icalEvent, 'icalEvent', 2) }),
  };
}

function newMessageId(sender: string): string {
  const domain = sender.slice(sender.lastIndexOf('@') + 1);
  return `<${crypto.randomUUID()}@${/^[\w.-]+$/.test(domain) ? domain : 'localhost'}>`;
}

/** Checks that the fields make a whole mail, and fills in the envelope, the date and the Message-ID. */
export async function finishMessage(fields: MessageFields, limits: Limits): Promise<Message> {
  const envelope = deriveEnvelope(fields, limits);
  const limit = limits.messageBytes;
  const hasParts = Boolean(fields.attachments?.length || fields.alternatives?.length || fields.icalEvent);
  if (fields.text === undefined && fields.html === undefined && !fields.raw && !hasParts) {
    throw fieldError(
      'missing_body',
      'body',
      'the mail has no content. Set "text", "html" or "body", or attach a file.',
    );
  }
  const textSize = [
    fields.text,
    fields.html,
    fields.subject,
    ...(fields.headers ?? NONE).map(({ value }) => value),
  ].reduce((total, text) => total + encodedTextSize(text, limit), 0);
  if (textSize > limit) throw tooLarge(fields.html ? 'html' : 'text', limit);
  const ready = fields.raw && (await loadRaw(fields, limit));
  const parts = hasParts ? await settleParts(fields, textSize, limit) : undefined;

  const from = fields.from?.length ? fields.from : fields.sender && [fields.sender];
  const messageId = fields.messageId ?? ready?.messageId;
  const generated: ('messageId' | 'date')[] = [];
  if (!messageId || fields.generated?.includes('messageId')) generated.push('messageId');
  if (!fields.date || fields.generated?.includes('date')) generated.push('date');
  return markFinished({
    messageId: messageId ?? newMessageId(fields.sender?.address ?? from?.[0]?.address ?? envelope.from),
    date: fields.date ?? new Date(),
    generated: frozen(generated),
    from: frozen(from),
    // RFC 5322 asks which of several authors sent the mail.
    sender: fields.sender ?? (from?.[1] && from[0]),
    to: frozen(fields.to),
    cc: frozen(fields.cc),
    bcc: frozen(fields.bcc),
    replyTo: frozen(fields.replyTo),
    undisclosed: fields.to?.length ? undefined : fields.undisclosed,
    envelope,
    subject: fields.subject,
    text: fields.text,
    html: fields.html,
    alternatives: parts?.alternatives ?? NONE,
    icalEvent: parts?.icalEvent,
    attachments: parts?.attachments ?? NONE,
    raw: ready?.raw,
    headers: frozen(fields.headers),
    priority: fields.priority,
    inReplyTo: fields.inReplyTo,
    references: frozen(fields.references),
    tags: frozen(fields.tags),
    metadata: Object.freeze(fields.metadata) ?? EMPTY,
    providerOptions: Object.freeze(fields.providerOptions) ?? EMPTY,
    transport: fields.transport ?? ready?.transport,
    type: fields.type,
    locale: fields.locale,
  });
}

/** Whether a value is a message that Mailwright has finished, and nobody has altered since. */
export function isMessage(value: unknown): value is Message {
  return typeof value === 'object' && value !== null && finished in value;
}

/** Checks a mail and makes the finished message of it. One that is finished already comes back as it is. */
export async function createMessage(
  input: Sendable,
  options?: { limits?: Partial<Limits> },
): Promise<Message> {
  if (isMessage(input)) return input;
  const limits = resolveLimits(options?.limits);
  return finishMessage(parseFields(input, limits), limits);
}

/** The same mail for other envelope recipients. To, Cc and Bcc stay as they are. */
export function withRecipients(message: Message, recipients: readonly string[]): Message {
  const known = new Set(message.envelope.to);
  const checked = recipients.flatMap((recipient) =>
    known.has(recipient) ? recipient : parseAddresses(recipient, 'envelope.to').map(({ address }) => address),
  );
  const to = Object.freeze(distinctAddresses(checked));
  return markFinished({ ...message, envelope: Object.freeze({ from: message.envelope.from, to }) });
}

/** The same mail with more headers, which are checked like any other. */
export function withHeaders(message: Message, headers: readonly Header[]): Message {
  const { headers: added = NONE, ...promoted } = parseFields({ headers }, resolveLimits());
  const [field] = Object.keys(promoted);
  if (field) throw fieldError('invalid_header', field, 'cannot be added as a header to a finished message.');
  return markFinished({ ...message, headers: Object.freeze([...message.headers, ...added]) });
}
