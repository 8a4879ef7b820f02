import type { AddressInput } from '../address/address.js';
import type { Header, Message, Priority, ProviderOptions } from './message.js';

/** Text, bytes, or a Node or Web stream. A stream is read once, before the first attempt. */
export type ContentInput =
  string | Uint8Array | ArrayBuffer | Blob | ReadableStream<Uint8Array> | AsyncIterable<Uint8Array | string>;

/** Where a part's bytes come from: `content` or `path`. */
export interface SourceInput {
  readonly content?: ContentInput;
  /** A local file or a `data:` URL. Nothing is ever fetched from the network. */
  readonly path?: string | URL;
  /** How a string `content` is encoded, if it is not plain text. */
  readonly encoding?: 'base64' | 'hex' | 'utf8' | 'utf-8';
}

/** A file to attach. With a `cid` it is an inline image. */
export interface AttachmentInput extends SourceInput {
  /** Defaults to the last part of `path`. */
  readonly filename?: string;
  readonly contentType?: string;
  readonly charset?: string;
  readonly cid?: string;
  readonly contentDisposition?: 'attachment' | 'inline';
}

/** Headers by name, with a list for a repeated one; or as a list of pairs. */
export type HeadersInput =
  | Readonly<Record<string, string | number | readonly (string | number)[] | undefined>>
  | readonly (Header | { readonly key: string; readonly value: string })[];

/** A URL or an address in a `List-*` header. */
export type ListLink = string | { readonly url: string; readonly comment?: string };

interface Fields {
  from: AddressInput;
  sender: AddressInput;
  to: AddressInput;
  cc: AddressInput;
  bcc: AddressInput;
  replyTo: AddressInput;
  /** A line break in it becomes a space. */
  subject: string;
  text: string | Uint8Array;
  html: string | Uint8Array;
  attachments: readonly AttachmentInput[];
  alternatives: readonly (SourceInput & { readonly contentType: string; readonly charset?: string })[];
  icalEvent: ContentInput | (SourceInput & { readonly method?: string; readonly filename?: string });
  /** A ready-made MIME message. It needs an `envelope`, or `from` and recipients to derive one. */
  raw: ContentInput | SourceInput;
  /** A header that has a field of its own, such as Bcc or Subject, sets that field. */
  headers: HeadersInput;
  /** `List-*` headers by the rest of their name: `{ unsubscribe: 'https://example.com/stop' }`. */
  list: Readonly<Record<string, ListLink | readonly (ListLink | readonly ListLink[])[]>>;
  priority: Priority | 'highest' | 'high' | 'normal' | 'low' | 'lowest';
  messageId: string;
  date: Date | string;
  inReplyTo: string;
  references: string | readonly string[];
  /** Whichever half is left out is derived from the other fields. */
  envelope: {
    readonly from?: AddressInput;
    readonly to?: AddressInput;
    readonly cc?: AddressInput;
    readonly bcc?: AddressInput;
  };
  tags: readonly string[];
  metadata: Readonly<Record<string, string | number | boolean | undefined>>;
  providerOptions: Readonly<ProviderOptions>;
  /** The name of one of the mailer's transports. */
  transport: string;
  /** The mail's id, as `type.subtype.entity`, declared or not. */
  type: string;
  locale: string;
}

/** A mail as people write it, with nodemailer's field names. `null` empties a field. */
export type MessageInput = { readonly [Field in keyof Fields]?: Fields[Field] | null };

/** What a transport takes when it is used with no mailer. */
export type Sendable = Message | MessageInput;
