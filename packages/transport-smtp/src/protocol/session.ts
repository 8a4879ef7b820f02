import type { Copy, MailError, Receipt, Rejection } from '@mailwright/core';
import type { Call, Channel } from './channel.js';
import { PART_BYTES, stuffedPart } from './dot-stuffing.js';
import { keepAbort } from './failures.js';
import type { Extensions } from './greeting.js';
import { mailCommand } from './mail-command.js';
import { queueIdIn } from './queue-id.js';
import { everyRecipientRefused, refusal, rejection } from './refusals.js';
import { enhancedCodeOf, type Reply } from './replies.js';

/** What one transaction achieved. */
export type Outcome = Pick<Receipt, 'accepted' | 'rejected' | 'providerId'>;

/** How long a server may take to answer QUIT. Nothing depends on that answer. */
const GOODBYE_MS = 1000;

const isPositive = ({ code }: Reply): boolean => code < 300;

/** A connection that is past its greeting and login, and carries one mail at a time. */
export class Session {
  /** Whether the last send failed only because the server had already given this connection up. */
  wasStale = false;
  readonly #channel: Channel;
  readonly #extensions: Extensions;
  #needsReset = false;
  #lastMailWasWelcome = false;
  #goodbye: { readonly done: Promise<void>; readonly timer: NodeJS.Timeout } | undefined;

  constructor(channel: Channel, extensions: Extensions) {
    this.#channel = channel;
    this.#extensions = extensions;
  }

  get usable(): boolean {
    return this.#channel.open && !this.#goodbye;
  }

  async send({ bytes, envelope }: Copy, call: Call): Promise<Outcome> {
    const channel = this.#channel;
    const message = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    const mail = mailCommand(message, envelope, this.#extensions, channel.peer);
    channel.begin(call);
    try {
      const { accepted, rejected } = await this.#announce(mail, envelope.to);
      const reply = await this.#upload(message);
      if (!isPositive(reply)) {
        const all = [...rejected, ...accepted.map((address) => rejection(channel, address, reply))];
        throw refusal(channel, 'the message', reply, all);
      }
      this.#needsReset = false;
      const providerId = queueIdIn(channel.show(reply.lines.join(' ')));
      return providerId ? { accepted, rejected, providerId } : { accepted, rejected };
    } catch (error) {
      if ((error as MailError).fault === 'transport') this.retire();
      throw error;
    } finally {
      channel.end();
    }
  }

  /** Whether the server is still there. */
  async ping(call: Call): Promise<boolean> {
    this.#channel.begin(call);
    try {
      return (await this.#channel.ask('NOOP').catch(keepAbort))?.code === 250;
    } finally {
      this.#channel.end();
    }
  }

  /** Says goodbye in the background, without keeping the process alive. */
  retire(): void {
    if (!this.usable) return;
    const channel = this.#channel;
    const timer = setTimeout(() => channel.destroy(), GOODBYE_MS).unref();
    const finish = (): void => {
      clearTimeout(timer);
      channel.destroy();
    };
    this.#goodbye = { timer, done: channel.ask('QUIT').then(finish, finish) };
  }

  /** Says goodbye, and waits until the connection is gone. */
  async quit(): Promise<void> {
    this.retire();
    this.#goodbye?.timer.ref();
    await this.#goodbye?.done;
  }

  /** Takes the dialogue as far as the server's go-ahead for the message. */
  async #announce(mail: string, recipients: readonly string[]): Promise<Outcome> {
    const channel = this.#channel;
    const commands = [
      ...(this.#needsReset ? ['RSET'] : []),
      mail,
      ...recipients.map((to) => `RCPT TO:<${to}>`),
      'DATA',
    ];
    // DATA rides along to save a round trip (RFC 2920). For a list of recipients it does so only
    // on a connection whose last mail had none refused; otherwise it waits to hear that it is needed.
    const dataRidesAlong = recipients.length === 1 || this.#lastMailWasWelcome;
    const ahead = this.#extensions.has('PIPELINING') ? commands.length - (dataRidesAlong ? 0 : 1) : 0;
    if (ahead > 0) channel.send(commands.slice(0, ahead));
    let answered = 0;
    const next = (step: string): Promise<Reply> =>
      answered++ < ahead ? channel.read(step) : channel.ask(commands[answered - 1] as string, step);
    // With commands still unanswered the server may be about to take anything we say as the message.
    const giveUp = (error: MailError): MailError => {
      if (answered < ahead) channel.destroy();
      return error;
    };

    if (this.#needsReset) await this.#start('RSET', next('RSET'), giveUp);
    this.#needsReset = true;
    await this.#start('the sender', next('MAIL FROM'), giveUp);

    const accepted: string[] = [];
    const rejected: Rejection[] = [];
    const refusals: Reply[] = [];
    for (const address of recipients) {
      const reply = await next('RCPT TO');
      if (isPositive(reply)) accepted.push(address);
      else if (reply.code === 421 || reply.code < 400) {
        channel.destroy();
        throw refusal(channel, 'the recipients', reply);
      } else {
        refusals.push(reply);
        rejected.push(rejection(channel, address, reply));
      }
    }
    this.#lastMailWasWelcome = rejected.length === 0;
    if (accepted.length === 0) {
      // Some servers invite a message for nobody. Hanging up is the one answer that cannot deliver it.
      if (answered < ahead && ((await next('DATA').catch(keepAbort))?.code ?? 0) < 400) channel.destroy();
      throw everyRecipientRefused(channel, refusals, rejected);
    }
    const goAhead = await next('DATA');
    if (goAhead.code !== 354) throw refusal(channel, 'DATA', goAhead);
    return { accepted, rejected };
  }

  /** Checks the reply to a transaction's first commands, which is where a dead connection shows. */
  async #start(
    what: 'RSET' | 'the sender',
    pending: Promise<Reply>,
    giveUp: (error: MailError) => MailError,
  ): Promise<void> {
    const reply = await pending.catch((error: MailError) => {
      this.wasStale = error.code === 'connection_lost' || error.code === 'protocol_error';
      throw error;
    });
    if (isPositive(reply)) return;
    this.wasStale = what === 'RSET' || reply.code === 421 || enhancedCodeOf(reply) === '4.4.2';
    throw giveUp(refusal(this.#channel, what, reply));
  }

  async #upload(message: Buffer): Promise<Reply> {
    const channel = this.#channel;
    channel.note(`The message, ${message.length} bytes.`);
    try {
      let start = 0;
      for (; start + PART_BYTES < message.length; start += PART_BYTES) {
        await channel.upload(stuffedPart(message, start));
      }
      return await channel.finishUpload(stuffedPart(message, start));
    } catch (error) {
      // A server may refuse without waiting for the end. It cannot accept what it has not seen.
      if (channel.interruption && channel.interruption.code >= 400) return channel.interruption;
      throw error;
    }
  }
}
