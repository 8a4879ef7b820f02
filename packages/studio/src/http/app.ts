import { configError } from '@mailwright/core/toolkit';
import { type Context, Hono } from 'hono';
import { deliveryRoutes } from '../routes/delivery.js';
import { mailRoutes } from '../routes/mails.js';
import { messageRoutes } from '../routes/messages.js';
import { overrideRoutes } from '../routes/overrides.js';
import { pageRoutes } from '../routes/page.js';
import { policyRoutes } from '../routes/policies.js';
import { failureResponse, notFound } from './failure.js';
import { refuseCrossSite, withSafeHeaders } from './guards.js';
import type { Access, Route, Sources } from './route.js';

export type Authorize = (
  request: Request,
  access: Access,
) => boolean | Response | Promise<boolean | Response>;

export const ROUTES: readonly Route[] = [
  ...pageRoutes,
  ...messageRoutes,
  ...mailRoutes,
  ...policyRoutes,
  ...overrideRoutes,
  ...deliveryRoutes,
];

/** Hono's Node adapter replaces the global class, after which `Response.redirect()` is no instance of it. */
const isResponse = (value: unknown): value is Response =>
  Object.prototype.toString.call(value) === '[object Response]';

const answerUnknown: Route[2] = (_, { basePath }) => {
  throw notFound(`The studio has no such route. Its basePath is "${basePath || '/'}".`);
};

export function createApp(sources: Sources, authorize: Authorize): (request: Request) => Promise<Response> {
  const guarded = (needs: Route[1], answer: Route[2], isPage: boolean) => async (context: Context) => {
    const [action, area] = needs.split(' ') as [string, Access['area']];
    const id = context.req.param('id');
    const verdict = await authorize(context.req.raw, { area, write: action === 'write', id });
    if (isResponse(verdict)) return verdict;
    try {
      if (verdict !== true) throw configError('forbidden', 'You are not allowed to do this.');
      refuseCrossSite(context.req.raw, isPage);
      const result = await answer(context, sources, id ?? '');
      return withSafeHeaders(isResponse(result) ? result : Response.json(result ?? {}));
    } catch (error) {
      return withSafeHeaders(failureResponse(error));
    }
  };

  const app = new Hono({ strict: false });
  for (const [request, needs, answer] of ROUTES) {
    const [method, path] = request.split(' ') as [string, string];
    const fullPath = (sources.basePath + path).replace(/(?<=.)\/$/, '');
    app.on(method, fullPath, guarded(needs, answer, !path.startsWith('/api/')));
  }
  app.notFound(guarded('read page', answerUnknown, true));
  // Only `authorize` throws this far. Its error is the app's to log, and not for a stranger to read.
  app.onError((error) => {
    throw error;
  });
  return async (request) => app.fetch(request);
}
