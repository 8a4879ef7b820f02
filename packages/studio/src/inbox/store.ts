import type { Envelope } from '@mailwright/core';
import { Changes } from '../changes.js';
import type { InboxMessage, InboxSummary } from '../mail/message.js';
import { ParsedMail } from '../mail/parse.js';
import { type InboxQuery, indexOf, matcherOf, type SearchIndex } from './search.js';

export interface StoredMail {
  summary: InboxSummary;
  readonly index: SearchIndex;
  readonly raw: Uint8Array<ArrayBuffer>;
}

export interface InboxLimits {
  readonly maxMessages: number;
  readonly maxBytes: number;
  readonly maxMessageBytes: number;
}

/** Only the bytes are kept whole, and are parsed again when a mail is opened. */
export const parse = ({ raw, summary }: StoredMail): Promise<ParsedMail> =>
  ParsedMail.of(raw, summary.envelope);

export async function open(mail: StoredMail): Promise<InboxMessage> {
  return { ...mail.summary, ...(await parse(mail)).contents() };
}

/** The newest mails, in memory. */
export class Store {
  readonly changes = new Changes();
  /** By name, also those that have stopped. */
  readonly listeners = new Map<string, { readonly port: number; readonly listening: boolean }>();
  /** How many mails have made room for newer ones. */
  dropped = 0;
  readonly #mails = new Map<string, StoredMail>();
  #bytes = 0;
  #lastId = 0;

  constructor(readonly limits: InboxLimits) {}

  /** Ids sort by arrival, and a link from before a restart opens no other mail. */
  #nextId(): string {
    this.#lastId = Math.max(this.#lastId + 1, Date.now() * 1000);
    return this.#lastId.toString(36).padStart(11, '0');
  }

  async add(raw: Uint8Array<ArrayBuffer>, envelope: Envelope, listener: string): Promise<string> {
    const parsed = await ParsedMail.of(raw, envelope);
    const words = parsed.words();
    const id = this.#nextId();
    const summary = { id, receivedAt: new Date(), listener, read: false, ...parsed.heading(words) };
    this.#mails.set(id, { summary, index: indexOf(summary, words), raw });
    this.#bytes += raw.length;
    for (const oldest of this.#mails.values()) {
      if (this.#mails.size <= this.limits.maxMessages && this.#bytes <= this.limits.maxBytes) break;
      this.#forget(oldest);
      this.dropped++;
    }
    this.changes.announce();
    return id;
  }

  #forget({ summary, raw }: StoredMail): void {
    if (this.#mails.delete(summary.id)) this.#bytes -= raw.length;
  }

  get(id: string): StoredMail | undefined {
    return this.#mails.get(id);
  }

  /** Newest first. */
  find(query: InboxQuery = {}): StoredMail[] {
    return [...this.#mails.values()].filter(matcherOf(query)).reverse();
  }

  mark(mails: readonly StoredMail[], read: boolean): void {
    for (const mail of mails) mail.summary = { ...mail.summary, read };
    this.changes.announce();
  }

  remove(mails: readonly StoredMail[]): void {
    for (const mail of mails) this.#forget(mail);
    if (this.#mails.size === 0) this.dropped = 0;
    this.changes.announce();
  }
}
