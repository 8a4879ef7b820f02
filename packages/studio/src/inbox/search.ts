import type { InboxSummary, Mailbox } from '../mail/message.js';
import { mailboxKey } from '../mail/parse.js';

/** Which mails of an inbox are meant. Every condition must hold. */
export interface InboxQuery {
  /** One of the envelope's recipients, in any letter case. */
  readonly to?: string;
  /** Words and "phrases", with `from:`, `to:`, `subject:`, `via:`, `is:unread` and `has:attachment`. */
  readonly search?: string;
  /** The id of a mail: only those that arrived later. */
  readonly after?: string;
}

type Field = 'from' | 'to' | 'subject' | 'via' | 'anywhere';
/** A mail's searchable texts, folded once when it arrives. */
export type SearchIndex = Readonly<Record<Field, string>> & { readonly recipients: readonly string[] };
type Test = (mail: { readonly summary: InboxSummary; readonly index: SearchIndex }) => boolean;

const fold = (text: string): string => text.normalize('NFC').toLowerCase().replace(/\s+/g, ' ');
const spelled = ({ name, address }: Mailbox): string => `${name} ${address}`;

export function indexOf(summary: InboxSummary, words: string): SearchIndex {
  const { envelope, subject, messageId, attachments } = summary;
  const from = [summary.from && spelled(summary.from), envelope.from].join(' ');
  const to = [...[...summary.to, ...summary.cc].map(spelled), ...envelope.to].join(' ');
  const files = attachments.map(({ filename }) => filename);
  return {
    from: fold(from),
    to: fold(to),
    subject: fold(subject),
    via: fold(summary.listener),
    anywhere: fold([subject, from, to, messageId, ...files, words].join(' ')),
    recipients: envelope.to.map(mailboxKey),
  };
}

function testOf([whole, field = 'anywhere', phrase, word]: RegExpExecArray): Test {
  if (whole === 'is:unread') return ({ summary }) => !summary.read;
  if (whole === 'has:attachment') return ({ summary }) => summary.attachments.some(({ cid }) => !cid);
  const wanted = phrase ?? word ?? '';
  return ({ index }) => index[field as Field].includes(wanted);
}

export function matcherOf({ to, search = '', after }: InboxQuery): Test {
  const tests = [...fold(search).matchAll(/(?:(from|to|subject|via):)?(?:"([^"]*)"?|(\S+))/g)].map(testOf);
  const recipient = to === undefined ? undefined : mailboxKey(to.trim());
  if (recipient !== undefined) tests.push(({ index }) => index.recipients.includes(recipient));
  if (after !== undefined) tests.push(({ summary }) => summary.id > after);
  return (mail) => tests.every((test) => test(mail));
}
