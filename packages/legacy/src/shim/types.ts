import type { AttachmentInput, ContentInput, MessageInput } from '@mailwright/core';
import type { SmtpTlsOptions } from '@mailwright/transport-smtp';

/** nodemailer's SMTP options, as far as they can be honoured. */
export interface TransportOptions {
  url?: string;
  /** A name from nodemailer's list of well-known services, such as `gmail`. */
  service?: string;
  host?: string;
  port?: number | string;
  secure?: boolean;
  auth?: { type?: string; user?: string; pass?: string; accessToken?: string; method?: string };
  authMethod?: string;
  tls?: SmtpTlsOptions & { rejectUnauthorized?: boolean };
  ignoreTLS?: boolean;
  requireTLS?: boolean;
  name?: string;
  localAddress?: string;
  /** The longest of the three time-outs counts for every step. */
  connectionTimeout?: number;
  greetingTimeout?: number;
  socketTimeout?: number;
  pool?: boolean;
  maxConnections?: number;
  maxMessages?: number;
  rateLimit?: number;
  rateDelta?: number;
  disableFileAccess?: boolean;
  /** Nothing is ever fetched, whatever this says. */
  disableUrlAccess?: boolean;
  logger?: false;
  debug?: false;
  /** Not nodemailer's: lets a password cross an unencrypted connection, as nodemailer always does. */
  allowInsecureAuth?: boolean;
}

/** Text, bytes, a stream, or where to find them. */
export type BodySource = ContentInput | { content?: ContentInput; path?: string; encoding?: string };

type HeaderValue =
  string | number | Date | readonly (string | number)[] | { prepared?: boolean; value: string };

/** A mail as nodemailer takes it. */
export interface SendMailOptions extends Omit<MessageInput, 'text' | 'html' | 'attachments' | 'headers'> {
  text?: BodySource | null;
  html?: BodySource | null;
  amp?: BodySource;
  watchHtml?: BodySource;
  attachments?: readonly (Omit<AttachmentInput, 'filename' | 'encoding'> & {
    filename?: string | false;
    encoding?: string;
  })[];
  headers?:
    | Readonly<Record<string, HeaderValue | undefined>>
    | readonly { key: string; value: HeaderValue }[];
  xMailer?: string | false;
  disableFileAccess?: boolean;
  disableUrlAccess?: boolean;
}

/** What became of a mail. */
export interface SentMessageInfo {
  messageId: string;
  envelope: { from: string; to: string[] };
  accepted: string[];
  rejected: string[];
  /** Present when some recipients were refused. */
  rejectedErrors?: (Error & { recipient: string; response: string; responseCode?: number })[];
  /** A summary with the server's id for the mail, and not its own words. */
  response: string;
}

export type Callback<Result> = (error: Error | null, result: Result) => void;

/** What nodemailer's `createTransport` gives. */
export interface Transporter {
  sendMail(mail: SendMailOptions): Promise<SentMessageInfo>;
  sendMail(mail: SendMailOptions, callback: Callback<SentMessageInfo>): void;
  /** Connects and logs in without sending. */
  verify(): Promise<true>;
  verify(callback: Callback<true>): void;
  /** Lets the mails under way finish. A mailer that was passed in stays open. */
  close(): Promise<void>;
}
