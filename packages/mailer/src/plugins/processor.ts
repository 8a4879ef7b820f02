import type { MailError, Message, Receipt } from '@mailwright/core';
import type { Context } from '../compose/context.js';
import type { Draft } from '../compose/draft.js';
import type { Delivery } from '../deliver/delivery.js';

interface Finished {
  /** The mail as it was written, before `beforeDeliver` changed any recipient. */
  readonly message: Message;
  /** The mail's id, if it has one. */
  readonly type?: string;
  /** Absent in a queue's worker, which has the finished message alone. */
  readonly params?: unknown;
}

/** A mail that was sent, queued or skipped. */
export interface Success extends Finished {
  readonly receipt: Receipt;
  readonly error?: undefined;
}

/** A mail that could not be sent. */
export interface Failure extends Finished {
  readonly error: MailError;
  readonly receipt?: undefined;
}

/** What became of a finished message. */
export type Outcome = Success | Failure;

/** A processor that takes part in writing a mail, and not in delivering it. */
export interface ComposeProcessor {
  /** Names it in errors and in the registry. */
  readonly id?: string;
  /** Lower runs first, and so is overruled. Mail types have 300, policies 400. Default: 500. */
  readonly weight?: number;
  /** Limits it to these mails and all below them: `order` covers `order.shipped`. */
  readonly types?: readonly string[];
  /** Sets To, the locale, the theme and the user. */
  prepare?(mail: Draft, context: Context): unknown;
  /** Sets the subject, the body and any other field, in the recipient's locale. */
  build?(mail: Draft, context: Context): unknown;
  /** Reads and changes the rendered HTML and text. */
  postRender?(mail: Draft, context: Context): unknown;
}

/** Code that takes part in every mail, in any of the phases. A phase may be async. */
export interface Processor extends ComposeProcessor {
  /** Just before each attempt, in the caller or in a worker. It may change the recipients, or veto. */
  beforeDeliver?(delivery: Delivery): unknown;
  /** Once, at the final outcome. An error here is logged and changes nothing. */
  postSend?(outcome: Outcome): unknown;
}

export const COMPOSE_PHASES = ['prepare', 'build', 'postRender'] as const;
export const PHASES = [...COMPOSE_PHASES, 'beforeDeliver', 'postSend'] as const;

/** A phase in which a mail is still being written. */
export type ComposePhase = (typeof COMPOSE_PHASES)[number];
export type Phase = (typeof PHASES)[number];
