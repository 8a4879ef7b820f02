import { AssertionError } from 'node:assert';
import type { Copy, Message } from '@mailwright/core';
import { readContent } from '@mailwright/core/toolkit';
import { contentTypeOf, toMime } from '@mailwright/mime';
import PostalMime, { decodeWords, type Email } from 'postal-mime';
import { type Pattern, show } from '../match/patterns.js';
import { type Link, linkFits, linksIn } from './links.js';

/** An attachment, with its file read in. */
export interface CapturedAttachment {
  readonly filename?: string;
  readonly contentType: string;
  readonly cid?: string;
  readonly content: Uint8Array;
}

/** A mail that was sent or queued. */
export interface CapturedMail {
  readonly message: Message;
  /** Who got it, after any redirect, suppression or refusal. For a queued mail, who is to get it. */
  readonly recipients: readonly string[];
  /** The name of the mailer's transport that carries it. */
  readonly transport: string;
  /** The parameters of a typed mail. Only a mailbox that is among the plugins has them. */
  readonly params: unknown;
  readonly subject?: string;
  readonly text?: string;
  readonly html?: string;
  /** Every header of the MIME message, decoded, with its name in lower case. */
  readonly headers: readonly { readonly name: string; readonly value: string }[];
  readonly attachments: readonly CapturedAttachment[];
  readonly links: readonly Link[];
  /** The MIME bytes. They are signed and encrypted where the mailbox was the transport. */
  readonly copies: readonly Copy[];
  /** The URL of the one link whose text or URL holds this. Throws when there is none, or they differ. */
  link(pattern?: Pattern): string;
}

async function attachmentsOf(message: Message, parsed: Email): Promise<CapturedAttachment[]> {
  if (message.raw) {
    return parsed.attachments.map(({ filename, mimeType, contentId, content }) => ({
      filename: filename ?? undefined,
      contentType: mimeType,
      cid: contentId?.replace(/[<>]/g, ''),
      content: new Uint8Array(content as ArrayBuffer),
    }));
  }
  return Promise.all(
    message.attachments.map(async (attachment) => ({
      filename: attachment.filename,
      contentType: contentTypeOf(attachment),
      cid: attachment.cid,
      content: await readContent(attachment),
    })),
  );
}

function findLink(links: readonly Link[], pattern: Pattern = ''): string {
  const found = links.filter((link) => linkFits(link, pattern));
  const [url, ...others] = new Set(found.map((link) => link.url));
  if (url !== undefined && others.length === 0) return url;
  const problem = url === undefined ? 'No link fits' : 'Several links fit';
  const list = links.map((link) => `\n  ${show(link.text)}: ${link.url}`).join('');
  throw new AssertionError({ message: `${problem} ${show(pattern)}. The mail has:${list || ' none.'}` });
}

/** Encodes a message as a real transport would, so that what cannot be sent fails in a test too. */
export async function readMail(message: Message): Promise<Omit<CapturedMail, 'transport' | 'params'>> {
  const bytes = await toMime(message);
  const end = message.raw ? undefined : Buffer.from(bytes).indexOf('\r\n\r\n') + 4;
  const parsed = await PostalMime.parse(bytes.subarray(0, end));
  const { subject, text, html } = message.raw ? parsed : message;
  const links = linksIn(html, text);
  return {
    message,
    recipients: message.envelope.to,
    subject,
    text,
    html,
    headers: parsed.headers.map(({ key, value }) => ({ name: key, value: decodeWords(value) })),
    attachments: await attachmentsOf(message, parsed),
    links,
    copies: [{ bytes, envelope: message.envelope }],
    link: (pattern) => findLink(links, pattern),
  };
}
