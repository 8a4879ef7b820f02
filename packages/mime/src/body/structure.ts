import type { Attachment, Message } from '@mailwright/core';
import type { Piece } from '../output.js';
import { alternativePart, attachmentPart, invitationParts, type Part, textPart } from './parts.js';

function multipart(type: string, parts: readonly Part[]): Part {
  // Random, so that nobody can plant it in the content.
  const boundary = `=_${crypto.randomUUID()}`;
  const pieces: Piece[] = [`Content-Type: multipart/${type};\r\n boundary="${boundary}"\r\n`];
  for (const part of parts) {
    pieces.push(`\r\n--${boundary}\r\n`);
    for (const piece of part) pieces.push(piece);
  }
  pieces.push(`\r\n--${boundary}--\r\n`);
  return pieces;
}

function belongsToHtml({ cid, contentDisposition }: Attachment, html: string | undefined): boolean {
  if (cid === undefined || html === undefined) return false;
  return contentDisposition === 'inline' || html.includes(`cid:${cid}`);
}

/** The content as mixed(alternative(text, related(html, images)), files), less the levels that it does not need. */
export async function bodyOf(message: Message): Promise<Part> {
  const { text, html, icalEvent } = message;
  const images: Part[] = [];
  const files: Part[] = [];
  for (const [index, attachment] of message.attachments.entries()) {
    const part = await attachmentPart(attachment, `attachments[${index}]`);
    (belongsToHtml(attachment, html) ? images : files).push(part);
  }

  // Some programs show the last rendition whatever it is, so only calendars come after the HTML.
  const renditions = text === undefined ? [] : [textPart('plain', text)];
  const calendars: Part[] = [];
  for (const [index, alternative] of message.alternatives.entries()) {
    const part = await alternativePart(alternative, `alternatives[${index}]`);
    (/^text\/calendar/i.test(alternative.contentType) ? calendars : renditions).push(part);
  }
  if (html !== undefined) {
    const page = textPart('html', html);
    renditions.push(images.length > 0 ? multipart('related; type="text/html"', [page, ...images]) : page);
  }
  renditions.push(...calendars);
  if (icalEvent) {
    const { alternative, file } = await invitationParts(icalEvent);
    renditions.push(alternative);
    files.push(file);
  }

  const body = renditions.length > 1 ? multipart('alternative', renditions) : renditions[0];
  if (body && files.length === 0) return body;
  return multipart('mixed', body ? [body, ...files] : files);
}
