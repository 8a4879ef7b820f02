import { configError, isLoopback } from '@mailwright/core/toolkit';

const hostOf = (url: string): string | undefined => (URL.canParse(url) ? new URL(url).host : undefined);
const ownHost = (request: Request): string | undefined => request.headers.get('host') ?? hostOf(request.url);

function isFromAnotherSite(request: Request): boolean {
  // Browsers send this over HTTPS and to loopback. Unlike Host, no proxy rewrites it.
  const site = request.headers.get('sec-fetch-site');
  if (site !== null) return site !== 'same-origin' && site !== 'none';
  const origin = request.headers.get('origin');
  return origin !== null && hostOf(origin) !== ownHost(request);
}

/** Another site may link to a page, and do nothing else. */
export function refuseCrossSite(request: Request, isPage: boolean): void {
  if (!isPage && isFromAnotherSite(request))
    throw configError('forbidden', 'The studio takes no request from another site.');
  // POST is the only method of a change that a form can send, and no form can send JSON.
  if (
    request.method === 'POST' &&
    !/^application\/json\s*(?:;|$)/i.test(request.headers.get('content-type') ?? '')
  )
    throw configError('forbidden', 'Send a POST with "Content-Type: application/json".');
}

/** A site whose name is made to resolve to loopback counts as the same origin, but its Host gives it away. */
export function refuseForeignHost(request: Request): void {
  if (!isLoopback((ownHost(request) ?? '').replace(/:\d+$/, '')))
    throw configError(
      'forbidden',
      'Open the studio as localhost or 127.0.0.1. For another name, mount it in an app.',
    );
  const origin = request.headers.get('origin');
  if (origin !== null && hostOf(origin) !== ownHost(request))
    throw configError('forbidden', 'The studio takes no request from another site.');
}

const SAFE_DEFAULTS = {
  'cache-control': 'no-store',
  'content-security-policy': "default-src 'none'; frame-ancestors 'none'; sandbox",
  'cross-origin-resource-policy': 'same-origin',
  'referrer-policy': 'same-origin',
  'x-content-type-options': 'nosniff',
};

export function withSafeHeaders(response: Response): Response {
  for (const [name, value] of Object.entries(SAFE_DEFAULTS))
    if (!response.headers.has(name)) response.headers.set(name, value);
  return response;
}
