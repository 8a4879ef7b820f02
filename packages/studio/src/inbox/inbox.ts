import { configError, LONGEST_TIMER_MS, quote, refuseUnknownOptions } from '@mailwright/core/toolkit';
import type { InboxMessage, InboxSummary } from '../mail/message.js';
import { checkInteger, checkPort } from '../options.js';
import type { InboxQuery } from './search.js';
import { listenForMail, type SmtpListener } from './smtp.js';
import { open, Store } from './store.js';

/** The options of {@link createInbox}. */
export interface InboxOptions {
  /** The oldest mail goes when there are more. Default: 5,000. */
  readonly maxMessages?: number;
  /** The oldest mail goes when all are larger together. Default: 256 MB. */
  readonly maxBytes?: number;
  /** A larger mail is refused. Default: 50 MB. */
  readonly maxMessageBytes?: number;
}

/** Catches mail over SMTP and keeps the newest in memory. */
export interface Inbox {
  /** Starts one more SMTP server on loopback. `port` defaults to 1025, and 0 takes a free one. */
  listen(options?: { readonly port?: number; readonly name?: string }): Promise<SmtpListener>;
  /** Newest first. */
  list(query?: InboxQuery & { readonly limit?: number; readonly offset?: number }): InboxSummary[];
  get(id: string): Promise<InboxMessage | undefined>;
  /** The newest mail that matches, as soon as there is one. Throws after `timeoutMs` (default: 10,000). */
  waitFor(
    query?: InboxQuery & { readonly timeoutMs?: number; readonly signal?: AbortSignal },
  ): Promise<InboxMessage>;
  /** Deletes every mail. */
  clear(): void;
  /** Stops every listener. The mails stay. */
  close(): Promise<void>;
}

const MB = 1024 * 1024;
const QUERY = ['to', 'search', 'after'] as const;
const STORE = Symbol.for('mailwright.studio.store');

export function storeOf(inbox: Inbox): Store {
  const store: Store | undefined = Object(inbox)[STORE];
  if (store) return store;
  throw configError('invalid_option', '"inbox" must be an inbox from createInbox().');
}

function checkQuery(owner: string, query: InboxQuery, more: readonly string[]): void {
  refuseUnknownOptions(owner, query, [...QUERY, ...more]);
  const wrong = QUERY.find((name) => query[name] !== undefined && typeof query[name] !== 'string');
  if (wrong) throw configError('invalid_option', `"${wrong}" must be a string.`);
}

function createStore(options: InboxOptions): Store {
  refuseUnknownOptions('createInbox', options, ['maxMessages', 'maxBytes', 'maxMessageBytes']);
  const { maxMessages = 5000, maxBytes = 256 * MB, maxMessageBytes = Math.min(50 * MB, maxBytes) } = options;
  return new Store({
    maxMessages: checkInteger('maxMessages', maxMessages, 1),
    maxBytes: checkInteger('maxBytes', maxBytes, 1),
    maxMessageBytes: checkInteger('maxMessageBytes', maxMessageBytes, 1, maxBytes),
  });
}

/** Makes an empty inbox. It opens no port until `listen` is called. */
export function createInbox(options: InboxOptions = {}): Inbox {
  const store = createStore(options);
  const listeners: Promise<SmtpListener>[] = [];
  const inbox: Inbox = {
    async listen(listenOptions = {}) {
      refuseUnknownOptions('listen', listenOptions, ['port', 'name']);
      const { port = 1025, name } = listenOptions;
      if (name !== undefined && (typeof name !== 'string' || name === ''))
        throw configError('invalid_option', '"name" must be a word, such as "primary".');
      const listener = listenForMail(store, checkPort('port', port), name);
      listeners.push(listener);
      return listener;
    },
    list(query = {}) {
      checkQuery('list', query, ['limit', 'offset']);
      const found = store.find(query).slice(checkInteger('offset', query.offset ?? 0, 0));
      return found
        .slice(0, checkInteger('limit', query.limit ?? found.length, 0))
        .map(({ summary }) => summary);
    },
    async get(id) {
      const mail = store.get(id);
      return mail && open(mail);
    },
    async waitFor(query = {}) {
      checkQuery('waitFor', query, ['timeoutMs', 'signal']);
      const { to, search, signal, timeoutMs = 10_000 } = query;
      checkInteger('timeoutMs', timeoutMs, 0, LONGEST_TIMER_MS);
      const mail = await store.changes.until(() => store.find(query)[0], timeoutMs, signal);
      if (mail) return open(mail);
      signal?.throwIfAborted();
      const wanted = ['No mail', to && `to ${quote(to)}`, search && `matching ${quote(search)}`].filter(
        Boolean,
      );
      const latest = store.find()[0]?.summary;
      const hint = latest
        ? `The newest is ${quote(latest.subject)}, to ${quote(latest.envelope.to.join(', '))}.`
        : 'The inbox is empty: check that the app sends to its port.';
      throw configError('wait_timeout', `${wanted.join(' ')} arrived within ${timeoutMs} ms. ${hint}`);
    },
    clear: () => store.remove(store.find()),
    async close() {
      // One that could not start has told its own caller.
      await Promise.allSettled(listeners.splice(0).map(async (listener) => (await listener).close()));
    },
  };
  return Object.defineProperty(inbox, STORE, { value: store });
}
