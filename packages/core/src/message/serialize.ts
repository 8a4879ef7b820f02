import type { Address } from '../address/address.js';
import { configError, fieldError } from '../errors.js';
import { toBase64 } from '../util/bytes.js';
import { readContent } from './content.js';
import { createMessage } from './create-message.js';
import type { MessageInput } from './input.js';
import type { Content, Message } from './message.js';

const VERSION = 1;
// The limits were held when the mail was written, and whoever reads it back may not know them.
const NO_LIMITS = { messageBytes: Number.POSITIVE_INFINITY, recipients: Number.POSITIVE_INFINITY };

/** A message as JSON data, fit to be stored. Only `version` is meant to be read by other code. */
export interface SerializedMessage {
  readonly version: number;
  readonly message: Readonly<Record<string, unknown>>;
}

async function encodePart({ content, path, ...rest }: Content, field: string): Promise<object> {
  return {
    ...rest,
    content: toBase64(await readContent({ content, path } as Content, field)),
    encoding: 'base64',
  };
}

/** A `user` is the app's live object, and has done its work once the mail is rendered. */
const withoutUser = ({ user: _user, ...address }: Address): Address => address;

/** A versioned JSON form of a message, with its files read in. */
export async function serialize(message: Message): Promise<SerializedMessage> {
  const encodeAll = (field: 'attachments' | 'alternatives'): Promise<object[]> =>
    Promise.all(message[field].map((part) => encodePart(part, field)));
  const fields = {
    ...message,
    date: message.date.toISOString(),
    from: message.from.map(withoutUser),
    sender: message.sender && withoutUser(message.sender),
    to: message.to.map(withoutUser),
    cc: message.cc.map(withoutUser),
    bcc: message.bcc.map(withoutUser),
    replyTo: message.replyTo.map(withoutUser),
    attachments: await encodeAll('attachments'),
    alternatives: await encodeAll('alternatives'),
    icalEvent: message.icalEvent && (await encodePart(message.icalEvent, 'icalEvent')),
    raw: message.raw && (await encodePart({ content: message.raw }, 'raw')),
  };
  const present = Object.entries(fields).filter(([, value]) =>
    Array.isArray(value) ? value.length > 0 : value !== undefined,
  );
  return { version: VERSION, message: Object.fromEntries(present) };
}

/** The message that {@link serialize} stored. */
export async function deserialize(stored: unknown): Promise<Message> {
  const { version, message } = (stored ?? {}) as Partial<SerializedMessage>;
  if (typeof version === 'number' && version > VERSION) {
    throw configError(
      'unsupported_version',
      `The stored message has format ${version}, and this release reads up to ${VERSION}. Upgrade @mailwright/core.`,
    );
  }
  const { attachments, alternatives, icalEvent, raw } = message ?? {};
  // Stored data is not code, so it may never name a file to read.
  const namesFile = [attachments, alternatives, icalEvent, raw]
    .flat()
    .some((part) => (part as Content | undefined)?.path !== undefined);
  if (version !== VERSION || typeof message?.messageId !== 'string' || namesFile) {
    throw fieldError('invalid_field', 'message', 'this is not what serialize() gives.');
  }
  return createMessage(message as MessageInput, { limits: NO_LIMITS });
}
