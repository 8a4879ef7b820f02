import type { Logger, Mailer } from '@mailwright/mailer';
import type { Registration } from '@mailwright/registry';
import type { FormattedMessage, LegacyMessage } from '../array/message.js';

export type Awaitable<Value> = Value | Promise<Value>;

/** An old mail system: the last step before a mail leaves. */
export interface Backend {
  /** Joins the body into one string, in place or in a message that it returns. Default: as the default back end. */
  format?(message: LegacyMessage): unknown;
  /** Sends it. Anything truthy means that it was accepted, and becomes the `result`. */
  mail(message: FormattedMessage): unknown;
}

/** What a back end's class or factory gets: these two, and the manager's `services`. */
export interface BackendServices {
  readonly mailer: Mailer;
  readonly logger: Logger;
  readonly [name: string]: unknown;
}

/** A back end as the registry takes it: an `id`, with `class`, `factory`, `value` or `load`. */
export type BackendRegistration = Registration<Backend, BackendServices> & { readonly id: string };
