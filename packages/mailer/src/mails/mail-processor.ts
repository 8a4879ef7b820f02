import type { MailDraft } from '../compose/mail-draft.js';
import { ADDITIVE } from '../compose/merge.js';
import type { MailFields, MailInput } from '../input.js';
import type { ComposeProcessor } from '../plugins/processor.js';
import type { Declared } from './mail-types.js';

const CONTENT = ['body', 'html', 'text'];

/** Sets the fields that a function returned, except that attachments and the like join those given. */
function apply(
  draft: MailDraft,
  fields: MailFields | undefined,
  overruled: (field: string) => boolean,
): void {
  const entries = Object.entries(fields ?? {}).filter(([, value]) => value !== undefined);
  const joins = ([field]: [string, unknown]): boolean => ADDITIVE.includes(field);
  draft.set(Object.fromEntries(entries.filter((entry) => !joins(entry) && !overruled(entry[0]))));
  if (entries.some(joins)) draft.add(Object.fromEntries(entries.filter(joins)));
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
  return {
    id,
    weight: 300,
    prepare: async (_, context) => apply(draft, await mail.prepare?.(draft.params, context), overruled),
    build: async (_, context) => apply(draft, await mail.build?.(draft.params, context), overruled),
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
