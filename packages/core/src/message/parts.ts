import { isContent, type PendingContent, readSource } from './content.js';
import type { Alternative, Attachment, IcalEvent } from './message.js';
import { invalid, readId, readLine, readMatching, readObject } from './values.js';

/** A part whose stream may still be draining. */
export type Pending<Part> = Omit<Part, 'content' | 'path'> & PendingContent;

const SOURCE = ['content', 'path', 'encoding'];
const TOKEN = "[\\w!#$%&'*+.^`|~-]+";
const CONTENT_TYPE = new RegExp(`^${TOKEN}/${TOKEN}(?: *; *${TOKEN}=(?:${TOKEN}|"[ !#-[\\]-~]*"))*$`);

function readTyped(
  input: Record<string, unknown>,
  field: string,
  limit: number,
): Pending<Partial<Alternative>> {
  const part = readSource(input, field, limit);
  const contentType = input.contentType || part.contentType;
  if (contentType) {
    part.contentType = readMatching(
      contentType,
      `${field}.contentType`,
      CONTENT_TYPE,
      'a type such as text/csv',
    );
  }
  if (input.charset) part.charset = readMatching(input.charset, `${field}.charset`, /^[\w-]+$/, 'a charset');
  return part;
}

export function readAttachment(value: unknown, field: string, limit: number): Pending<Attachment> {
  const input = readObject(value, field, [
    ...SOURCE,
    'filename',
    'contentType',
    'charset',
    'cid',
    'contentDisposition',
  ]);
  const part = readTyped(input, field, limit);
  const filename = input.filename ?? part.path?.split(/[\\/]/).pop();
  const contentDisposition = input.contentDisposition ?? (input.cid ? 'inline' : 'attachment');
  if (contentDisposition !== 'inline' && contentDisposition !== 'attachment') {
    return invalid(`${field}.contentDisposition`, 'must be "attachment" or "inline".');
  }
  return {
    ...part,
    ...(filename ? { filename: readLine(filename, `${field}.filename`) } : {}),
    ...(input.cid ? { cid: readId(input.cid, `${field}.cid`) } : {}),
    contentDisposition,
  };
}

export function readAlternative(value: unknown, field: string, limit: number): Pending<Alternative> {
  const part = readTyped(readObject(value, field, [...SOURCE, 'contentType', 'charset']), field, limit);
  return {
    ...part,
    contentType: part.contentType ?? invalid(field, 'an alternative needs a "contentType".'),
  };
}

function readBare(input: Record<string, unknown>, field: string, limit: number): PendingContent {
  const { charset: _charset, contentType: _contentType, ...content } = readSource(input, field, limit);
  return content;
}

export function readIcalEvent(value: unknown, field: string, limit: number): Pending<IcalEvent> {
  const input = isContent(value)
    ? { content: value }
    : readObject(value, field, [...SOURCE, 'method', 'filename']);
  const method =
    input.method && readMatching(input.method, `${field}.method`, /^[a-z-]+$/i, 'a method such as REQUEST');
  return {
    ...readBare(input, field, limit),
    ...(typeof method === 'string' && method ? { method: method.toUpperCase() } : {}),
    filename: readLine(input.filename ?? 'invite.ics', `${field}.filename`),
  };
}

export function readRaw(value: unknown, field: string, limit: number): PendingContent {
  return readBare(isContent(value) ? { content: value } : readObject(value, field, SOURCE), field, limit);
}
