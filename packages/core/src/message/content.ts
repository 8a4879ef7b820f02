import { describeError, fieldError, MailError } from '../errors.js';
import { concatBytes, fromBase64, toUtf8 } from '../util/bytes.js';
import { fileModule } from '../util/platform.js';
import { quote } from '../util/suggest.js';
import type { Content } from './message.js';
import { invalid, readString } from './values.js';

/** Like Content, but a stream may still be draining. */
export type PendingContent = Content | { readonly content: Promise<Uint8Array>; readonly path?: undefined };

type Source = PendingContent & { charset?: string; contentType?: string };

export function tooLarge(field: string, limit: number): MailError {
  const problem = `the message is larger than ${limit} bytes once encoded. Link to large files, or raise limits.messageBytes.`;
  return fieldError('message_too_large', field, problem);
}

async function drain(stream: AsyncIterable<unknown>, field: string, limit: number): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    for await (const chunk of stream) {
      const bytes = typeof chunk === 'string' ? toUtf8(chunk) : chunk;
      if (!(bytes instanceof Uint8Array)) return invalid(field, 'the stream must give bytes or strings.');
      size += bytes.length;
      if (size > limit) throw tooLarge(field, limit);
      chunks.push(bytes);
    }
  } catch (error) {
    if (error instanceof MailError) throw error;
    throw fieldError('unreadable_content', field, `the stream failed: ${describeError(error)}`, error);
  }
  return concatBytes(chunks);
}

// A stream can be read once; mails that share one share its bytes, rather than getting none.
const drained = new WeakMap<object, Promise<Uint8Array>>();

function wasRead(stream: object): boolean {
  if (!('getReader' in stream)) return 'readableEnded' in stream && stream.readableEnded === true;
  try {
    // A Web stream does not say so itself, but a Response takes none that has been read from.
    new Response(stream as ReadableStream);
    return false;
  } catch {
    return true;
  }
}

function startReading(stream: AsyncIterable<unknown>, field: string, limit: number): Promise<Uint8Array> {
  let bytes = drained.get(stream);
  if (bytes) return bytes;
  if (wasRead(stream)) {
    throw fieldError(
      'unreadable_content',
      field,
      'the stream has already been read. Pass a new one, or bytes.',
    );
  }
  // Reading starts now, because a Node stream that fails with nobody listening ends the process.
  bytes = drain(stream, field, limit);
  bytes.catch(() => {});
  drained.set(stream, bytes);
  return bytes;
}

function decodeString(text: string, encoding: unknown, field: string): Source {
  if (encoding === undefined || encoding === 'utf8' || encoding === 'utf-8') {
    return { content: toUtf8(text), charset: 'utf-8' };
  }
  if (encoding === 'hex' && text.length % 2 === 0 && !/[^\da-f]/i.test(text)) {
    const byteAt = (index: number): number => Number.parseInt(text.slice(index * 2, index * 2 + 2), 16);
    return { content: new Uint8Array(text.length / 2).map((_, index) => byteAt(index)) };
  }
  try {
    if (encoding === 'base64') return { content: fromBase64(text) };
  } catch {
    // Reported below.
  }
  return invalid(field, 'the content does not match its "encoding", which must be base64, hex or utf8.');
}

function fromDataUrl(url: string, field: string): Source {
  const [head, type, base64] =
    /^data:([^,]*?)(;base64)?,/i.exec(url) ?? invalid(field, 'the data: URL has no comma.');
  const data = url.slice(head.length);
  const source = base64 ? decodeString(data, 'base64', field) : { content: percentDecode(data) };
  return type ? { ...source, contentType: type } : source;
}

function percentDecode(text: string): Uint8Array {
  const bytes = toUtf8(text);
  let length = 0;
  for (let index = 0; index < bytes.length; index++) {
    const hex =
      bytes[index] === 0x25 ? String.fromCharCode(bytes[index + 1] ?? 0, bytes[index + 2] ?? 0) : '';
    const isEscape = hex !== '' && /^[\da-f]{2}$/i.test(hex);
    bytes[length++] = isEscape ? Number.parseInt(hex, 16) : (bytes[index] as number);
    if (isEscape) index += 2;
  }
  return bytes.subarray(0, length);
}

function fromFileUrl(url: string, field: string): Source {
  const { fileURLToPath } = fileModule('node:url');
  try {
    return { path: fileURLToPath(url) };
  } catch {
    return invalid(
      `${field}.path`,
      `${quote(url)} is not the URL of a local file. Write file:///folder/name.`,
    );
  }
}

function fromPath(value: unknown, field: string): Source {
  const path = readString(value instanceof URL ? value.href : value, `${field}.path`);
  if (/^data:/i.test(path)) return fromDataUrl(path, field);
  if (/^file:/i.test(path)) return fromFileUrl(path, field);
  if (/^[a-z][a-z\d+.-]+:\/\//i.test(path)) {
    return invalid(
      `${field}.path`,
      'nothing is fetched from a URL. Download it, and pass the bytes as "content".',
    );
  }
  return { path: fileModule('node:path').resolve(path) };
}

export function isContent(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return typeof value === 'string';
  return (
    ArrayBuffer.isView(value) ||
    value instanceof ArrayBuffer ||
    value instanceof Blob ||
    Symbol.asyncIterator in value
  );
}

/** Reads `{ content }` or `{ path }`. */
export function readSource(
  { content, path, encoding }: Record<string, unknown>,
  field: string,
  limit: number,
): Source {
  if ((content === undefined) === (path === undefined))
    return invalid(field, 'give either "content" or "path".');
  // Text that cannot fit is not worth decoding. In a data: URL, one byte may take three characters.
  const text = content ?? path;
  const charactersPerByte = path ? 3 : encoding === 'hex' ? 2 : encoding === 'base64' ? 1.4 : 1;
  if (typeof text === 'string' && text.length > limit * charactersPerByte) throw tooLarge(field, limit);
  if (path !== undefined) return fromPath(path, field);
  if (typeof content === 'string') return decodeString(content, encoding, field);
  if (content instanceof Uint8Array) return { content };
  if (content instanceof ArrayBuffer) return { content: new Uint8Array(content) };
  if (ArrayBuffer.isView(content)) {
    return { content: new Uint8Array(content.buffer, content.byteOffset, content.byteLength) };
  }
  if (content instanceof Blob) {
    return {
      content: startReading(content.stream(), field, limit),
      ...(content.type && { contentType: content.type }),
    };
  }
  if (isContent(content)) return { content: startReading(content as AsyncIterable<unknown>, field, limit) };
  // A draft's own part, set again while its stream drains.
  if (content instanceof Promise) return { content: startReading(awaited(content), field, limit) };
  return invalid(`${field}.content`, 'must be a string, bytes or a stream.');
}

async function* awaited(content: Promise<unknown>): AsyncGenerator<unknown> {
  yield await content;
}

function unreadable(path: string, field: string, error: unknown): MailError {
  const why = (error as { code?: string }).code === 'ENOENT' ? 'there is no such file' : describeError(error);
  return fieldError(
    'unreadable_content',
    field,
    `cannot read ${JSON.stringify(path)}: ${why}. Check the path.`,
    error,
  );
}

/** The size in bytes. A file must exist and be readable. */
export async function sizeOf(part: Content, field: string): Promise<number> {
  if (part.content) return part.content.length;
  const files = fileModule('node:fs/promises');
  const [stats] = await Promise.all([
    files.stat(part.path),
    files.access(part.path, files.constants.R_OK),
  ]).catch((error: unknown) => Promise.reject(unreadable(part.path, field, error)));
  if (stats.isFile()) return stats.size;
  throw fieldError('unreadable_content', field, `${quote(part.path)} is not a regular file. Check the path.`);
}

/** The bytes of an attachment, alternative or invitation, read from its file if need be. */
export async function readContent(part: Content, field = 'attachments'): Promise<Uint8Array> {
  if (part.content) return part.content;
  return fileModule('node:fs/promises')
    .readFile(part.path)
    .catch((error: unknown) => Promise.reject(unreadable(part.path, field, error)));
}
