import { quote } from '@mailwright/core/toolkit';
import { type Mailer, type MailInput, type MailType, themesService } from '@mailwright/mailer';
import type { Policy } from '@mailwright/policy';
import type { Context } from 'hono';
import * as v from 'valibot';
import { notFound } from '../http/failure.js';
import { optionalText, readBody, readQuery } from '../http/input.js';
import type { Route, Sources } from '../http/route.js';
import { previewOf } from '../mail/preview.js';
import { mailerOf, serviceOf } from '../services.js';
import { localesOf } from './mails.js';

const ALL = '_';
const COMMON_TO_ALL = ['from', 'replyTo', 'bcc'];
const COMMON_TO_ONE = ['subject', 'body', 'from', 'replyTo'];
const UNDECLARED = { subject: 'The subject that the code wrote', text: 'The body that the code wrote.' };

// The values pass as they are, for the policy service to judge. Which policy it is, only the path says.
const values = v.custom<Policy['adjusters']>(
  (value) => Object(value) === value && !Array.isArray(value),
  'must be an object',
);
const draft = v.strictObject(
  {
    enabled: v.optional(v.boolean('must be true or false')),
    adjusters: values,
    locales: v.optional(v.record(v.string(), values)),
  },
  'is not as in { enabled, adjusters, locales }',
);
const revision = v.nullable(v.string('must be text or null'));

/** The declared mails that a policy governs, each with the id that reaches that policy. */
function governedBy(mailer: Mailer, id: string): (MailType & { readonly fullId: string })[] {
  const [group, subType, ...entity] = id.split('.');
  return mailer
    .mailTypes()
    .filter((type) => id === ALL || (type.group.id === group && (!subType || type.subType === subType)))
    .map((type) => ({ ...type, fullId: [type.id, ...entity].join('.') }));
}

function labelOf(mailer: Mailer, id: string): string {
  if (id === ALL) return 'All mail';
  const [, subType, ...entity] = id.split('.');
  const [type] = governedBy(mailer, id);
  if (!type) return id;
  const label = subType ? type.label : type.group.label;
  return entity.length > 0 ? `${label}: ${entity.join('.')}` : label;
}

async function list(_: Context, sources: Sources) {
  const mailer = mailerOf(sources);
  const entries = new Map((await serviceOf(sources, 'policy').list()).map((entry) => [entry.id, entry]));
  const declared = mailer.mailTypes().map(({ id }) => id);
  const groupOf = (id: string) => id.split('.')[0] as string;
  const all = [ALL, ...declared, ...entries.keys()];
  const order = [...new Set(all.flatMap((id) => [groupOf(id), id]))];
  const place = (id: string) => order.indexOf(id.split('.').slice(0, 2).join('.'));
  const ids = order.toSorted(
    (a, b) => order.indexOf(groupOf(a)) - order.indexOf(groupOf(b)) || place(a) - place(b),
  );
  return {
    policies: ids.map((id) => ({
      id,
      label: labelOf(mailer, id),
      isEdited: entries.get(id)?.stored !== undefined,
      isBroken: Boolean(entries.get(id)?.problems.length),
    })),
  };
}
export type PolicyList = Awaited<ReturnType<typeof list>>;

async function read(_: Context, sources: Sources, id: string) {
  const [mailer, policies] = [mailerOf(sources), serviceOf(sources, 'policy')];
  const types = governedBy(mailer, id);
  const isOneType = Boolean(id.split('.')[1]);
  const asked = (isOneType && types[0]?.adjusters) || [];
  return {
    entry: await policies.read(id),
    label: labelOf(mailer, id),
    adjusters: policies.adjusters(),
    common: [...new Set([...asked, ...(isOneType ? COMMON_TO_ONE : COMMON_TO_ALL)])],
    choices: {
      theme: mailer.service(themesService)?.names(),
      transport: mailer.registries.transports.list().map((transport) => transport.id),
    } as Record<string, readonly string[] | undefined>,
    offers: policies.offers(id),
    types: types.map(({ fullId, label }) => ({ id: fullId, label })),
    locales: await localesOf(sources),
  };
}
export type PolicyDetail = Awaited<ReturnType<typeof read>>;

/** For each adjuster, the value that holds where the stored policy of this id says nothing. */
async function inherited(context: Context, sources: Sources, id: string) {
  const explained = await serviceOf(sources, 'policy').explain(
    id,
    readQuery(context, { locale: optionalText }),
  );
  return explained.flatMap(({ adjuster, overrules, ...winner }) => {
    const next = [winner, ...overrules].find(({ policy, origin }) => policy !== id || origin !== 'stored');
    return next ? [{ ...next, adjuster, label: labelOf(mailerOf(sources), next.policy) }] : [];
  });
}
export type Inherited = Awaited<ReturnType<typeof inherited>>[number];

async function check(context: Context, sources: Sources, id: string) {
  const policies = serviceOf(sources, 'policy');
  const policy = { ...(await readBody(context, { policy: draft })).policy, id };
  const errors = policies.validate(policy);
  return { errors, warnings: errors.length > 0 ? [] : await policies.check(policy) };
}
export type PolicyCheck = Awaited<ReturnType<typeof check>>;

function sampleFor(mailer: Mailer, id: string, wanted: string | undefined): MailInput {
  const types = governedBy(mailer, id);
  const type = types.find(({ fullId }) => fullId === (wanted ?? fullId));
  if (type) return { type: type.fullId, params: type.sample };
  // Whoever may edit one policy must not see every other mail through it.
  if (wanted !== undefined) throw notFound(`This policy does not govern ${quote(wanted)}.`);
  return { ...UNDECLARED, type: id === ALL ? undefined : id.replace('..', '.sample.') };
}

async function preview(context: Context, sources: Sources, id: string) {
  const policies = serviceOf(sources, 'policy');
  const { policy, type, locale } = await readBody(context, {
    policy: draft,
    type: optionalText,
    locale: optionalText,
  });
  const sample = { ...sampleFor(mailerOf(sources), id, type), locale };
  return previewOf((mail) => policies.preview({ ...policy, id }, mail), sample);
}

async function save(context: Context, sources: Sources, id: string) {
  const { policy, ...expected } = await readBody(context, { policy: draft, revision });
  return serviceOf(sources, 'policy').save({ ...policy, id }, expected);
}

async function reset(context: Context, sources: Sources, id: string) {
  const policies = serviceOf(sources, 'policy');
  const expected = readQuery(context, { revision: v.string() });
  await policies.remove(id, expected);
  return policies.read(id);
}

export const policyRoutes: Route[] = [
  ['GET /api/policies', 'read policies', list],
  ['GET /api/policies/:id', 'read policies', read],
  ['GET /api/policies/:id/inherited', 'read policies', inherited],
  ['POST /api/policies/:id/check', 'read policies', check],
  ['POST /api/policies/:id/preview', 'read policies', preview],
  ['PUT /api/policies/:id', 'write policies', save],
  ['DELETE /api/policies/:id', 'write policies', reset],
];
