import type { AttachmentInput } from '@mailwright/core';
import type { Context } from '../compose/context.js';
import type { Awaitable } from '../input.js';

/** What a body comes to. */
export interface Rendered {
  readonly html: string;
  /** Only a text that the template wrote itself: otherwise one is derived from the final HTML. */
  readonly text?: string;
  /** Used when the mail has no subject yet. */
  readonly subject?: string;
  readonly attachments?: readonly AttachmentInput[];
}

/** Turns one kind of `body` into HTML. */
export interface Renderer {
  readonly id: string;
  /** Whether this body is of its kind. The first renderer that accepts a body renders it. */
  accepts(body: object): boolean;
  render(body: object, context: Context): Awaitable<Rendered>;
}
