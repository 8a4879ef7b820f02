// Reads the policies that Drupal's Symfony Mailer module exports, in 1.x and 2.x.
import { quote } from '@mailwright/core/toolkit';
import { z } from 'zod';
import type { JsonSchema } from '../adjusters/adjuster.js';
import type { Environment } from '../environment.js';
import { checkId, fromDrupalId, hasDrupalName, idOfFile } from '../policies/ids.js';
import type { Policy, PolicyProblem } from '../policy.js';
import { type Path, Refusal } from '../problems.js';
import { isRecord } from '../values.js';
import { adjusterSchemas } from './native.js';
import type { YamlFile } from './yaml.js';

/** One of Drupal's adjusters: its settings, and the values of ours that they come to. */
const convert = <Shape extends z.ZodRawShape>(
  shape: Shape,
  toOurs: (settings: z.output<z.ZodObject<Shape>>) => Record<string, unknown>,
) => z.strictObject(shape).transform(toOurs);

/** Liquid would print a Twig comment. */
const twig = z
  .string()
  .transform((text) =>
    text.replace(/\{#([\s\S]*?)(#\}|$)/g, (whole, comment, end) =>
      end ? `{% comment %}${comment}{% endcomment %}` : whole,
    ),
  );

const address = z
  .strictObject({
    value: z
      .string()
      .regex(/\D|^$/, "is a Drupal user id, which means nothing here. Write the user's address."),
    display: z.string().nullish(),
  })
  .transform(({ value, display }) => (display ? { address: value, name: display } : value));

const addresses = (id: string) =>
  convert({ addresses: z.array(address) }, ({ addresses: list }) => ({
    [id]: list.length === 1 ? list[0] : list,
  }));

const CONVERTERS: Record<string, z.ZodType<Record<string, unknown>>> = {
  email_skip_sending: convert({ message: z.string().nullish() }, ({ message }) => ({
    skip: message || true,
  })),
  email_theme: convert({ theme: z.string() }, ({ theme }) => ({
    theme: ['_default', '_active_fallback'].includes(theme) ? null : theme,
  })),
  email_from: addresses('from'),
  email_sender: addresses('sender'),
  email_to: addresses('to'),
  email_cc: addresses('cc'),
  email_bcc: addresses('bcc'),
  email_reply_to: addresses('replyTo'),
  email_subject: convert({ value: twig }, ({ value }) => ({ subject: value })),
  email_body: convert(
    { content: z.strictObject({ value: twig, format: z.string().nullish() }) },
    ({ content: { value, format } }) => ({
      body: { format: format === 'plain_text' ? 'text' : 'html', content: value },
    }),
  ),
  email_plain: convert({ value: twig }, ({ value }) => ({ text: value })),
  email_priority: convert({ value: z.coerce.number() }, ({ value }) => ({ priority: value })),
  email_transport: convert({ value: z.string() }, ({ value }) => ({ transport: value })),
  mailer_url_to_absolute: convert({}, () => ({ absoluteUrls: true })),
  mailer_wrap_and_convert: convert(
    {
      plain: z.boolean().default(false),
      swiftmailer: z
        .literal(false, "Swiftmailer's template cannot be carried over. Set it to false.")
        .optional(),
    },
    ({ plain }) => ({ wrap: true, plainText: plain }),
  ),
  mailer_inline_css: convert({}, () => ({ inlineCss: true })),
  mailer_inline_images: convert({}, () => ({ embedImages: true })),
};

let schemas: Record<string, JsonSchema> | undefined;

function fileSchema(environment: Environment): JsonSchema {
  schemas ??= Object.fromEntries(
    Object.entries(CONVERTERS).map(([id, schema]) => [id, z.toJSONSchema(schema, { io: 'input' })]),
  );
  const configuration = { properties: { ...adjusterSchemas(environment), ...schemas } };
  return { properties: { id: { type: 'string' }, status: { type: 'boolean' }, configuration } };
}

function idOf(name: string, stated: unknown, yaml: YamlFile): string {
  if (typeof stated !== 'string') return idOfFile(name);
  const id = checkId(fromDrupalId(stated));
  if (!hasDrupalName(name) || id === idOfFile(name)) return id;
  throw new Refusal(`the file's name makes this the policy ${idOfFile(name)}. Change the name or the id.`, {
    line: yaml.lineOf(['id']),
  });
}

/** PHP has one kind of array, so an empty one is exported as either `{}` or `[]`. */
const orEmpty = (value: unknown): unknown =>
  value === null || value === undefined || (Array.isArray(value) && value.length === 0) ? {} : value;

/** A policy of Drupal's in our terms. */
export interface Converted {
  readonly policy: Policy;
  /** What could not be carried over. */
  readonly problems: readonly PolicyProblem[];
  /** Where a value of ours stood in the file. */
  pathOf(path: Path): Path;
}

export function readDrupal(environment: Environment, yaml: YamlFile, file: string): Converted {
  const { id: stated, status = true, configuration } = yaml.read(fileSchema(environment));
  const id = idOf(file, stated, yaml);
  const adjusters: Record<string, unknown> = {};
  const origins = new Map<unknown, string>();
  const problems: PolicyProblem[] = [];
  const note = (adjuster: string, path: Path, message: string): void => {
    const line = yaml.lineOf(['configuration', adjuster, ...path]);
    problems.push({ policy: id, adjuster, field: path.join('.') || undefined, file, line, message });
  };

  const all = orEmpty(configuration);
  if (!isRecord(all))
    throw new Refusal('"configuration" must hold adjusters by id.', { line: yaml.lineOf(['configuration']) });
  for (const [name, settings] of Object.entries(all)) {
    if (problems.length > 100) break;
    const result = Object.hasOwn(CONVERTERS, name)
      ? CONVERTERS[name]?.safeParse(orEmpty(settings))
      : undefined;
    const isOurs = !result && environment.registries.adjusters.find(name);
    if (!result && !isOurs)
      note(
        name,
        [],
        `Drupal's adjuster ${quote(name)} is unknown here. Remove it, or define one with this id.`,
      );
    for (const { path, message } of result?.error?.issues.slice(0, 20) ?? [])
      note(name, path as Path, message);
    for (const [ours, value] of Object.entries(isOurs ? { [name]: settings } : (result?.data ?? {}))) {
      adjusters[ours] = value;
      origins.set(ours, name);
    }
  }
  return {
    policy: { id, ...(status !== true && { enabled: status as boolean }), adjusters },
    problems,
    pathOf([ours, field]) {
      const origin = origins.get(ours);
      if (!origin) return ['status'];
      return ['configuration', origin, ...(/^\d+$/.test(String(field)) ? ['addresses', Number(field)] : [])];
    },
  };
}
