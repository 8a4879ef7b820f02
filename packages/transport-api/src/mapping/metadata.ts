import type { Header, Message } from '@mailwright/core';
import { fieldError } from '@mailwright/core/toolkit';
import { asciiJson, textToBase64 } from './ascii.js';

// Delivery events bring these keys back, so they are a stored format: change none of them.
const RESERVED = 'mailwright_';
const ID_KEY = 'mailwright_id';
const TAG_KEY = 'mailwright_tag';
const ENCODED = 'b64--';

type Metadata = Record<string, string>;

function ownMetadata({ metadata }: Message): Metadata {
  const reserved = Object.keys(metadata).find((key) => key.toLowerCase().startsWith(RESERVED));
  if (reserved === undefined) return metadata;
  throw fieldError(
    'invalid_field',
    `metadata.${reserved}`,
    `keys that start with ${RESERVED} are reserved. Rename it.`,
  );
}

/** An id that is longer than the provider's values continues in `mailwright_id_2` and so on. */
function idEntries(id: string, valueLength: number): [string, string][] {
  return Array.from({ length: Math.ceil(id.length / valueLength) }, (_, index) => [
    index === 0 ? ID_KEY : `${ID_KEY}_${index + 1}`,
    id.slice(index * valueLength, (index + 1) * valueLength),
  ]);
}

/** The user's metadata and the Message-ID. The id gives way where both would not fit. */
export function metadataOf(
  message: Message,
  { valueLength, fits }: { valueLength?: number; fits?: (metadata: Metadata) => boolean } = {},
): Metadata {
  const own = ownMetadata(message);
  const { messageId } = message;
  const all = { ...own, ...Object.fromEntries(idEntries(messageId, valueLength ?? messageId.length)) };
  return !fits || fits(all) ? all : own;
}

export const hasMetadata = ({ metadata }: Message): boolean => Object.keys(metadata).length > 0;

/** Metadata as JSON in one header. With only the id in it, it gives way to the user's header of that name. */
export function metadataHeader(name: string, message: Message, metadata = metadataOf(message)): Header {
  return { name, value: asciiJson(metadata), generated: !hasMetadata(message) };
}

function toToken(text: string): string {
  if (/^[\w-]+$/.test(text) && !text.startsWith(ENCODED)) return text;
  return ENCODED + textToBase64(text).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** Tags, metadata and the Message-ID for SES and Resend, which know only pairs of `[A-Za-z0-9_-]{1,256}`. */
export function tokenPairsOf(message: Message): { name: string; value: string }[] {
  const longest = 256;
  const token = (text: string, field: string): string => {
    const encoded = toToken(text);
    if (encoded.length <= longest) return encoded;
    const problem = `is longer than the provider's ${longest} characters once encoded. Shorten it.`;
    throw fieldError('unsupported_field', field, problem);
  };
  return [
    ...Object.entries(ownMetadata(message)).map((pair) =>
      pair.map((text) => token(text, `metadata.${pair[0]}`)),
    ),
    ...message.tags.map((tag, index) => [`${TAG_KEY}_${index + 1}`, token(tag, `tags[${index}]`)]),
    ...idEntries(toToken(message.messageId), longest),
  ].map(([name = '', value = '']) => ({ name, value }));
}
