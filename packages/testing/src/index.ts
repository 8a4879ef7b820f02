export type { CapturedAttachment, CapturedMail } from './mailbox/captured-mail.js';
export type { FailureKind } from './mailbox/failures.js';
export type { Link } from './mailbox/links.js';
export { createMailbox, type Mailbox } from './mailbox/mailbox.js';
export type { Pattern } from './match/patterns.js';
export type { CountedQuery, MailQuery } from './match/query.js';
