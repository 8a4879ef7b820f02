import type { Readable, Writable } from 'node:stream';
import type { Copy, Receipt } from '@mailwright/core';
import { sendInBatches } from './batches.js';
import { Channel } from './channel.js';
import { hello, readGreeting } from './greeting.js';
import { Session } from './session.js';

/** The two streams on which an SMTP server listens and answers. The session destroys both when it ends. */
export interface StreamSessionOptions {
  /** What the server says. */
  readonly input: Readable;
  /** What the server hears. */
  readonly output: Writable;
  /** Starts the sentence of each error, as in `The program /usr/sbin/sendmail`. */
  readonly peer: string;
  /** How long to wait for each reply. */
  readonly timeoutMs: number;
  readonly signal?: AbortSignal;
}

/** An SMTP dialogue, without TLS or login, that carries one mail at a time. */
export interface StreamSession {
  send(copy: Copy, messageId: string): Promise<Receipt>;
  /** Says QUIT. It never rejects. */
  close(): Promise<void>;
}

/** Waits for the server's greeting, and says EHLO. */
export async function openSession(options: StreamSessionOptions): Promise<StreamSession> {
  const call = { signal: options.signal };
  const channel = new Channel(options.input, options.output, options.peer, options.timeoutMs);
  channel.begin(call);
  try {
    await readGreeting(channel);
    const session = new Session(channel, await hello(channel, 'localhost'));
    return {
      send: (copy, messageId) => sendInBatches(copy, messageId, (batch) => session.send(batch, call)),
      close: () => session.quit(),
    };
  } catch (error) {
    channel.destroy();
    throw error;
  } finally {
    channel.end();
  }
}
