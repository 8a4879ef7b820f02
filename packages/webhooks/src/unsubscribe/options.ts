import type { Secret } from '../read-options.js';

declare module '@mailwright/mailer' {
  interface Settings {
    /** The reader's own link, in a mail of an unsubscribe category. */
    readonly unsubscribeUrl?: string;
  }
}

/** What a page behind an unsubscribe link shows. Every value is plain text, not yet escaped. */
export type UnsubscribeView =
  | { readonly state: 'invalid' }
  | {
      /** `ask` and `failed` need a `<form method="post">` with a button. */
      readonly state: 'ask' | 'done' | 'failed';
      readonly address: string;
      readonly category: string;
      readonly label: string;
    };

/** One-click unsubscribe (RFC 8058). */
export interface UnsubscribeOptions {
  /** Where readers reach the handler, such as `https://example.com/mail/unsubscribe`. */
  readonly url: string | undefined;
  /** Signs the links; at least 32 characters. In a list the first signs, and the others keep old links alive. */
  readonly secret: Secret;
  /** What readers can leave, by name. A mail that is in no category is never held back by an unsubscribe. */
  readonly categories: Readonly<
    Record<
      string,
      {
        /** What the page calls it. Default: its name. */
        readonly label?: string;
        /** Its mails and all below them: `news` covers `news.weekly`. Default: the type with its name. */
        readonly types?: readonly string[];
      }
    >
  >;
  /** Gives the HTML of your own page, in place of the plain English one. */
  readonly page?: (view: UnsubscribeView, request: Request) => string | Promise<string>;
}
