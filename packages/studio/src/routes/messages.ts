import { configError } from '@mailwright/core/toolkit';
import type { Context } from 'hono';
import * as v from 'valibot';
import { notFound } from '../http/failure.js';
import { count, optionalText, readBody, readQuery } from '../http/input.js';
import type { Route, Sources } from '../http/route.js';
import { type Inbox, storeOf } from '../inbox/inbox.js';
import { open, parse, type StoredMail } from '../inbox/store.js';

// An address has no space, so one in a query is a "+" that was not escaped.
const to = v.optional(
  v.pipe(
    v.string(),
    v.trim(),
    v.transform((address) => address.replaceAll(' ', '+')),
  ),
);
const QUERY = { to, search: optionalText, after: optionalText };

function inboxOf({ inbox }: Sources): Inbox {
  if (inbox) return inbox;
  throw configError('missing_plugin', 'The studio has no inbox. Give it one from createInbox().');
}

const storeIn = (sources: Sources) => storeOf(inboxOf(sources));

function mailOf(sources: Sources, id: string): StoredMail {
  const mail = storeIn(sources).get(id);
  if (mail) return mail;
  throw notFound('This mail is not in the inbox any more.');
}

/** Whatever its sender called it, a file is bytes to be saved and never a page to be shown. */
function download(
  bytes: Uint8Array<ArrayBuffer>,
  filename: string,
  type = 'application/octet-stream',
): Response {
  const name = filename.slice(0, 200).replace(/[\p{Cc}\p{Cs}\p{Bidi_Control}/\\]/gu, '_');
  const encoded = encodeURIComponent(name).replace(
    /['()*]/g,
    (sign) => `%${sign.charCodeAt(0).toString(16)}`,
  );
  const disposition = `attachment; filename="${name.replace(/[^\w. -]/g, '_')}"; filename*=UTF-8''${encoded}`;
  return new Response(bytes, { headers: { 'content-type': type, 'content-disposition': disposition } });
}

function list(context: Context, sources: Sources) {
  const { limit, offset, ...query } = readQuery(context, { ...QUERY, limit: count(50), offset: count(0) });
  const store = storeIn(sources);
  const found = store.find(query);
  return {
    messages: found.slice(offset, offset + limit).map(({ summary }) => summary),
    total: found.length,
    unread: found.filter(({ summary }) => !summary.read).length,
    dropped: store.dropped,
    listeners: [...store.listeners].map(([name, listener]) => ({ name, ...listener })),
  };
}
export type MessageList = ReturnType<typeof list>;

function wait(context: Context, sources: Sources) {
  const query = readQuery(context, { ...QUERY, timeoutMs: count(10_000) });
  return inboxOf(sources).waitFor({ ...query, signal: context.req.raw.signal });
}

function raw(_: Context, sources: Sources, id: string): Response {
  const mail = mailOf(sources, id);
  return download(mail.raw, `${mail.summary.subject.slice(0, 80).trim() || id}.eml`, 'message/rfc822');
}

async function attachment({ req }: Context, sources: Sources, id: string): Promise<Response> {
  const mail = mailOf(sources, id);
  const index = Number(req.param('index'));
  const [part, bytes] = [mail.summary.attachments[index], (await parse(mail)).files()[index]];
  if (!part || !bytes) throw notFound('The mail has no such attachment. They count from 0.');
  return download(bytes, part.filename);
}

/** One mail by its id, or all that match the query. */
const chosen = (context: Context, sources: Sources, id: string): StoredMail[] =>
  id ? [mailOf(sources, id)] : storeIn(sources).find(readQuery(context, QUERY));

async function mark(context: Context, sources: Sources, id: string): Promise<void> {
  const { read } = await readBody(context, { read: v.boolean('must be true or false') });
  storeIn(sources).mark(chosen(context, sources, id), read);
}

function remove(context: Context, sources: Sources, id: string) {
  const mails = chosen(context, sources, id);
  storeIn(sources).remove(mails);
  return { deleted: mails.length };
}

export const messageRoutes: Route[] = [
  ['GET /api/messages', 'read inbox', list],
  ['PATCH /api/messages', 'write inbox', mark],
  ['DELETE /api/messages', 'write inbox', remove],
  ['GET /api/messages/wait', 'read inbox', wait],
  ['GET /api/messages/:id', 'read inbox', (_, sources, id) => open(mailOf(sources, id))],
  ['PATCH /api/messages/:id', 'write inbox', mark],
  ['DELETE /api/messages/:id', 'write inbox', remove],
  ['GET /api/messages/:id/raw', 'read inbox', raw],
  ['GET /api/messages/:id/attachments/:index', 'read inbox', attachment],
];
