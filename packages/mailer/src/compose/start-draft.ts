import type { MailError } from '@mailwright/core';
import { describeError, fieldError, parseFields } from '@mailwright/core/toolkit';
import type { Engine } from '../engine.js';
import type { MailInput } from '../input.js';
import { callbackProcessor, declaredProcessor } from '../mails/mail-processor.js';
import { findDeclared } from '../mails/mail-types.js';
import { checkParams } from '../mails/params.js';
import type { ComposeProcessor } from '../plugins/processor.js';
import { untilAborted } from '../until-aborted.js';
import { MailDraft } from './mail-draft.js';

function entityFailed(cause: unknown): MailError {
  return fieldError(
    'invalid_params',
    'params',
    `the id of the entity cannot be read: ${describeError(cause)}`,
    cause,
  );
}

/** The draft as its sender gave it, and the steps that belong to this mail alone. */
export async function startDraft(
  engine: Engine,
  input: MailInput,
  signal?: AbortSignal,
): Promise<[MailDraft, ComposeProcessor[]]> {
  if (typeof input !== 'object' || input === null || Array.isArray(input)) {
    throw fieldError(
      'invalid_field',
      'mail',
      'must be an object such as { to, subject, text }. For a list, use sendMany.',
    );
  }
  const { type, params, build, ...fields } = input;
  const { limits, defaults } = engine;
  const draft = new MailDraft(fields.raw ? defaults.besideRaw : defaults.fields, limits);
  draft.theme = defaults.theme;
  draft.params = params;
  draft.set(fields);
  if (build !== undefined && typeof build !== 'function')
    throw fieldError('invalid_field', 'build', 'must be a function.');
  const steps = build ? [callbackProcessor(build, draft)] : [];
  if (type === undefined || type === null) return [draft, steps];

  const setType = (id: string): void => {
    draft.head = { ...draft.head, ...parseFields({ type: id }, limits) };
  };
  setType(type);
  const declared = findDeclared(engine.registries.mails, type);
  if (!declared) return [draft, steps];
  draft.declared = declared;
  draft.params = await untilAborted(signal, () => checkParams(declared, params));
  let { entity } = declared;
  try {
    entity ??= declared.mail.entity?.id(draft.params);
  } catch (cause) {
    throw entityFailed(cause);
  }
  setType(String(entity ?? '') ? `${declared.id}.${entity}` : declared.id);
  return [draft, [declaredProcessor(declared, fields, draft), ...steps]];
}
