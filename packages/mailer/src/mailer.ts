import type { Message, Receipt, TransportHealth } from '@mailwright/core';
import type { Token } from '@mailwright/registry';
import type { MailerEvents } from './builtin/events.js';
import type { MailFields, MailInput, RenderOptions, SendOptions } from './input.js';
import type { MailGroup, WithParams } from './mails/define.js';
import type { MailType } from './mails/mail-types.js';
import type { Logger, Registries } from './plugins/host.js';
import type { Batch, BatchItem, SendManyOptions } from './send-many.js';

/** A group's own interface: one function for each mail. `fields` win over what the mail sets. */
export type Senders<Group extends MailGroup> = {
  readonly [SubType in keyof Group['mails']]: (
    ...args: WithParams<Group['mails'][SubType], [fields?: MailFields, options?: SendOptions]>
  ) => Promise<Receipt>;
};

/** Writes mails and hands them to a transport or a queue. */
export interface Mailer {
  /** Resolves when a recipient was accepted, or the mail was queued or skipped. Otherwise throws a MailError. */
  send(mail: MailInput | Message, options?: SendOptions): Promise<Receipt>;
  /** Sends each mail, a few at once. One that fails does not stop the rest. */
  sendMany(mails: Iterable<BatchItem> | AsyncIterable<BatchItem>, options?: SendManyOptions): Batch;
  /** The finished message, which `send` also takes. Nothing is sent. */
  render(mail: MailInput, options?: RenderOptions): Promise<Message>;
  /** The typed interface of a group that this mailer was given. */
  use<Group extends MailGroup>(group: Group): Senders<Group>;
  /** Listens for an event, and gives the function that stops listening. */
  on<Event extends keyof MailerEvents>(event: Event, listener: MailerEvents[Event]): () => void;
  /** Every declared mail. */
  mailTypes(): MailType[];
  /** How each transport has fared, by name. */
  health(): Record<string, TransportHealth>;
  /** What a plugin provides, or undefined when the mailer lacks that plugin. */
  service<Service>(token: Token<Service>): Service | undefined;
  readonly registries: Registries;
  /** The `logger` that it was given, or `console`. */
  readonly logger: Logger;
  /** Refuses new mail, lets those under way finish, then closes the plugins and the transports. */
  close(): Promise<void>;
}
