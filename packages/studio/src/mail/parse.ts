import { domainToASCII } from 'node:url';
import type { Envelope } from '@mailwright/core';
import { describeError } from '@mailwright/core/toolkit';
import { htmlToText } from '@mailwright/html';
import PostalMime, { type Address, type Attachment, decodeWords, type Email } from 'postal-mime';
import { check, examine } from './checks.js';
import type { Contents, Heading, Mailbox, Part } from './message.js';

/** The same for every spelling of an address: a header has its domain in punycode, an envelope may not. */
export function mailboxKey(address: string): string {
  const domainAt = address.lastIndexOf('@') + 1;
  const domain = address.slice(domainAt);
  return (address.slice(0, domainAt) + (domainToASCII(domain) || domain)).toLowerCase();
}

const mailboxes = (addresses: readonly (Address | undefined)[] = []): Mailbox[] =>
  addresses.flatMap((entry) => (entry?.group ?? (entry ? [entry] : [])) as Mailbox[]);

const bytesOf = ({ content }: Attachment): Buffer<ArrayBuffer> => Buffer.from(content as ArrayBuffer);

function partOf(attachment: Attachment, index: number): Part {
  const { filename, mimeType, contentId } = attachment;
  return {
    filename: filename || `part-${index + 1}`,
    contentType: mimeType,
    size: bytesOf(attachment).length,
    cid: contentId?.replace(/^<|>$/g, ''),
  };
}

/** The first paragraphs on one line, without links, rules and a heading that repeats the subject. */
function snippetOf(words: string, subject: string | undefined): string {
  const paragraphs = words
    .slice(0, 2000)
    .replace(/[[(<]?https?:\/\/\S+|[-=_*]{3,}/g, '')
    .split(/\n\s*\n/)
    .map((paragraph) => paragraph.replace(/\s+/g, ' ').trim())
    .filter(Boolean);
  if (paragraphs.length > 1 && paragraphs[0] === subject) paragraphs.shift();
  return paragraphs
    .join('\n')
    .replace(/(?<!\p{P})\n/gu, ' – ')
    .replaceAll('\n', ' ')
    .slice(0, 160);
}

/** A mail's bytes, taken apart. Any bytes will do: what cannot be read fails the check `mime`. */
export class ParsedMail {
  private constructor(
    private readonly email: Email,
    private readonly size: number,
    private readonly envelope: Envelope,
    private readonly failure?: string,
  ) {}

  static async of(raw: Uint8Array, envelope: Envelope): Promise<ParsedMail> {
    try {
      return new ParsedMail(await PostalMime.parse(raw, { rfc822Attachments: true }), raw.length, envelope);
    } catch (error) {
      const empty = { headers: [], headerLines: [], attachments: [] };
      return new ParsedMail(empty, raw.length, envelope, describeError(error));
    }
  }

  /** What the mail says, also when it has only HTML. */
  words(): string {
    const { text, html = '' } = this.email;
    try {
      return text ?? htmlToText(html);
    } catch {
      // HTML that is nested past the limit can still be searched as it is.
      return html;
    }
  }

  heading(words = this.words()): Heading {
    const { email, envelope, size } = this;
    const [to, cc] = [mailboxes(email.to), mailboxes(email.cc)];
    const shown = new Set([...to, ...cc].map(({ address }) => mailboxKey(address)));
    return {
      messageId: email.messageId,
      subject: email.subject ?? '',
      from: mailboxes([email.from])[0],
      to,
      cc,
      bcc: envelope.to.filter((address) => !shown.has(mailboxKey(address))),
      envelope,
      snippet: snippetOf(words, email.subject),
      size,
      attachments: email.attachments.map(partOf),
    };
  }

  contents(): Contents {
    const { email, failure } = this;
    const { html, text } = email;
    const images = email.attachments.flatMap((attachment, index) => {
      const { cid, contentType } = partOf(attachment, index);
      if (!cid || !/^image\/[\w.+-]+$/.test(contentType)) return [];
      return [[cid, `data:${contentType};base64,${bytesOf(attachment).toString('base64')}`]];
    });
    return {
      replyTo: mailboxes(email.replyTo),
      html,
      text,
      headers: email.headers.map(({ originalKey, value }) => ({
        name: originalKey,
        value: decodeWords(value),
      })),
      images: Object.fromEntries(images),
      ...examine(html, text),
      ...(failure && {
        checks: [check('mime', false, `The mail cannot be read: ${failure}. See its source.`)],
      }),
    };
  }

  /** The bytes of each attachment, in the order of the heading's. */
  files(): Buffer<ArrayBuffer>[] {
    return this.email.attachments.map(bytesOf);
  }
}
