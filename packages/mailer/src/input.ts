import type { MessageInput, Priority } from '@mailwright/core';
import type { Context, Settings } from './compose/context.js';
import type { ComposeProcessor } from './plugins/processor.js';

/** A value, or a promise of it. */
export type Awaitable<Value> = Value | Promise<Value>;

/** Whatever a renderer takes, such as a React element. A string is text, never HTML. A list is joined. */
export type Body = string | object;

/** The fields that decide how a mail is rendered, and so are set in `prepare`. */
type ContextFields = 'to' | 'locale' | 'theme' | 'user' | 'settings';

/** Every field that a sender, a mail type or a processor can set. `null` empties one. */
export interface MailFields extends Omit<MessageInput, 'type'> {
  readonly body?: Body | null;
  /** The name of a theme. */
  readonly theme?: string | null;
  /** Whom the mail is rendered for. Defaults to the recipient's `user`; with several recipients it is nobody. */
  readonly user?: unknown;
  /** Settings for this mail, over the mailer's. */
  readonly settings?: Settings;
}

/** The fields that can still be set once the locale, theme and user are fixed. */
export type BuildFields = Omit<MailFields, ContextFields> & { readonly [Field in ContextFields]?: undefined };

/** A mail as a mailer takes it. */
export interface MailInput extends MailFields {
  /** The mail's id, as `type.subtype.entity`, declared or not. */
  readonly type?: string;
  /** What a declared mail is made from. For any other, the variables that policies may use. */
  readonly params?: unknown;
  /** Gives more fields, once the locale is known. */
  readonly build?: (context: Context) => Awaitable<BuildFields | undefined>;
}

/** How a queue treats a mail. */
export interface QueueOptions {
  /** `false` sends at once and `true` queues, whatever the queue's configuration says. */
  readonly queue?: boolean;
  /** Not before this time. Needs a queue. */
  readonly sendAt?: Date;
  /** A mail that still waits this long after it was due is not sent any more. */
  readonly expiresInMs?: number;
  /** Its place among the waiting mails, from 1 (first) to 5. */
  readonly priority?: Priority;
  /** A second mail with this key is not queued. Needs a queue. */
  readonly idempotencyKey?: string;
}

/** The second argument of `render`. */
export interface RenderOptions {
  readonly signal?: AbortSignal;
  /** Processors for this mail alone. */
  readonly processors?: readonly ComposeProcessor[];
}

/** The second argument of `send`. */
export interface SendOptions extends RenderOptions, QueueOptions {}
