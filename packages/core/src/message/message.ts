import type { Address } from '../address/address.js';

/** One header line. The value is text, neither encoded nor folded. */
export interface Header {
  readonly name: string;
  readonly value: string;
  /** Added by Mailwright, not the user: a transport that cannot carry it may leave it out. */
  readonly generated?: boolean;
}

/** Bytes, or a reference to the file that holds them. */
export type Content =
  | { readonly content: Uint8Array; readonly path?: undefined }
  | { readonly path: string; readonly content?: undefined };

/** A file attached to a message, or an image inside its HTML. */
export type Attachment = Content & {
  readonly filename?: string;
  /** When absent, the transport goes by the file name. */
  readonly contentType?: string;
  /** `utf-8` when the content was given as a string. */
  readonly charset?: string;
  /** The id, without angle brackets, by which the HTML refers to it: `cid:logo`. */
  readonly cid?: string;
  readonly contentDisposition: 'attachment' | 'inline';
};

/** One more rendition of the body, beside the text and the HTML. */
export type Alternative = Content & { readonly contentType: string; readonly charset?: string };

/** A calendar invitation. */
export type IcalEvent = Content & {
  /** In capitals. When absent, the calendar's own METHOD counts, or else PUBLISH. */
  readonly method?: string;
  readonly filename: string;
};

/** Who really sends and gets a mail, whatever its headers say. */
export interface Envelope {
  /** Where bounces go. Empty for a mail that must never bounce. */
  readonly from: string;
  /** Every recipient, once. */
  readonly to: readonly string[];
}

/** From 1, the highest, to 5, the lowest. */
export type Priority = 1 | 2 | 3 | 4 | 5;

/** Options that only one provider understands, by its name. Each provider's entry adds its own key. */
// biome-ignore lint/suspicious/noEmptyInterface: filled by declaration merging
export interface ProviderOptions {}

/** A finished mail: checked, complete and immutable. */
export interface Message {
  /** With its angle brackets. It stays the same through every retry and failover. */
  readonly messageId: string;
  readonly date: Date;
  /** Which of these Mailwright filled in: a transport that cannot carry them may leave them out. */
  readonly generated: readonly ('messageId' | 'date')[];
  /** Empty only beside `raw`. */
  readonly from: readonly Address[];
  readonly sender?: Address;
  readonly to: readonly Address[];
  readonly cc: readonly Address[];
  readonly bcc: readonly Address[];
  readonly replyTo: readonly Address[];
  /** The name of the empty group that stands in To, as in `undisclosed-recipients:;`. */
  readonly undisclosed?: string;
  /** Transports deliver to these recipients alone. They may be fewer or others than To, Cc and Bcc. */
  readonly envelope: Envelope;
  readonly subject?: string;
  readonly text?: string;
  readonly html?: string;
  readonly alternatives: readonly Alternative[];
  readonly icalEvent?: IcalEvent;
  readonly attachments: readonly Attachment[];
  /** A ready-made MIME message, in place of the subject, bodies and attachments. */
  readonly raw?: Uint8Array;
  /** Headers that have no field of their own. */
  readonly headers: readonly Header[];
  readonly priority?: Priority;
  readonly inReplyTo?: string;
  readonly references: readonly string[];
  readonly tags: readonly string[];
  readonly metadata: Readonly<Record<string, string>>;
  readonly providerOptions: Readonly<ProviderOptions>;
  /** The name of the mailer's transport that is to carry it. */
  readonly transport?: string;
  /** The mail's id, as `type.subtype.entity`. */
  readonly type?: string;
  /** The language it was written in. */
  readonly locale?: string;
}
