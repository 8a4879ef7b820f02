import type { Alternative, Attachment, IcalEvent } from '@mailwright/core';
import { readContent } from '@mailwright/core/toolkit';
import { base64 } from '../encoding/base64.js';
import { base64Content } from '../encoding/file.js';
import { isSevenBit, verbatim, withCrlf } from '../encoding/lines.js';
import { quotedPrintable } from '../encoding/quoted-printable.js';
import { type Body, encodeText } from '../encoding/text.js';
import { filenameParameter, nameParameter } from '../headers/filename.js';
import { fold } from '../headers/fold.js';
import type { Piece } from '../output.js';
import { contentTypeOf } from './content-type.js';

/** A MIME entity: its headers, an empty line, and its content. */
export type Part = readonly Piece[];

function leaf(headers: string, { encoding, content }: Body): Part {
  return [`${headers}Content-Transfer-Encoding: ${encoding}\r\n\r\n`, content];
}

const hasParameter = (type: string, name: string): boolean => new RegExp(`; *${name}[*=]`, 'i').test(type);

function withCharset(type: string, charset: string | undefined): string {
  const applies = charset && /^text\//i.test(type) && !hasParameter(type, 'charset');
  return applies ? `${type}; charset=${charset}` : type;
}

export function textPart(subtype: 'plain' | 'html', text: string): Part {
  return leaf(`Content-Type: text/${subtype}; charset=utf-8\r\n`, encodeText(text));
}

export async function alternativePart(alternative: Alternative, field: string): Promise<Part> {
  const type = withCharset(alternative.contentType, alternative.charset);
  // In another charset, such as UTF-16, the bytes of a line end may be half of a character.
  const body: Body = /^text\/.*charset="?utf-8/i.test(type)
    ? { encoding: 'quoted-printable', content: quotedPrintable(await readContent(alternative, field)) }
    : { encoding: 'base64', content: await base64Content(alternative, field) };
  return leaf(fold('Content-Type', type), body);
}

function filePart({ filename, cid, contentDisposition }: Attachment, type: string, body: Body): Part {
  const name = filename && !hasParameter(type, 'name') ? nameParameter(filename) : '';
  return leaf(
    `${fold('Content-Type', type).trimEnd()}${name}\r\n` +
      `Content-Disposition: ${contentDisposition}${filename ? filenameParameter(filename) : ''}\r\n` +
      (cid ? fold('Content-ID', `<${cid}>`) : ''),
    body,
  );
}

/** RFC 2046 forbids encoding an attached message, so one that is not 7-bit goes as a plain file. */
async function attachedMessage(attachment: Attachment, type: string, field: string): Promise<Part> {
  const bytes = await readContent(attachment, field);
  if (isSevenBit(bytes)) {
    return filePart(attachment, type, { encoding: '7bit', content: verbatim(withCrlf(bytes)) });
  }
  const file = { ...attachment, filename: attachment.filename ?? 'message.eml' };
  return filePart(file, 'application/octet-stream', { encoding: 'base64', content: base64(bytes) });
}

export async function attachmentPart(attachment: Attachment, field: string): Promise<Part> {
  const type = withCharset(contentTypeOf(attachment), attachment.charset);
  if (/^(?:message\/(?!global)|multipart\/)/i.test(type)) return attachedMessage(attachment, type, field);
  return filePart(attachment, type, { encoding: 'base64', content: await base64Content(attachment, field) });
}

/** An invitation twice: the alternative makes mail programs offer their buttons, the file is for the rest. */
export async function invitationParts(event: IcalEvent): Promise<{ alternative: Part; file: Part }> {
  const content = await readContent(event, 'icalEvent');
  const calendar = new TextDecoder().decode(content);
  const method = event.method ?? /^METHOD:([a-z-]{1,40})/im.exec(calendar)?.[1]?.toUpperCase() ?? 'PUBLISH';
  const type = fold('Content-Type', `text/calendar; charset=utf-8; method=${method}`);
  const file: Attachment = { content, filename: event.filename, contentDisposition: 'attachment' };
  return {
    alternative: leaf(type, { encoding: 'quoted-printable', content: quotedPrintable(content) }),
    file: filePart(file, 'application/ics', { encoding: 'base64', content: base64(content) }),
  };
}
