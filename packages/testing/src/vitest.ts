import { configError } from '@mailwright/core/toolkit';
import type {} from 'vitest';
import type { CapturedMail } from './mailbox/captured-mail.js';
import type { Mailbox } from './mailbox/mailbox.js';
import type { CountedQuery, MailQuery } from './match/query.js';
import { judge, type Verdict } from './match/verdict.js';

declare module 'vitest' {
  // biome-ignore lint/suspicious/noExplicitAny: a merged interface must repeat vitest's own default
  interface Matchers<T = any> {
    /** On a mailbox: a mail that fits was sent, or exactly `count` were. */
    toHaveSent(query?: CountedQuery): void;
    /** On a mailbox: a mail that fits was queued, or exactly `count` were. */
    toHaveQueued(query?: CountedQuery): void;
    /** On one captured mail: it fits. */
    toMatchMail(query: MailQuery): void;
  }
}

// These throw rather than fail, since under `.not` a failure would pass.
function mailsOf(mailbox: Mailbox, list: 'sent' | 'queued'): readonly CapturedMail[] {
  if (typeof mailbox?.assertSent === 'function') return mailbox[list];
  throw configError('invalid_option', 'Pass expect() the mailbox that createMailbox() gave.');
}

function checked(mail: CapturedMail): CapturedMail {
  if (Array.isArray(mail?.links)) return mail;
  throw configError('invalid_option', 'Pass expect() a captured mail, such as mailbox.last().');
}

/** For `expect.extend(matchers)`. Importing this entry also gives `expect` their types. */
export const matchers = {
  toHaveSent: (mailbox: Mailbox, query: CountedQuery = {}): Verdict =>
    judge(mailsOf(mailbox, 'sent'), query, 'sent'),
  toHaveQueued: (mailbox: Mailbox, query: CountedQuery = {}): Verdict =>
    judge(mailsOf(mailbox, 'queued'), query, 'queued'),
  toMatchMail: (mail: CapturedMail, query: MailQuery): Verdict => judge([checked(mail)], query, 'given'),
};
