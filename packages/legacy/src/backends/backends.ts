import { MailError, type Message, type Receipt, type Transport } from '@mailwright/core';
import { configError, describeError, quote } from '@mailwright/core/toolkit';
import type { Mailer } from '@mailwright/mailer';
import { createRegistry, type Registry } from '@mailwright/registry';
import { type FormattedMessage, type LegacyMessage, splitType, startMessage } from '../array/message.js';
import { textOf } from '../text/markup.js';
import type { Backend, BackendRegistration, BackendServices } from './backend.js';
import { format } from './format.js';
import { refuseUnsupported, writeBody, writeHead } from './to-array.js';

/** The array of a call that is waiting for its back end, and what the back end then made of it. */
export interface Handover {
  readonly message: LegacyMessage;
  /** Whether the body is still the hooks' own parts, which the back end then gets as they are. */
  readonly keepsBody: boolean;
  readonly siteUrl?: string;
  isTaken?: boolean;
  formatted?: FormattedMessage;
  result?: unknown;
}

/** The key in a message's metadata by which a back end's transport finds the handover. */
export const HANDOVER = 'mailwright-handover';

/**
 * No policy may name a back end: it would be refused at the next start, when policies are checked and no
 * manager exists yet. Policies take no name of this form.
 */
const PREFIX = 'legacy://';

/** The back ends. Each is also a named transport of the mailer, and so at the end of its pipeline. */
export class Backends {
  readonly registry: Registry<Backend, BackendServices>;
  readonly handovers = new Map<string, Handover>();
  readonly #instances = new Map<string, Promise<Backend>>();
  #revision = -1;

  constructor(
    readonly mailer: Mailer,
    readonly owner: string,
    services: BackendServices,
  ) {
    const onWarning = (text: string) => services.logger.warn(text);
    this.registry = createRegistry({ kind: 'back end', requireId: true, services, onWarning });
  }

  add(registrations: readonly BackendRegistration[], module?: string): void {
    for (const registration of registrations) {
      const { id } = registration;
      if (id === 'default' || this.mailer.registries.transports.find(id))
        throw configError('duplicate_plugin', `The back end ${quote(id)} has a transport's name. Rename it.`);
      this.registry.register({ ...registration, owner: module ?? registration.owner });
    }
  }

  /** Makes the mailer's transports match the registry, which its users may change too. */
  publish(): void {
    if (this.#revision === this.registry.revision) return;
    const { transports } = this.mailer.registries;
    transports.removeOwner(this.owner);
    this.#instances.clear();
    for (const { id } of this.registry.list())
      transports.register({ id: PREFIX + id, value: this.#transportOf(id), owner: this.owner });
    this.#revision = this.registry.revision;
  }

  /** What a mail's `transport` must be for it to reach this back end, or this transport. */
  transportFor(name: string): string {
    return this.registry.find(name) ? PREFIX + name : name;
  }

  isBackend(transport: string | undefined): boolean {
    return transport?.startsWith(PREFIX) ?? false;
  }

  instanceOf(id: string): Promise<Backend> {
    const instance =
      this.#instances.get(id) ??
      this.registry
        .create(id)
        .then((backend) =>
          typeof backend?.mail === 'function' ? backend : Promise.reject('it has no mail()'),
        )
        .catch((cause: unknown) => {
          this.#instances.delete(id);
          throw configError(
            'invalid_plugin',
            `The back end "${id}" cannot be made: ${describeError(cause)}`,
            cause,
          );
        });
    this.#instances.set(id, instance);
    return instance;
  }

  #transportOf(id: string): Transport {
    const failure = (code: string, retryable: boolean, text: string) =>
      new MailError(`The back end "${id}" ${text}`, { code, fault: 'transport', retryable });
    return {
      name: id,
      send: async (message, options): Promise<Receipt> => {
        if (options?.seal)
          throw failure(
            'seal_unsupported',
            false,
            'cannot sign or encrypt. Use a transport that makes MIME.',
          );
        refuseUnsupported(id, message);
        if (!(await this.#send(id, message)))
          throw failure('backend_failed', true, 'did not accept the mail. See its log.');
        const { messageId, envelope } = message;
        return { status: 'sent', messageId, accepted: [...envelope.to], rejected: [], transport: id };
      },
    };
  }

  async #send(id: string, message: Message): Promise<unknown> {
    const backend = await this.instanceOf(id);
    const { [HANDOVER]: ticket = '', ...metadata } = message.metadata;
    // A mail from the queue, or one sent without the manager, has the finished message alone.
    const handover: Handover = this.handovers.get(ticket) ?? {
      message: startMessage(...splitType(message.type), { langcode: message.locale }),
      keepsBody: false,
    };
    handover.isTaken = true;
    await writeHead(handover.message, { ...message, metadata });
    if (!handover.keepsBody) writeBody(handover.message, message);
    const formatted = await format(backend, handover.message, handover.siteUrl);
    formatted.subject = textOf(formatted.subject, 'subject');
    handover.formatted = formatted;
    handover.result = await backend.mail(formatted);
    return handover.result;
  }
}
