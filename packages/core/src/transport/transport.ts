import { abortError } from '../errors.js';
import { createMessage, isMessage } from '../message/create-message.js';
import type { Sendable } from '../message/input.js';
import type { Message } from '../message/message.js';
import { abortable } from '../util/abortable.js';
import type { Receipt } from './receipt.js';
import type { SealFunction } from './seal.js';

/** What a transport gets beside the message. */
export interface TransportSendOptions {
  readonly signal?: AbortSignal;
  /**
   * Present when the mail must be signed or encrypted. A transport that makes MIME sends what this
   * returns; one that cannot refuses the mail, as its own fault.
   */
  readonly seal?: SealFunction;
}

/** How a transport has fared, and its members if it is a group. */
export interface TransportHealth {
  readonly name: string;
  /** `resting`: it failed and is left alone. `probing`: one mail is finding out whether it is back. */
  readonly state: 'up' | 'resting' | 'probing';
  readonly sent: number;
  readonly failed: number;
  readonly restingUntil?: Date;
  readonly lastError?: string;
  readonly members?: readonly TransportHealth[];
}

/** Carries a finished message to its envelope recipients. */
export interface Transport {
  /** For errors and logs, such as `smtp://mail.example.com:587`. It never holds a secret. */
  readonly name?: string;
  /** Resolves when at least one recipient was accepted; throws a MailError otherwise. */
  send(message: Message, options?: TransportSendOptions): Promise<Receipt>;
  /** Connects and logs in without sending. Gives a sentence for each thing that it found in order. */
  verify?(options?: { readonly signal?: AbortSignal }): Promise<string[]>;
  health?(): TransportHealth;
  /** Lets the sends under way finish, then frees what the transport holds. */
  close?(): Promise<void> | void;
}

/** A transport that also takes a mail as people write it, so that it can be used with no mailer. */
export interface StandaloneTransport extends Transport {
  readonly name: string;
  send(mail: Sendable, options?: TransportSendOptions): Promise<Receipt>;
  close(): Promise<void>;
}

/** Gives a transport what they all share: input checks, an early abort, and its name on the Receipt. */
export function defineTransport(transport: Transport & { readonly name: string }): StandaloneTransport {
  const { name } = transport;
  const beingChecked = new Set<Promise<Message>>();
  function check(mail: Sendable, signal?: AbortSignal): Promise<Message> {
    const checking = abortable(createMessage(mail), signal).finally(() => beingChecked.delete(checking));
    beingChecked.add(checking);
    return checking;
  }
  return {
    name,
    async send(mail, options = {}) {
      const message = isMessage(mail) ? mail : await check(mail, options.signal);
      if (options.signal?.aborted) throw abortError(options.signal);
      const receipt = await transport.send(message, options);
      return receipt.transport === undefined ? { ...receipt, transport: name } : receipt;
    },
    ...(transport.verify && { verify: transport.verify.bind(transport) }),
    ...(transport.health && { health: transport.health.bind(transport) }),
    async close() {
      // Such a mail is under way, though the transport has not seen it yet.
      if (beingChecked.size > 0) await Promise.allSettled(beingChecked);
      await transport.close?.();
    },
  };
}
