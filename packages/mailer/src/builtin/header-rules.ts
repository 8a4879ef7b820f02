import type { HeadersInput, Limits } from '@mailwright/core';
import { parseFields, refuseUnknownOptions } from '@mailwright/core/toolkit';
import { besideRaw } from '../compose/defaults.js';
import type { MailDraft } from '../compose/mail-draft.js';
import { appendFields, fillFields, replaceFields } from '../compose/merge.js';
import type { Processor } from '../plugins/processor.js';

/** Headers for every mail, by what happens when the mail has one of that name. */
export interface HeaderRules {
  /** The mail's own stays. */
  readonly setIfEmpty?: HeadersInput;
  /** Both stay: addresses join the list, and other headers repeat. */
  readonly add?: HeadersInput;
  /** The mail's own goes. */
  readonly replace?: HeadersInput;
}

export function headerRules(rules: HeaderRules, limits: Limits): Processor {
  refuseUnknownOptions('headers', rules, ['setIfEmpty', 'add', 'replace']);
  const [missing = {}, added = {}, replacing = {}] = [rules.setIfEmpty, rules.add, rules.replace].map(
    (headers) => parseFields({ headers }, limits),
  );
  // A raw message has not been read yet. Its own header outranks a generated one when it is written out.
  const missingInRaw = besideRaw({
    ...missing,
    headers: missing.headers?.map((header) => ({ ...header, generated: true })),
  });
  return {
    id: 'header-rules',
    weight: 950,
    postRender(mail) {
      const draft = mail as MailDraft;
      const filled = fillFields(draft.head, draft.head.raw ? missingInRaw : missing);
      draft.head = replaceFields(appendFields(filled, added), replacing);
    },
  };
}
