// Where packages that may not import each other meet.
import type { Message, Receipt } from '@mailwright/core';
import { createToken, type Token } from '@mailwright/registry';
import type { Context } from '../compose/context.js';
import type { Awaitable, QueueOptions } from '../input.js';
import type { Rendered } from './renderer.js';

/** Takes finished mails in place of the transport, to deliver them later through `host.deliver`. */
export interface Outbox {
  /** Whether a mail goes here. Asked before it is written, and never when `options.queue` is false. */
  takes(type: string | undefined, options: QueueOptions): boolean;
  /** Resolves once the mail is durably stored. `seals` are the ids of those that it must not leave without. */
  enqueue(
    message: Message,
    options: QueueOptions & { readonly seals: readonly string[]; readonly signal?: AbortSignal },
  ): Promise<Receipt>;
}

/** Durable work other than mail, such as handling a delivery event. */
export interface Jobs {
  /** Resolves once the job is durably stored. The payload is JSON data. */
  enqueue(kind: string, payload: unknown, options?: { readonly idempotencyKey?: string }): Promise<void>;
  /** Says what a worker does with jobs of a kind. A job whose handler throws is tried again. */
  handle(kind: string, handler: (payload: unknown) => Awaitable<void>): void;
}

/** The app's themes. */
export interface Themes {
  /** The default comes first. */
  names(): readonly string[];
  /** Puts an HTML fragment in the layout of `context.theme`. A whole document comes back as it is. */
  wrap(html: string, context: Context): Promise<Rendered>;
}

/** The service by which a queue takes over from the transport. */
export const outboxService: Token<Outbox> = createToken('outbox');
/** The service by which a plugin runs work through the queue. */
export const jobsService: Token<Jobs> = createToken('jobs');
/** The service by which a plugin wraps plain HTML in a theme. */
export const themesService: Token<Themes> = createToken('themes');
