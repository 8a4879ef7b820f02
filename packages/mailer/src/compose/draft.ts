import type { AddressInput } from '@mailwright/core';
import type { MessageFields } from '@mailwright/core/toolkit';
import type { Body, MailFields } from '../input.js';
import type { ComposePhase } from '../plugins/processor.js';

/** What a draft holds so far, checked and parsed. */
export interface DraftFields extends MessageFields {
  /** The bodies that are not rendered yet. */
  readonly body?: readonly Body[];
  readonly theme?: string;
  readonly user?: unknown;
}

/** A mail while it is being written. Each value is checked as it is set. */
export interface Draft<Params = unknown> {
  /** The mail's id, as `type.subtype.entity`. */
  readonly type: string | undefined;
  readonly params: Params;
  /** What a declared mail offers as variables. For any other, its `params`. */
  readonly variables: Readonly<Record<string, unknown>>;
  /** What a declared mail offers as tokens. For any other, its `params`. */
  readonly tokens: Readonly<Record<string, unknown>>;
  readonly phase: ComposePhase;
  /** Whether the mail is on its way to the queue. */
  readonly queued: boolean;
  /** Whether it is only being rendered, and will not be sent. */
  readonly preview: boolean;
  /** In `postRender`, a `text` that nobody has set is derived from the HTML as it stands. */
  readonly fields: DraftFields;

  /** Replaces fields. Headers replace those of the same name, and metadata those of the same key. */
  set(fields: MailFields): void;
  /** Appends to addresses, attachments, headers, tags or the body. A field with one value must be empty. */
  add(fields: MailFields): void;
  removeHeader(name: string): void;
  /** Changes To after `prepare`. The mail stays rendered for the locale and user of its earlier recipient. */
  readdress(to: AddressInput): void;
  /** Ends the mail without an error. Its Receipt is `skipped`, with this reason. */
  skip(reason: string): void;
}
