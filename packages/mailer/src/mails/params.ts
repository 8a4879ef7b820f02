import { MailError } from '@mailwright/core';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Offer } from './define.js';
import type { Declared } from './mail-types.js';

function pathOf({ path = [] }: StandardSchemaV1.Issue): string {
  return ['params', ...path.map((step) => String(typeof step === 'object' ? step.key : step))].join('.');
}

/** The parameters as the mail's schema gives them back. */
export async function checkParams({ id, mail }: Declared, params: unknown): Promise<unknown> {
  if (!mail.params) return params;
  const result = await mail.params['~standard'].validate(params);
  if (!result.issues) return result.value;
  const problems = result.issues.slice(0, 5).map((issue) => `${pathOf(issue)}: ${issue.message}`);
  throw new MailError(`The mail ${id} got wrong parameters. ${problems.join('; ')}`, {
    code: 'invalid_params',
    fault: 'message',
    field: result.issues[0] ? pathOf(result.issues[0]) : 'params',
  });
}

/** The values that a mail offers to policies. */
export function offeredValues(
  offers: Readonly<Record<string, Offer<unknown>>> = {},
  params: unknown,
): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(offers).map(([name, offer]) => [
      name,
      typeof offer === 'string' ? Object(params)[name] : offer.value(params),
    ]),
  );
}
