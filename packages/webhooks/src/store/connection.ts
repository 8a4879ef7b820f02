import { MailError } from '@mailwright/core';
import { describeError } from '@mailwright/core/toolkit';

/**
 * A connection that opens on first use. After `close` it lives only while work is under way: a queue may
 * be closed after this plugin, and the mails that it drains must still be checked.
 */
export class Connection<Client> {
  readonly #open: () => Promise<Client>;
  readonly #shut: (client: Client) => void;
  #client?: Promise<Client>;
  #users = 0;
  #isClosed = false;

  constructor(
    readonly name: string,
    open: () => Promise<Client>,
    shut: (client: Client) => void,
  ) {
    this.#open = open;
    this.#shut = shut;
  }

  async use<Result>(work: (client: Client) => Result | Promise<Result>): Promise<Result> {
    this.#users++;
    try {
      this.#client ??= this.#open().catch((error) => {
        this.#client = undefined;
        throw error;
      });
      return await work(await this.#client);
    } catch (error) {
      // Retryable, so that a queue holds its mail back while the list cannot be read.
      const isOurs = error instanceof MailError;
      throw new MailError(
        isOurs ? error.message : `The webhook store (${this.name}) failed: ${describeError(error)}`,
        {
          code: isOurs ? error.code : 'webhook_store_failed',
          fault: 'config',
          retryable: true,
        },
      );
    } finally {
      this.#users--;
      if (this.#isClosed) await this.close();
    }
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    if (this.#users > 0) return;
    const client = this.#client;
    this.#client = undefined;
    if (client) this.#shut(await client);
  }
}
