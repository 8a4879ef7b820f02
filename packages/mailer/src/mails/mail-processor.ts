import { fieldError, type MessageFields, parseFields } from '@mailwright/core/toolkit';
import type { MailDraft } from '../compose/mail-draft.js';
import { ADDITIVE, namesOf, withoutHeaders } from '../compose/merge.js';
import type { MailFields, MailInput } from '../input.js';
import type { ComposeProcessor } from '../plugins/processor.js';
import type { Declared } from './mail-types.js';

const CONTENT = ['body', 'html', 'text'];
/** Fields that are set key by key, so that one header from the caller leaves the mail's others. */
const KEYED = ['headers', 'list', 'metadata', 'providerOptions', 'envelope'] as const;
const isKeyed = (field: string): boolean => KEYED.some((name) => name === field);

/** Sets the fields that a function returned, except that attachments and the like join those given. */
function apply(
  draft: MailDraft,
  fields: MailFields | undefined,
  overruled: (field: string) => boolean,
): void {
  if (fields && (typeof fields !== 'object' || Array.isArray(fields) || '$$typeof' in fields)) {
    throw fieldError('invalid_field', draft.phase, 'must return fields, such as { subject, body }.');
  }
  const entries = Object.entries(fields ?? {}).filter(([, value]) => value !== undefined);
  const joins = ([field]: [string, unknown]): boolean => ADDITIVE.includes(field);
  draft.set(Object.fromEntries(entries.filter((entry) => !joins(entry) && !overruled(entry[0]))));
  if (entries.some(joins)) draft.add(Object.fromEntries(entries.filter(joins)));
}

/** The mail's own headers and keys, less those that its caller gave too. */
function without(own: MessageFields, given: MessageFields): MailFields {
  const entries = Object.entries(own).map(([field, value]) => {
    const taken = given[field as keyof MessageFields];
    if (taken === undefined) return [field, value];
    if (field === 'headers') return [field, withoutHeaders(own.headers, namesOf(given.headers))];
    if (!isKeyed(field)) return [field, undefined];
    return [
      field,
      Object.fromEntries(Object.entries(Object(value)).filter(([key]) => !Object.hasOwn(Object(taken), key))),
    ];
  });
  return Object.fromEntries(entries);
}

/** A declared mail as a step of the pipeline. What its caller gave wins over what it returns. */
export function declaredProcessor(
  { id, mail }: Declared,
  given: MailFields,
  draft: MailDraft,
): ComposeProcessor {
  const has = (field: string): boolean => given[field as keyof MailFields] !== undefined;
  const overruled = (field: string): boolean =>
    has(field) || (CONTENT.includes(field) && (has('body') || has('html')));
  function write(fields: MailFields | undefined): void {
    apply(draft, fields, overruled);
    const shared = KEYED.filter((field) => given[field] && fields?.[field]);
    if (shared.length === 0) return;
    const read = (source: MailFields | undefined): MessageFields =>
      parseFields(Object.fromEntries(shared.map((field) => [field, source?.[field]])), draft.limits);
    apply(draft, without(read(fields), read(given)), (field) => !isKeyed(field) && has(field));
  }
  return {
    id,
    weight: 300,
    prepare: async (_, context) => write(await mail.prepare?.(draft.params, context)),
    build: async (_, context) => write(await mail.build?.(draft.params, context)),
    postRender: (_, context) => mail.postRender?.(draft, context),
  };
}

/** The `build` callback of a mail as a step of the pipeline. */
export function callbackProcessor(
  build: NonNullable<MailInput['build']>,
  draft: MailDraft,
): ComposeProcessor {
  return {
    id: 'build',
    weight: 300,
    build: async (_, context) => apply(draft, await build(context), () => false),
  };
}
