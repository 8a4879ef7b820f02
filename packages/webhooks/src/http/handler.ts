import { MailError } from '@mailwright/core';
import { configError, describeError } from '@mailwright/core/toolkit';
import type { Host } from '@mailwright/mailer';
import { STATUSES } from '../errors.js';

/** What answers the requests whose path ends in one segment. */
export interface Route {
  readonly path: string;
  answer(request: Request): Promise<Response>;
  /** The `WWW-Authenticate` header of a 401. */
  readonly challenge?: string;
}

const METHODS = ['GET', 'HEAD', 'POST'];

export const lastSegment = (url: string): string => new URL(url).pathname.split('/').findLast(Boolean) ?? '';

export function plain(status: number, text: string, headers: Record<string, string> = {}): Response {
  return new Response(`${text}\n`, {
    status,
    headers: { 'content-type': 'text/plain; charset=utf-8', 'x-content-type-options': 'nosniff', ...headers },
  });
}

function failure(error: unknown, route: Route, log: (text: string, error: unknown) => void): Response {
  const isKnown = error instanceof MailError && Object.hasOwn(STATUSES, error.code);
  const status = isKnown ? STATUSES[error.code as keyof typeof STATUSES] : 500;
  const { challenge } = route;
  if (status === 503) return plain(status, describeError(error), { 'retry-after': '30' });
  if (status < 500) {
    return plain(
      status,
      describeError(error),
      status === 401 && challenge ? { 'www-authenticate': challenge } : {},
    );
  }
  log(`The "${route.path}" webhook failed: ${describeError(error)}`, error);
  // What an app's handler threw is not for the caller's eyes.
  return plain(status, 'The request could not be handled; the log says why. Send it again later.');
}

export function createHandler(
  routes: readonly Route[],
  getHost: () => Host,
): (request: Request) => Promise<Response> {
  const byPath = new Map<string, Route>();
  for (const route of routes) {
    if (byPath.has(route.path)) {
      throw configError(
        'invalid_option',
        `Two webhooks have the path "${route.path}". Give one another: { ...provider, path: '${route.path}-2' }.`,
      );
    }
    byPath.set(route.path, route);
  }

  async function answer(request: Request): Promise<Response> {
    const route = byPath.get(lastSegment(request.url));
    if (!route) return plain(404, 'No webhook is set up at this path.');
    if (!METHODS.includes(request.method)) return plain(405, 'Use POST.', { allow: METHODS.join(', ') });
    let logger: Host['logger'] = console;
    try {
      logger = getHost().logger;
      return await route.answer(request);
    } catch (error) {
      return failure(error, route, (text, cause) => logger.error(text, cause));
    }
  }

  return async (request) => {
    const response = await answer(request);
    return request.method === 'HEAD' ? new Response(null, response) : response;
  };
}
