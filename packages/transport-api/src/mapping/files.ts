import type { Attachment, IcalEvent, Message } from '@mailwright/core';
import { readContent } from '@mailwright/core/toolkit';
import { contentTypeOf } from '@mailwright/mime';
import { unsupported } from './unsupported.js';

/** An attachment, inline image or invitation, read and named. */
export interface ApiFile {
  /** Where the user set it, for errors. */
  readonly field: string;
  readonly filename: string;
  /** With its parameters. */
  readonly contentType: string;
  readonly cid?: string;
  readonly bytes: Uint8Array;
}

const UNKNOWN_TYPE = 'application/octet-stream';
/** Extensions that are not simply the subtype, as `png` is of `image/png`. */
const IRREGULAR = [
  'txt',
  'ics',
  'vcf',
  'eml',
  'md',
  'svg',
  'mp3',
  'gz',
  'doc',
  'docx',
  'xls',
  'xlsx',
  'pptx',
];

const essenceOf = (contentType: string): string => contentType.replace(/ *;.*/, '').toLowerCase();

/** Several providers drop a file that has no name, or go by its extension. */
function inventName(contentType: string, index: number): string {
  const type = essenceOf(contentType);
  const names = [type.slice(type.indexOf('/') + 1), ...IRREGULAR].map(
    (end) => `attachment-${index + 1}.${end}`,
  );
  const name =
    type === UNKNOWN_TYPE ? undefined : names.find((filename) => contentTypeOf({ filename }) === type);
  return name ?? `attachment-${index + 1}`;
}

async function attachmentFile(attachment: Attachment, index: number): Promise<ApiFile> {
  const field = `attachments[${index}]`;
  const bytes = await readContent(attachment, field);
  const type = contentTypeOf(attachment);
  // Providers are least surprised by a bare type, so the charset is named only where it matters.
  const needsCharset =
    attachment.charset &&
    /^text\/(?!.*charset=)/i.test(type) &&
    bytes.some((byte) => byte > 127 || byte === 0);
  return {
    field,
    filename: attachment.filename ?? inventName(type, index),
    contentType: needsCharset ? `${type}; charset=${attachment.charset}` : type,
    cid: attachment.cid,
    bytes,
  };
}

async function invitationFile(event: IcalEvent): Promise<ApiFile> {
  const bytes = await readContent(event, 'icalEvent');
  const method = event.method ?? /^METHOD:([a-z-]{1,40})/im.exec(new TextDecoder().decode(bytes))?.[1];
  const contentType = `text/calendar; charset=utf-8; method=${method?.toUpperCase() ?? 'PUBLISH'}`;
  return { field: 'icalEvent', filename: event.filename, contentType, bytes };
}

export function filesOf({ attachments, icalEvent }: Message): Promise<ApiFile[]> {
  return Promise.all([...attachments.map(attachmentFile), ...(icalEvent ? [invitationFile(icalEvent)] : [])]);
}

/** For providers that go by the extension, and then mislabel the file or lose the whole mail. */
export function checkExtension(scheme: string, { field, filename, contentType }: ApiFile): void {
  const types = [contentTypeOf({ filename }), essenceOf(contentType)];
  if (types[0] === types[1] || types.includes(UNKNOWN_TYPE)) return;
  const what = `a file of type ${types[1]} whose name stands for ${types[0]}`;
  throw unsupported(scheme, field, what, 'Make "filename" and "contentType" agree');
}
