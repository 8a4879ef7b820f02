import {
  MailError,
  type Message,
  type Receipt,
  type Transport,
  type TransportHealth,
  type TransportSendOptions,
} from '@mailwright/core';
import { asTransportError, quote, suggest } from '@mailwright/core/toolkit';
import type { Registry } from '@mailwright/registry';

interface Tally {
  sent: number;
  failed: number;
  lastError?: string;
}

/** The mailer's named transports, and how each has fared. */
export class Routes {
  defaultName = 'default';
  readonly #tallies = new Map<string, Tally>();

  constructor(readonly registry: Registry<Transport>) {}

  /** The name of the transport that is to carry a message. */
  nameFor({ transport: name = this.defaultName }: Message): string {
    const found = this.registry.find(name);
    if (found) return found.id;
    const advice = suggest(
      name,
      this.registry.list().map(({ id }) => id),
    );
    throw new MailError(`transport: the mailer has none named ${quote(name)}. ${advice}`, {
      code: 'unknown_transport',
      fault: 'config',
      field: 'transport',
    });
  }

  #tallyOf(name: string): Tally {
    const tally = this.#tallies.get(name) ?? { sent: 0, failed: 0 };
    this.#tallies.set(name, tally);
    return tally;
  }

  async send(message: Message, options: TransportSendOptions): Promise<Receipt> {
    const name = this.nameFor(message);
    const tally = this.#tallyOf(name);
    try {
      const receipt = await this.registry.shared(name).send(message, options);
      tally.sent++;
      return receipt;
    } catch (thrown) {
      const error = asTransportError(thrown);
      tally.failed++;
      if (error.fault === 'transport') tally.lastError = error.message;
      throw error;
    }
  }

  health(): Record<string, TransportHealth> {
    return Object.fromEntries(
      this.registry.list().map(({ id }) => {
        const transport = this.registry.shared(id);
        return [
          id,
          transport.health?.() ?? { name: transport.name ?? id, state: 'up', ...this.#tallyOf(id) },
        ];
      }),
    );
  }

  /** Each transport once, though it may have several names. */
  all(): Transport[] {
    return [...new Set(this.registry.list().map(({ id }) => this.registry.shared(id)))];
  }
}
