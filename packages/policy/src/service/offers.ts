import type { MailType } from '@mailwright/mailer';
import type { Environment } from '../environment.js';
import { ALL } from '../policies/ids.js';
import { COMMON_VARIABLES } from '../template/values.js';
import { fieldOf } from '../tokens/fields.js';
import { isRecord } from '../values.js';
import type { PolicyOffers } from './service.js';

/** Whether a policy of this id governs any mail of that type. */
export function overlaps(policyId: string, typeId: string): boolean {
  if (policyId === ALL) return true;
  const [ours, theirs] = [policyId.split('.'), typeId.split('.')];
  return ours.every((part, index) => part === '' || part === (theirs[index] ?? part));
}

/** Only a mail's sample tells the fields of what it offers. */
const textFieldsOf = (sample: unknown): string[] =>
  isRecord(sample)
    ? Object.keys(sample).filter((name) => ['string', 'number'].includes(typeof sample[name]))
    : [];

export function offersFor(environment: Environment, mails: readonly MailType[]): PolicyOffers {
  const offered = (kind: 'tokens' | 'variables') =>
    new Map(mails.flatMap((mail) => Object.entries(mail[kind])));
  const [roots, { types }] = [offered('tokens'), environment.tokens];
  const provided = [...types]
    .filter(([type, { subject }]) => subject || roots.has(type))
    .flatMap(([type, { tokens }]) =>
      [...tokens].map(([name, { label }]) => ({ text: `[${type}:${name}]`, label })),
    );
  const open = mails.flatMap(({ tokens, sample }) =>
    Object.entries(tokens).flatMap(([root, label]) =>
      textFieldsOf(fieldOf(sample, root)).map((name) => ({
        text: `[${root}:${name}]`,
        label: `${label}: ${name}`,
      })),
    ),
  );
  const variables = new Map([...Object.entries(COMMON_VARIABLES), ...offered('variables')]);
  return {
    tokens: [...new Map([...open, ...provided].map((offer) => [offer.text, offer])).values()],
    variables: [...variables].map(([name, label]) => ({ text: `{{ ${name} }}`, label })),
  };
}
