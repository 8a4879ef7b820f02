import { escapeHtml } from '@mailwright/html';
import type { Context } from 'hono';
import { notFound } from '../http/failure.js';
import { optionalText, readQuery } from '../http/input.js';
import type { Route, Sources } from '../http/route.js';
import { storeOf } from '../inbox/inbox.js';
import { findService } from '../services.js';

const loadAssets = () => import('../../generated/assets.js');

/** Shorter than the time after which proxies give up on a quiet request. */
const LONG_POLL_MS = 25_000;

// A mail's frame inherits this, and narrows it with a policy of its own until remote content is asked for.
const PAGE_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "connect-src 'self'",
  "style-src 'self' 'unsafe-inline' http: https:",
  'img-src data: http: https:',
  'font-src data: http: https:',
  'base-uri about:',
  "form-action 'none'",
  "frame-ancestors 'self'",
].join('; ');

const ICON = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32"><rect width="32" height="32" rx="8" fill="#4f46e5"/><path d="M8 22V11l8 7 8-7v11" fill="none" stroke="#fff" stroke-width="3" stroke-linecap="round" stroke-linejoin="round"/></svg>',
)}`;

async function page(_: Context, { basePath }: Sources, editorId: string): Promise<Response> {
  const assets = `${basePath}/assets/${(await loadAssets()).digest}`;
  const html = `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="robots" content="noindex">
<title>Mailwright</title>
<link rel="icon" href="${ICON}">
<link rel="stylesheet" href="${assets}/styles">
<script defer src="${assets}/script"></script>
</head>
<body data-base="${basePath}" data-editor="${escapeHtml(editorId)}">
<div id="studio"></div>
<noscript>The studio needs JavaScript.</noscript>
</body>
</html>`;
  return new Response(html, {
    headers: { 'content-type': 'text/html; charset=utf-8', 'content-security-policy': PAGE_POLICY },
  });
}

async function asset({ req }: Context): Promise<Response> {
  const name = req.param('name');
  if (name !== 'script' && name !== 'styles') throw notFound('The studio has no such file.');
  return new Response((await loadAssets())[name], {
    headers: {
      'content-type': `text/${name === 'script' ? 'javascript' : 'css'}; charset=utf-8`,
      'cache-control': 'private, max-age=31536000, immutable',
    },
  });
}

function statusOf(sources: Sources) {
  const store = sources.inbox && storeOf(sources.inbox);
  return {
    revisions: { inbox: store?.changes.revision ?? '', mailer: sources.mailerChanges.revision },
    has: { inbox: !!store, mailer: !!sources.mailer, policy: !!findService(sources, 'policy') },
    loadError: sources.loadError,
  };
}
export type Status = ReturnType<typeof statusOf>;

/** Answers once a revision differs from the given one. Unlike a stream, this passes any adapter and proxy. */
async function nextStatus(context: Context, sources: Sources): Promise<Status> {
  const seen = readQuery(context, { inbox: optionalText, mailer: optionalText });
  const changed = () => {
    const { inbox, mailer } = statusOf(sources).revisions;
    return inbox !== seen.inbox || mailer !== seen.mailer || undefined;
  };
  const done = new AbortController();
  const signal = AbortSignal.any([done.signal, context.req.raw.signal]);
  const waits = [sources.mailerChanges.until(changed, LONG_POLL_MS, signal)];
  if (sources.inbox) waits.push(storeOf(sources.inbox).changes.until(changed, LONG_POLL_MS, signal));
  await Promise.race(waits);
  done.abort();
  return statusOf(sources);
}

export const pageRoutes: Route[] = [
  ['GET /', 'read page', page],
  ['GET /editor/:id', 'read policies', page],
  ['GET /assets/:digest/:name', 'read page', asset],
  ['GET /api/status', 'read page', nextStatus],
];
