import type { Context } from 'hono';
import * as v from 'valibot';
import { readBody } from '../http/input.js';
import type { Route, Sources } from '../http/route.js';
import { serviceOf } from '../services.js';

const overridesOf = (sources: Sources) => serviceOf(sources, 'legacy-overrides');
const flag = v.optional(v.boolean('must be true or false'));

async function list(_: Context, sources: Sources) {
  return { overrides: await overridesOf(sources).list(), usage: await overridesOf(sources).usage() };
}
export type OverrideList = Awaited<ReturnType<typeof list>>;

async function enable(context: Context, sources: Sources, id: string) {
  return overridesOf(sources).enable(id, await readBody(context, { import: flag, confirmed: flag }));
}

export const overrideRoutes: Route[] = [
  ['GET /api/overrides', 'read overrides', list],
  [
    'GET /api/overrides/:id/import',
    'read overrides',
    (_, sources, id) => overridesOf(sources).previewImport(id),
  ],
  ['PUT /api/overrides/:id', 'write overrides', enable],
  ['DELETE /api/overrides/:id', 'write overrides', (_, sources, id) => overridesOf(sources).disable(id)],
];
