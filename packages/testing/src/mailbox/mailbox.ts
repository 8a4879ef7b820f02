import { AssertionError } from 'node:assert';
import type { Message, Receipt, StandaloneTransport, TransportSendOptions } from '@mailwright/core';
import {
  allRejectedError,
  configError,
  defineTransport,
  refuseUnknownOptions,
} from '@mailwright/core/toolkit';
import type { Host } from '@mailwright/mailer';
import { type CountedQuery, type MailQuery, select } from '../match/query.js';
import { judge } from '../match/verdict.js';
import { type CapturedMail, readMail } from './captured-mail.js';
import { type FailureKind, Failures } from './failures.js';

/** A transport that keeps mail for a test to look at. As a plugin, it also sees parameters and the queue. */
export interface Mailbox extends StandaloneTransport {
  /** Oldest first. */
  readonly sent: readonly CapturedMail[];
  /** Oldest first. A mail stays here when a worker has sent it. */
  readonly queued: readonly CapturedMail[];
  /** The sent mails that fit. */
  filter(query: MailQuery): CapturedMail[];
  /** The newest sent mail that fits. Throws, listing what was sent, when there is none. */
  last(query?: MailQuery): CapturedMail;
  /** Like `last`, but waits for the mail. Default: 3,000 ms. */
  waitFor(query?: MailQuery, options?: { readonly timeoutMs?: number }): Promise<CapturedMail>;
  /** Throws unless a mail that fits was sent, or exactly `count` were. */
  assertSent(query?: CountedQuery): void;
  /** Throws unless a mail that fits was queued, or exactly `count` were. */
  assertQueued(query?: CountedQuery): void;
  /** Makes the next send fail, or the next `times`. Default: `unavailable`. */
  failNext(failure?: FailureKind | Error, options?: { readonly times?: number }): void;
  /** Refuses this recipient from now on, with a 550, or a 450 if `retryable`. */
  refuse(address: string, options?: { readonly retryable?: boolean }): void;
  /** Forgets the mails, and the failures that were asked for. */
  clear(): void;
  /** Makes it a plugin. */
  setup(host: Host): void;
}

function assertFits(mails: readonly CapturedMail[], query: CountedQuery, verb: string): void {
  const { pass, message } = judge(mails, query, verb);
  if (!pass) throw new AssertionError({ message: message() });
}

/** Makes a {@link Mailbox}: `createMailer({ transport: mailbox, plugins: [mailbox] })`. */
export function createMailbox(): Mailbox {
  const sent: CapturedMail[] = [];
  const queued: CapturedMail[] = [];
  const failures = new Failures();
  const waiters: (() => void)[] = [];
  /** By Message-ID, since a transport and a queue's worker get the finished message alone. */
  const params = new Map<string, unknown>();
  const carried = new Set<string>();
  let host: Host | undefined;

  function needPlugin(what: string): Host {
    if (host) return host;
    throw configError('needs_mailer', `To see ${what}, add the mailbox to the mailer's plugins too.`);
  }

  function keep(list: CapturedMail[], mail: Omit<CapturedMail, 'transport' | 'params'>): void {
    const { messageId, transport } = mail.message;
    const name = transport ?? host?.mailer.registries.transports.list()[0]?.id ?? 'default';
    const get = (): unknown => needPlugin('parameters') && params.get(messageId);
    list.push(Object.defineProperty({ ...mail, transport: name }, 'params', { get }) as CapturedMail);
  }

  function wake(): void {
    for (const waiter of waiters.splice(0)) waiter();
  }

  async function send(message: Message, options?: TransportSendOptions): Promise<Receipt> {
    failures.throwNext();
    const { messageId, envelope } = message;
    const mail = await readMail(message);
    const copies = (await options?.seal?.(mail.copies[0]?.bytes as Uint8Array, envelope)) ?? mail.copies;
    const rejected = failures.rejectionsOf(envelope.to);
    const accepted = envelope.to.filter((to) => !rejected.some(({ address }) => address === to));
    if (accepted.length === 0) throw allRejectedError(rejected);
    carried.add(messageId);
    keep(sent, { ...mail, copies, recipients: accepted });
    // The parameters come with the sent event, which wakes those who wait for them.
    if (!host || params.has(messageId)) wake();
    return { status: 'sent', messageId, accepted, rejected };
  }

  function last(query: MailQuery = {}): CapturedMail {
    const mail = select(sent, query).at(-1);
    if (mail) return mail;
    throw new AssertionError({ message: judge(sent, query, 'sent').message() });
  }

  return {
    ...defineTransport({ name: 'mailbox', send }),
    sent,
    get queued() {
      return needPlugin('queued mail') && queued;
    },
    filter: (query) => select(sent, query),
    last,
    async waitFor(query = {}, options = {}) {
      refuseUnknownOptions('waitFor', options, ['timeoutMs']);
      let isLate = false;
      const timer = setTimeout(() => {
        isLate = true;
        wake();
      }, options.timeoutMs ?? 3000);
      try {
        while (!isLate && select(sent, query).length === 0)
          await new Promise<void>((resolve) => waiters.push(resolve));
      } finally {
        clearTimeout(timer);
      }
      return last(query);
    },
    assertSent: (query = {}) => assertFits(sent, query, 'sent'),
    assertQueued: (query = {}) => assertFits(needPlugin('queued mail') && queued, query, 'queued'),
    failNext(failure = 'unavailable', options = {}) {
      refuseUnknownOptions('failNext', options, ['times']);
      failures.plan(failure, options.times ?? 1);
    },
    refuse(address, options = {}) {
      refuseUnknownOptions('refuse', options, ['retryable']);
      failures.refuse(address, options.retryable ?? false);
    },
    clear() {
      sent.length = 0;
      queued.length = 0;
      for (const store of [params, carried, failures]) store.clear();
    },
    setup(given) {
      host = given;
      given.mailer.on('queued', async (outcome) => {
        params.set(outcome.message.messageId, outcome.params);
        keep(queued, await readMail(outcome.message));
      });
      given.mailer.on('sent', async ({ message, receipt, ...outcome }) => {
        if (outcome.params !== undefined) params.set(message.messageId, outcome.params);
        if (!carried.has(message.messageId))
          keep(sent, { ...(await readMail(message)), recipients: receipt.accepted });
        wake();
      });
    },
  };
}
