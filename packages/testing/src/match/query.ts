import { type Address, formatAddress, parseAddresses } from '@mailwright/core';
import { addressKey, configError, refuseUnknownOptions } from '@mailwright/core/toolkit';
import type { CapturedAttachment, CapturedMail } from '../mailbox/captured-mail.js';
import { linkFits } from '../mailbox/links.js';
import { fits, holds, type Pattern } from './patterns.js';

type Patterns = Pattern | readonly Pattern[];

/** What a mail must be like. Every key that is given must fit; so must every item of a list. */
export interface MailQuery {
  /** A mail's id, or the start of one: `order` covers `order.shipped`. */
  readonly type?: string;
  /** Some or all of the parameters, at any depth. */
  readonly params?: unknown;
  /** The name of one of the mailer's transports. */
  readonly transport?: Pattern;
  readonly locale?: Pattern;
  /** An address, or `Name <address>` to check the name too. */
  readonly from?: Patterns;
  readonly to?: Patterns;
  readonly cc?: Patterns;
  readonly bcc?: Patterns;
  readonly replyTo?: Patterns;
  /** Someone who really got it, whatever To, Cc and Bcc say. */
  readonly recipient?: Patterns;
  /** A string is the whole subject. */
  readonly subject?: Pattern;
  /** A string is a part of the text. */
  readonly text?: Patterns;
  /** A string is a part of the HTML. */
  readonly html?: Patterns;
  /** By name, in any letter case. A string is the whole value; `null` is a header that must be absent. */
  readonly headers?: Readonly<Record<string, Pattern | null>>;
  /** A file name, or more about the file. A string for `content` is a part of it. */
  readonly attachment?: string | RegExp | AttachmentQuery;
  /** A string is a part of a link's text or URL. */
  readonly link?: Patterns;
  readonly tag?: Patterns;
  readonly metadata?: Readonly<Record<string, unknown>>;
}

/** A query with the exact number of mails that must fit. Without one, at least one must. */
export interface CountedQuery extends MailQuery {
  readonly count?: number;
}

interface AttachmentQuery {
  readonly filename?: Pattern;
  readonly contentType?: Pattern;
  readonly cid?: Pattern;
  readonly content?: Pattern | Uint8Array;
}

/** Whether the mail fits, and what it has instead, for the message. */
type Finding = readonly [fits: boolean, found: unknown];

const each = (patterns: Patterns, test: (pattern: Pattern) => boolean): boolean =>
  ([patterns].flat() as Pattern[]).every(test);

function listed(mailboxes: readonly Address[], patterns: Patterns): Finding {
  const isListed = (pattern: Pattern): boolean => {
    if (typeof pattern !== 'string') return mailboxes.some(({ address }) => fits(address, pattern, 'whole'));
    const wanted = parseAddresses(pattern);
    const isThere = ({ address, name }: Address): boolean =>
      mailboxes.some(
        (mailbox) => addressKey(mailbox.address) === addressKey(address) && (!name || name === mailbox.name),
      );
    return wanted.length > 0 && wanted.every(isThere);
  };
  return [each(patterns, isListed), mailboxes.map(formatAddress)];
}

function isAttachment(file: CapturedAttachment, { content, ...names }: AttachmentQuery): boolean {
  const namesFit = Object.entries(names).every(([key, pattern]) =>
    fits(file[key as keyof typeof names], pattern, 'whole'),
  );
  if (!namesFit || content === undefined) return namesFit;
  const bytes = Buffer.from(file.content);
  return content instanceof Uint8Array ? bytes.equals(content) : fits(bytes.toString(), content, 'part');
}

const whole = (text: string | undefined, pattern: Pattern): Finding => [fits(text, pattern, 'whole'), text];
const parts = (text: string | undefined, patterns: Patterns): Finding => [
  each(patterns, (pattern) => fits(text, pattern, 'part')),
  text,
];

const checks: {
  [Key in keyof Required<MailQuery>]: (mail: CapturedMail, wanted: Required<MailQuery>[Key]) => Finding;
} = {
  type: ({ message: { type } }, wanted) => [type !== undefined && `${type}.`.startsWith(`${wanted}.`), type],
  params: ({ params }, wanted) => [holds(params, wanted), params],
  transport: ({ transport }, wanted) => whole(transport, wanted),
  locale: ({ message }, wanted) => whole(message.locale, wanted),
  from: ({ message }, wanted) => listed(message.from, wanted),
  to: ({ message }, wanted) => listed(message.to, wanted),
  cc: ({ message }, wanted) => listed(message.cc, wanted),
  bcc: ({ message }, wanted) => listed(message.bcc, wanted),
  replyTo: ({ message }, wanted) => listed(message.replyTo, wanted),
  recipient: ({ recipients }, wanted) =>
    listed(
      recipients.map((address) => ({ address })),
      wanted,
    ),
  subject: ({ subject }, wanted) => whole(subject, wanted),
  text: ({ text }, wanted) => parts(text, wanted),
  html: ({ html }, wanted) => parts(html, wanted),
  headers({ headers }, wanted) {
    const valuesOf = (name: string): string[] =>
      headers.filter((header) => header.name === name.toLowerCase()).map(({ value }) => value);
    const allFit = Object.entries(wanted).every(([name, pattern]) =>
      pattern === null
        ? valuesOf(name).length === 0
        : valuesOf(name).some((value) => fits(value, pattern, 'whole')),
    );
    return [allFit, Object.fromEntries(Object.keys(wanted).map((name) => [name, valuesOf(name)]))];
  },
  attachment({ attachments }, wanted) {
    const query = typeof wanted === 'string' || wanted instanceof RegExp ? { filename: wanted } : wanted;
    refuseUnknownOptions('attachment', query, ['filename', 'contentType', 'cid', 'content']);
    const found = attachments.map(
      ({ filename, contentType, content }) => `${filename} (${contentType}, ${content.length} bytes)`,
    );
    return [attachments.some((file) => isAttachment(file, query)), found];
  },
  link: ({ links }, wanted) => [
    each(wanted, (pattern) => links.some((link) => linkFits(link, pattern))),
    links,
  ],
  tag: ({ message: { tags } }, wanted) => [
    each(wanted, (pattern) => tags.some((tag) => fits(tag, pattern, 'whole'))),
    tags,
  ],
  metadata: ({ message: { metadata } }, wanted) => [holds(metadata, wanted), metadata],
};

/** The keys of the query that the mail does not fit, each with what the mail has instead. */
export function mismatches(mail: CapturedMail, query: MailQuery): [key: string, found: unknown][] {
  return Object.entries(query).flatMap(([key, wanted]) => {
    const [isFit, found] = checks[key as keyof MailQuery](mail, wanted as never);
    return isFit ? [] : [[key, found]];
  });
}

/** The mails that fit. A mistake in the query throws, since it could make a test pass that should fail. */
export function select(mails: readonly CapturedMail[], query: MailQuery): CapturedMail[] {
  refuseUnknownOptions('A mail query', query, Object.keys(checks));
  const unset = Object.entries(query).find(([, wanted]) => wanted === undefined)?.[0];
  if (unset)
    throw configError(
      'invalid_option',
      `"${unset}" is undefined in the mail query. Give a value, or leave it out.`,
    );
  return mails.filter((mail) => mismatches(mail, query).length === 0);
}
