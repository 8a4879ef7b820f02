import { type AttachmentInput, createMessage } from '@mailwright/core';
import { fieldError, readContent } from '@mailwright/core/toolkit';
import type { MailInput } from '@mailwright/mailer';
import type { SendMailOptions } from './types.js';
import { withoutUnsupported } from './unsupported.js';

type Fields = Record<string, unknown>;

const isContent = (value: unknown): boolean =>
  typeof value === 'string' ||
  ArrayBuffer.isView(value) ||
  value instanceof ArrayBuffer ||
  value instanceof Blob ||
  Symbol.asyncIterator in Object(value);

function readPart(given: unknown, field: string, readsFiles: boolean): Fields {
  const part = withoutUnsupported<Fields>(isContent(given) ? { content: given } : Object(given));
  if (!readsFiles && part.path && !/^data:/i.test(String(part.path)))
    throw fieldError('invalid_field', `${field}.path`, 'no file is read, because disableFileAccess is set.');
  const { content, encoding, filename } = part;
  const isOtherEncoding =
    typeof encoding === 'string' && Buffer.isEncoding(encoding) && !/^(?:base64|hex|utf8)$/.test(encoding);
  return {
    ...part,
    ...(filename === false && { filename: '' }),
    ...(typeof content === 'string' &&
      isOtherEncoding && { content: Buffer.from(content, encoding), encoding: undefined }),
  };
}

/** A mailer takes a body as a string or bytes. A file or a stream is read as an attachment would be. */
async function readBody(given: unknown, field: string, readsFiles: boolean): Promise<unknown> {
  if (typeof given !== 'object' || given instanceof Uint8Array) return given;
  const attachments = [readPart(given, field, readsFiles) as AttachmentInput];
  const carrier = await createMessage({ from: 'a@example.com', to: 'a@example.com', attachments });
  return Promise.all(carrier.attachments.map((part) => readContent(part, field))).then(([bytes]) => bytes);
}

function headerText(value: unknown): unknown {
  if (value instanceof Date) return value.toUTCString().replace('GMT', '+0000');
  if (typeof value === 'boolean') return String(value);
  return typeof value === 'object' && value !== null && 'value' in value ? headerText(value.value) : value;
}

function listHeaders(headers: SendMailOptions['headers']): { name: string; value: unknown }[] {
  const pairs = Array.isArray(headers)
    ? headers.map(({ key, value }) => [key, value])
    : Object.entries(headers ?? {});
  return pairs.flatMap(([name, values]) =>
    [values ?? []].flat().map((value) => ({ name, value: headerText(value) })),
  );
}

/** A mail's own headers win over the defaults' of the same name. */
function mergeHeaders(defaults: SendMailOptions, mail: SendMailOptions, xMailer: unknown): unknown[] {
  const own = listHeaders(mail.headers);
  const names = new Set(own.map(({ name }) => String(name).toLowerCase()));
  const shared = listHeaders(defaults.headers).filter(({ name }) => !names.has(String(name).toLowerCase()));
  return [...shared, ...own, ...(xMailer ? [{ name: 'X-Mailer', value: xMailer }] : [])];
}

/** A mail in nodemailer's terms as a mailer's input. The mailer refuses every field that it does not know. */
export async function toMailInput(
  mail: SendMailOptions,
  defaults: SendMailOptions,
  filesDisabled = false,
): Promise<MailInput> {
  if (typeof mail !== 'object' || mail === null)
    throw fieldError('invalid_field', 'mail', 'must be an object such as { to, subject, text }.');
  const merged = withoutUnsupported({ ...defaults, ...mail });
  const { disableFileAccess, disableUrlAccess: _always, xMailer, amp, watchHtml, ...rest } = merged;
  const readsFiles = !filesDisabled && !disableFileAccess && !defaults.disableFileAccess;
  // As in nodemailer, an empty value is no value.
  const input: Fields = Object.fromEntries(
    Object.entries(rest as Fields).filter(([, value]) => value !== '' && value !== false),
  );
  const extras = Object.entries({ 'text/watch-html': watchHtml, 'text/x-amp-html': amp })
    .filter(([, source]) => source)
    .map(([contentType, source]) => ({ ...readPart(source, contentType, readsFiles), contentType }));
  if (extras.length > 0) input.alternatives = [...extras, ...[input.alternatives ?? []].flat()];
  for (const field of ['attachments', 'alternatives'].filter((name) => input[name]))
    input[field] = [input[field]]
      .flat()
      .map((part, index) => readPart(part, `${field}[${index}]`, readsFiles));
  for (const field of ['icalEvent', 'raw'].filter((name) => input[name]))
    input[field] = readPart(input[field], field, readsFiles);
  const [text, html] = await Promise.all(
    ['text', 'html'].map((field) => readBody(input[field], field, readsFiles)),
  );
  const isEmpty = !['html', 'raw', 'body', 'build', 'type', 'icalEvent', 'alternatives'].some(
    (field) => input[field],
  );
  return {
    ...input,
    ...(typeof input.subject === 'number' && { subject: String(input.subject) }),
    text: text ?? (isEmpty ? '' : undefined),
    html,
    headers: mergeHeaders(defaults, mail, xMailer),
  } as MailInput;
}
