import type { Envelope } from '@mailwright/core';

/** An address as a header gave it, however wrong. */
export interface Mailbox {
  readonly address: string;
  /** Empty when there is none. */
  readonly name: string;
}

/** One thing that is looked at in every mail. */
export interface Check {
  readonly id: 'clipping' | 'relative_links' | 'alt_text' | 'text_part' | 'mime' | 'sender';
  readonly passed: boolean;
  readonly message: string;
  /** The first links or images at fault. */
  readonly examples: readonly string[];
}

/** An attachment or an inline image, without its bytes. */
export interface Part {
  readonly filename: string;
  readonly contentType: string;
  readonly size: number;
  readonly cid?: string;
}

/** What a list shows of any mail. */
export interface Heading {
  readonly messageId?: string;
  readonly subject: string;
  readonly from?: Mailbox;
  readonly to: readonly Mailbox[];
  readonly cc: readonly Mailbox[];
  /** The envelope's recipients who stand in neither To nor Cc. */
  readonly bcc: readonly string[];
  readonly envelope: Envelope;
  /** The start of the text. */
  readonly snippet: string;
  /** Of the whole message, in bytes. */
  readonly size: number;
  readonly attachments: readonly Part[];
}

/** The rest of a mail. */
export interface Contents {
  readonly replyTo: readonly Mailbox[];
  readonly html?: string;
  readonly text?: string;
  /** Where its links lead, in order, each once. */
  readonly links: readonly string[];
  /** In order, unfolded and decoded. */
  readonly headers: readonly { readonly name: string; readonly value: string }[];
  /** The images that the HTML can show by `cid:`, as `data:` URLs by their id. */
  readonly images: Readonly<Record<string, string>>;
  readonly checks: readonly Check[];
}

/** A mail in an inbox, as a list gives it. */
export interface InboxSummary extends Heading {
  readonly id: string;
  readonly receivedAt: Date;
  /** The name of the SMTP listener that took it. */
  readonly listener: string;
  readonly read: boolean;
}

/** A mail in an inbox, whole. */
export interface InboxMessage extends InboxSummary, Contents {}
