import type { Duplex, Readable, Writable } from 'node:stream';
import type { DeliveryState, MailError } from '@mailwright/core';
import { abortError } from '@mailwright/core/toolkit';
import { onAbort } from '../abort.js';
import { type Breakdown, breakdownError, printable } from './failures.js';
import { type MalformedReply, type Reply, ReplyParser } from './replies.js';
import { Secrets } from './secrets.js';

/** What one caller brings to a connection that many use in turn. */
export interface Call {
  readonly signal?: AbortSignal;
  readonly transcript?: string[];
}

interface Waiter {
  readonly step: string;
  readonly onReply?: (reply: Reply) => void;
  readonly reject: (error: MailError) => void;
}

/**
 * Commands and replies over a pair of streams. It counts the replies that are owed, and any surprise
 * ends it for good, so that a late or unasked reply is never taken for the answer to a later command.
 */
export class Channel {
  readonly secrets = new Secrets();
  /** What a failure at this moment means for the mail. */
  delivery: DeliveryState = 'not-sent';
  /** What the server said unasked, such as a refusal in the middle of an upload. */
  interruption: Reply | undefined;
  #input: Readable;
  #output: Writable;
  #parser = new ReplyParser();
  readonly #replies: Reply[] = [];
  /** The greeting is owed from the start. */
  #owed = 1;
  #discardsSurplus = false;
  #waiter: Waiter | undefined;
  #ended: Breakdown | AbortSignal | undefined;
  readonly #timer: NodeJS.Timeout;
  #transcript: string[] | undefined;
  #unwatch: (() => void) | undefined;

  /** `peer` starts the sentence of each error. */
  constructor(
    input: Readable,
    output: Writable,
    readonly peer: string,
    readonly timeoutMs: number,
  ) {
    this.#input = input;
    this.#output = output;
    this.#timer = setTimeout(() => this.#onTimer(), timeoutMs).unref();
    this.#listen();
  }

  get open(): boolean {
    return this.#ended === undefined;
  }

  /** Starts a caller's turn. Until `end`, the process stays alive. */
  begin({ signal, transcript }: Call): void {
    this.#timer.ref();
    this.#transcript = transcript;
    if (signal?.aborted) this.#fail(signal);
    else this.#unwatch = signal && onAbort(signal, () => this.#fail(signal));
  }

  end(): void {
    this.#timer.unref();
    this.#unwatch?.();
    this.#unwatch = this.#transcript = undefined;
  }

  /** Writes commands in one packet. Each is owed a reply. */
  send(commands: readonly string[], shown = commands): void {
    if (!this.open) return;
    this.#transcript?.push(...shown.map((command) => `C: ${command}`));
    this.#owed += commands.length;
    this.#output.write(`${commands.join('\r\n')}\r\n`);
  }

  /** The next reply. One that arrived before the line failed still counts. */
  read(step: string): Promise<Reply> {
    const reply = this.#replies.shift();
    if (reply) return Promise.resolve(reply);
    return new Promise((onReply, reject) => this.#await({ step, onReply, reject }));
  }

  ask(command: string, step = command, shown = command): Promise<Reply> {
    this.send([command], [shown]);
    return this.read(step);
  }

  /** Asks the last thing before TLS. Bytes behind the reply could be anyone's, and are thrown away. */
  askLast(command: string): Promise<Reply> {
    this.#discardsSurplus = true;
    return this.ask(command);
  }

  /** Waits for something other than a reply, under the same time-out and signal. */
  wait<Result>(step: string, promise: Promise<Result>): Promise<Result> {
    return new Promise<Result>((resolve, reject) => {
      const waiter = { step, reject };
      this.#await(waiter);
      promise
        .finally(() => {
          if (this.#waiter === waiter) this.#waiter = undefined;
        })
        .then(resolve, reject);
    });
  }

  /** Writes a part of a message, and waits until the system has taken it. */
  upload(pieces: readonly Uint8Array[]): Promise<void> {
    // A failed write is reported by the stream's own error event.
    return this.wait('the upload', new Promise((done) => this.#write(pieces, (error) => error || done())));
  }

  /** Writes the last part of a message. From here to the reply, the mail's fate is unknown. */
  async finishUpload(pieces: readonly Uint8Array[]): Promise<Reply> {
    if (this.open) {
      this.delivery = 'unknown';
      this.#owed++;
      this.#write(pieces);
    }
    try {
      return await this.read('the end of the message');
    } finally {
      this.delivery = 'not-sent';
    }
  }

  /** Goes on over the TLS socket that wraps the present one. */
  moveTo(socket: Duplex): void {
    this.#input.removeAllListeners('data');
    this.#input = this.#output = socket;
    this.#parser = new ReplyParser();
    this.#discardsSurplus = false;
    this.#listen();
  }

  /** A server's words, made safe to show. */
  show(text: string): string {
    return printable(this.secrets.mask(Buffer.from(text, 'latin1').toString()));
  }

  note(text: string): void {
    this.#transcript?.push(`*  ${text}`);
  }

  destroy(): void {
    this.#fail({ kind: 'closed' });
  }

  #listen(): void {
    const close = (cause?: Error): void => this.#fail({ kind: 'closed', cause });
    this.#input.on('data', (chunk: Buffer) => this.#onData(chunk));
    this.#input
      .on('error', close)
      .on('end', close)
      .on('close', () => close());
    if ((this.#output as unknown) !== this.#input) this.#output.on('error', close);
  }

  #write(pieces: readonly Uint8Array[], done?: (error?: Error | null) => void): void {
    if (!this.open) return;
    this.#output.cork();
    for (const [index, piece] of pieces.entries()) {
      this.#output.write(piece, index === pieces.length - 1 ? done : undefined);
    }
    this.#output.uncork();
  }

  #onData(chunk: Buffer): void {
    const listening = (): boolean => this.open && !(this.#discardsSurplus && this.#owed === 0);
    if (!listening()) return;
    try {
      this.#parser.feed(chunk, (reply) => {
        this.#onReply(reply);
        return listening();
      });
    } catch (error) {
      const { message, line } = error as MalformedReply;
      this.#fail({ kind: 'protocol', detail: line ? `${message}: "${this.show(line)}"` : message });
    }
    if (this.#owed === 0 && this.#parser.midReply)
      this.#fail({ kind: 'protocol', detail: 'text out of turn' });
  }

  #onReply(reply: Reply): void {
    if (this.#transcript)
      for (const line of reply.lines) this.#transcript.push(`S: ${reply.code} ${this.show(line)}`);
    const onReply = this.#waiter?.onReply;
    if (this.#owed === 0) {
      this.interruption = reply;
      this.#fail({ kind: 'protocol', detail: `a reply out of turn (${reply.code})` });
      return;
    }
    this.#owed--;
    if (onReply) {
      this.#waiter = undefined;
      onReply(reply);
    } else {
      this.#replies.push(reply);
    }
  }

  #await(waiter: Waiter): void {
    this.#waiter = waiter;
    if (this.#ended) this.#fail(this.#ended);
    else this.#timer.refresh();
  }

  #onTimer(): void {
    const waiter = this.#waiter;
    if (!waiter) return;
    // If it was this process that stalled, the reply is already here: let it be read first.
    setImmediate(() => {
      if (this.#waiter === waiter) this.#fail({ kind: 'timeout', detail: `${this.timeoutMs / 1000} s` });
    });
  }

  #fail(how: Breakdown | AbortSignal): void {
    this.#ended ??= how;
    clearTimeout(this.#timer);
    this.#input.destroy();
    this.#output.destroy();
    const [ended, waiter] = [this.#ended, this.#waiter];
    this.#waiter = undefined;
    waiter?.reject(
      'kind' in ended
        ? breakdownError(this.peer, ended, waiter.step, this.delivery)
        : abortError(ended, this.delivery),
    );
  }
}
