import { randomUUID } from 'node:crypto';
import { type Channel, type ChannelModel, type ConfirmChannel, connect as dial, type Message } from 'amqplib';
import { asJob, createJobId, type Job, parseJson } from '../../jobs/job.js';
import type { Broker } from '../broker/address.js';
import type { Session } from '../broker/link.js';
import { within } from '../tasks.js';
import { declare, type Route } from './topology.js';

/** RabbitMQ refuses a time to live of more than ten years. */
const LONGEST_TTL_MS = 315_360_000_000;

export const decode = ({ content }: Message): Job => asJob(parseJson(content.toString()), createJobId());

/** A connection with one confirming channel, on which the queues are declared. It ends with any of its channels. */
export class AmqpSession implements Session {
  isOpen = true;
  /** Why the broker takes no messages for now: it is low on memory or disk. */
  blockedBy?: string;
  /** Why it ended, if it was not closed. */
  failure?: unknown;
  /** The publishes that reached no queue. The broker confirms those too. */
  readonly #returned = new Set<unknown>();
  readonly #channels: Channel[] = [];

  private constructor(
    private readonly model: ChannelModel,
    readonly channel: ConfirmChannel,
    private readonly broker: Broker,
    private readonly socket: AbortController,
  ) {
    model.on('error', this.#fail).on('close', this.#fail);
    model.on('blocked', (reason) => {
      this.blockedBy = reason;
    });
    model.on('unblocked', () => {
      this.blockedBy = undefined;
    });
    channel.on('return', ({ properties }) => this.#returned.add(properties.correlationId));
    this.#watch(channel);
  }

  readonly #fail = (error: unknown): void => {
    this.failure ??= error;
  };

  #watch(channel: Channel): Channel {
    this.#channels.push(channel);
    return channel.on('error', this.#fail).on('close', () => {
      this.isOpen = false;
    });
  }

  /** A further channel, since each has only one request under way at a time. */
  async openChannel(): Promise<Channel> {
    return this.#watch(await this.model.createChannel());
  }

  static async open(broker: Broker, heartbeatMs = 30_000): Promise<AmqpSession> {
    const { host, port, username, password, path, tls, timeoutMs } = broker;
    const socket = new AbortController();
    const socketOptions: object = { ...tls, noDelay: true, signal: socket.signal };
    const opening = async (): Promise<AmqpSession> => {
      const model = await dial(
        {
          protocol: tls ? 'amqps' : 'amqp',
          hostname: host,
          port,
          username,
          password,
          vhost: encodeURIComponent(path),
          heartbeat: Math.min(Math.ceil(heartbeatMs / 1000), 0xffff),
        },
        socketOptions,
      );
      // Until the session listens, a failure reaches us through the call that it hits.
      model.on('error', () => {});
      const session = new AmqpSession(model, await model.createConfirmChannel(), broker, socket);
      await declare(session.channel, broker.queue);
      return session;
    };
    return within(timeoutMs, opening()).catch((error: unknown) => {
      socket.abort();
      throw error;
    });
  }

  /** Resolves once the broker has the job on disk. */
  async publish({ exchange, routingKey }: Route, job: Job, keepMs = Number.POSITIVE_INFINITY): Promise<void> {
    const correlationId = randomUUID();
    const options = {
      persistent: true,
      mandatory: true,
      contentType: 'application/json',
      messageId: job.id,
      correlationId,
      expiration: keepMs <= LONGEST_TTL_MS ? Math.ceil(keepMs) : undefined,
    };
    await new Promise<void>((resolve, reject) => {
      this.channel.publish(exchange, routingKey, Buffer.from(JSON.stringify(job)), options, (error) =>
        error ? reject(error) : resolve(),
      );
    }).catch((error: unknown) => {
      throw this.failure ?? error;
    });
    if (!this.#returned.delete(correlationId)) return;
    // The next session declares it again.
    this.isOpen = false;
    throw new Error(`its queue ${exchange || routingKey} has been deleted`);
  }

  /** Cuts the line. The broker takes back what was not acknowledged. */
  abort(): void {
    this.isOpen = false;
    this.socket.abort();
  }

  async close(): Promise<void> {
    this.isOpen = false;
    // The channels first, or their last acknowledgements can be overtaken.
    const politely = Promise.allSettled(this.#channels.map((channel) => channel.close())).then(() =>
      this.model.close(),
    );
    if (this.blockedBy === undefined) await within(this.broker.timeoutMs, politely).catch(() => {});
    else politely.catch(() => {});
    this.abort();
  }
}
