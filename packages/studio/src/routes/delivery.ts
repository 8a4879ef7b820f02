import type { TransportHealth } from '@mailwright/core';
import type { Context } from 'hono';
import * as v from 'valibot';
import { notFound, withoutCredentials } from '../http/failure.js';
import { count, optionalText, readBody, readQuery } from '../http/input.js';
import type { Route, Sources } from '../http/route.js';
import { mailerOf, serviceOf } from '../services.js';

const STATES = ['waiting', 'scheduled', 'active', 'done', 'dead'] as const;
const PAGE = { limit: count(50), offset: count(0) };

const safeHealth = (health: TransportHealth): TransportHealth => ({
  ...health,
  lastError: health.lastError && withoutCredentials(health.lastError),
  members: health.members?.map(safeHealth),
});

function transports(_: Context, sources: Sources) {
  return Object.entries(mailerOf(sources).health()).map(([id, health]) => ({
    id,
    health: safeHealth(health),
  }));
}
export type TransportList = ReturnType<typeof transports>;

async function jobs(context: Context, sources: Sources) {
  const queue = serviceOf(sources, 'queue');
  const known = v.optional(v.picklist(STATES, `must be one of ${STATES.join(', ')}`));
  const { state: wanted, ...page } = readQuery(context, { ...PAGE, state: known });
  const counts = await queue.counts();
  // Unasked, it shows what most needs a person.
  const state =
    wanted ?? (['dead', 'scheduled', 'waiting', 'done'] as const).find((name) => counts[name]) ?? 'waiting';
  const entries = queue.store.features.list.includes(state) ? await queue.list(state, page) : [];
  return {
    store: queue.store,
    counts,
    state,
    // The recipients' refusals hold a transport's words too, and the reason sums them up.
    jobs: entries.map(({ reason, mail, ...entry }) => ({
      ...entry,
      mail: mail && { messageId: mail.messageId, type: mail.type, subject: mail.subject, to: mail.to },
      reason: reason && { ...reason, message: withoutCredentials(reason.message) },
    })),
  };
}
export type JobList = Awaited<ReturnType<typeof jobs>>;

const steer =
  (action: 'retry' | 'cancel'): Route[2] =>
  async (_, sources, id) => {
    if (!(await serviceOf(sources, 'queue')[action](id)))
      throw notFound(`It is too late to ${action} this job: it has moved on.`);
  };

async function retryAll(context: Context, sources: Sources) {
  const { state } = await readBody(context, {
    state: v.picklist(['dead', 'scheduled'], 'must be dead or scheduled'),
  });
  return { retried: await serviceOf(sources, 'queue').retryAll(state) };
}

async function events(_: Context, sources: Sources) {
  // A provider's own payload can hold anything, such as the signature of its request.
  return (await serviceOf(sources, 'webhooks').recentEvents()).map((event) => ({ ...event, raw: undefined }));
}
export type EventList = Awaited<ReturnType<typeof events>>;

async function suppressions(context: Context, sources: Sources) {
  const list = serviceOf(sources, 'webhooks').suppressions;
  const { address, ...page } = readQuery(context, { ...PAGE, address: optionalText });
  if (!address) return { entries: await list.list(page), total: await list.count() };
  const entries = await list.find(address);
  return { entries, total: entries.length };
}
export type SuppressionList = Awaited<ReturnType<typeof suppressions>>;

async function suppress(context: Context, sources: Sources) {
  const entries = { address: v.string('must be text'), category: optionalText, note: optionalText };
  const { address, ...options } = await readBody(context, entries);
  return serviceOf(sources, 'webhooks').suppressions.add(address, options);
}

async function unsuppress(context: Context, sources: Sources) {
  const { address, ...options } = readQuery(context, { address: v.string(), category: optionalText });
  if (!(await serviceOf(sources, 'webhooks').suppressions.remove(address, options)))
    throw notFound('This address is not on the list.');
}

export const deliveryRoutes: Route[] = [
  ['GET /api/transports', 'read delivery', transports],
  ['GET /api/jobs', 'read delivery', jobs],
  ['POST /api/jobs/retry', 'write delivery', retryAll],
  ['POST /api/jobs/:id/retry', 'write delivery', steer('retry')],
  ['DELETE /api/jobs/:id', 'write delivery', steer('cancel')],
  ['GET /api/events', 'read delivery', events],
  ['GET /api/suppressions', 'read delivery', suppressions],
  ['POST /api/suppressions', 'write delivery', suppress],
  ['DELETE /api/suppressions', 'write delivery', unsuppress],
];
