import { quote } from '@mailwright/core/toolkit';
import { type ComposeProcessor, type Mailer, type MailInput, themesService } from '@mailwright/mailer';
import type { Context } from 'hono';
import * as v from 'valibot';
import { notFound } from '../http/failure.js';
import { optionalText, readBody } from '../http/input.js';
import type { Route, Sources } from '../http/route.js';
import { previewOf } from '../mail/preview.js';
import { revive, toJsonText } from '../mail/samples.js';
import { findService, mailerOf } from '../services.js';

const CHOICES = { params: v.optional(v.unknown()), locale: optionalText, theme: optionalText };

/** The languages in which some group or policy has wording. */
export async function localesOf(sources: Sources): Promise<string[]> {
  const groups = mailerOf(sources).registries.mails.list();
  const policies = (await findService(sources, 'policy')?.list()) ?? [];
  const byLocale = [
    ...groups.map(({ metadata }) => metadata?.group.translations),
    ...policies.flatMap(({ stored, shipped }) => [stored?.locales, shipped?.locales]),
  ];
  return [...new Set(byLocale.flatMap((wording) => Object.keys(wording ?? {})))].sort();
}

async function list(_: Context, sources: Sources) {
  const mailer = mailerOf(sources);
  return {
    types: mailer.mailTypes().map(({ id, label, description, group, sample }) => ({
      id,
      label,
      description,
      group: { id: group.id, label: group.label },
      sample: toJsonText(sample),
    })),
    locales: await localesOf(sources),
    themes: mailer.service(themesService)?.names() ?? [],
  };
}
export type MailList = Awaited<ReturnType<typeof list>>;

function inputOf(mailer: Mailer, id: string, choices: Pick<MailInput, keyof typeof CHOICES>): MailInput {
  const type = mailer.mailTypes().find((candidate) => candidate.id === id);
  if (!type) throw notFound(`The mailer has no mail type ${quote(id)}.`);
  const params = choices.params === undefined ? type.sample : revive(choices.params, type.sample);
  return { ...choices, type: id, params };
}

async function preview(context: Context, sources: Sources, id: string) {
  const mailer = mailerOf(sources);
  return previewOf((mail) => mailer.render(mail), inputOf(mailer, id, await readBody(context, CHOICES)));
}

/** Whomever the sample, a policy or a hook names, a test reaches the one who asked for it. */
const onlyTo = (to: string): ComposeProcessor => ({
  id: 'studio test',
  weight: Number.MAX_SAFE_INTEGER,
  postRender(mail) {
    const { envelope } = mail.fields;
    mail.readdress(to);
    mail.set({ cc: null, bcc: null, ...(envelope && { envelope: { from: envelope.from, to } }) });
  },
});

async function sendTest(context: Context, sources: Sources, id: string) {
  const mailer = mailerOf(sources);
  const address = v.pipe(v.string('must be text'), v.trim(), v.nonEmpty('is empty'));
  const { to, ...choices } = await readBody(context, { ...CHOICES, to: address });
  const options = { queue: false, processors: [onlyTo(to)] };
  const { status, accepted, rejected, reason, transport } = await mailer.send(
    inputOf(mailer, id, choices),
    options,
  );
  return { status, accepted, rejected, reason, transport };
}
export type TestResult = Awaited<ReturnType<typeof sendTest>>;

export const mailRoutes: Route[] = [
  ['GET /api/mails', 'read mails', list],
  ['POST /api/mails/:id/preview', 'read mails', preview],
  ['POST /api/mails/:id/send', 'write mails', sendTest],
];
